from collections.abc import Callable
from datetime import datetime
from functools import partial

from django import forms

from backoffice.access.roles import Right
from backoffice.approvals.registry import Action, Approval, Change, Preview, register
from clearing.payments import resolving
from clearing.payments.actions.payee import PayeeForm, payee
from clearing.payments.locks import lock_cash
from clearing.payments.models import Break, Payment
from rulebook.errors import Refused
from rulebook.money import Money

Way = Break.Way
Resolution = tuple[str, Callable[[datetime], None]]


class BreakForm(PayeeForm):
    number = forms.IntegerField(label="Break", min_value=1, max_value=2**62)
    way = forms.ChoiceField(label="What to do", choices=Way.choices)
    reference = forms.CharField(
        label="Reference of the payment", max_length=16, required=False, help_text="To match."
    )
    other = forms.IntegerField(
        label="Other break", min_value=1, max_value=2**62, required=False, help_text="To offset."
    )

    field_order = ["number", "way", "reference", "other"]


@register
class ResolveBreak(Action):
    name = "resolve-break"
    title = "Resolve a break"
    right = Right.OPERATE
    form = BreakForm
    _resolve: Callable[[datetime], None]

    def preview(self, now: datetime) -> Preview:
        lock_cash()
        self.found = found = _open_break(self.arguments["number"])
        way = Way(self.arguments["way"])
        if way != Way.STRIKE_OUT and not found.amount:
            raise Refused("Nothing of this entry is in suspense, so it can only be struck out.")
        ways = {
            Way.MATCH: self._match,
            Way.RETURN: self._return,
            Way.OFFSET: self._offset,
            Way.STRIKE_OUT: self._strike_out,
        }
        effect, self._resolve = (
            ways[way]() if way in ways else (way.label, partial(resolving.book, found, way))
        )
        return Preview(
            f"Resolve break {found.pk}: {found}",
            (Change(f"{found.money} in suspense", "unexplained", effect),),
        )

    def apply(self, approval: Approval) -> Break:
        self._resolve(approval.now)
        return self.found

    def _match(self) -> Resolution:
        named = Payment.objects.filter(reference=self.arguments["reference"].upper())
        payment = named.filter(house_account=self.found.entry.house_account).first() or named.first()
        if payment is None:
            raise Refused("Give the reference of one of the house's payments.")
        amount = Money(resolving.amount_for(self.found, payment), payment.currency)
        effect = f"{amount} counts for {payment} ({payment.cause.title}, {payment.member or 'house'})"
        return effect, partial(resolving.match, self.found, payment)

    def _return(self) -> Resolution:
        if self.found.amount < 0:
            raise Refused("Only a credit can be returned.")
        sender = payee(self.arguments)
        effect = f"paid to {sender.bic}, account {sender.account} at {sender.bank_bic}"
        return effect, partial(resolving.send_back, self.found, sender)

    def _offset(self) -> Resolution:
        other = _open_break(self.arguments["other"] or 0)
        if (other.entry.house_account, other.amount) != (self.found.entry.house_account, -self.found.amount):
            raise Refused(f"The other break must be for {-self.found.money} on the same account.")
        return f"offset against break {other.pk}", partial(resolving.offset, self.found, other)

    def _strike_out(self) -> Resolution:
        if self.found.entry.matches.exists():
            raise Refused("Part of this entry has confirmed a payment, so the bank did move the cash.")
        return "struck out", partial(resolving.strike_out, self.found)


def _open_break(number: int) -> Break:
    found = Break.objects.filter(pk=number, resolved_at=None).first()
    if found is None:
        raise Refused("Give the number of a break that is still open.")
    return found
