"""Changing maximum amounts and swap lines."""

from datetime import date

from django import forms

from backoffice.access.roles import Right
from backoffice.approvals.fields import AmountField, DayField
from backoffice.approvals.registry import Approval, Change, Preview, register
from backoffice.pages.forms import NoteField
from backoffice.rules.in_force import parameters_on
from members import fields
from members.actions.base import TermsAction
from members.exposure import excess_over_limit
from members.models import MaximumAmount, SwapLine
from members.terms import currency_licence_ends
from rulebook.currencies import CLS_CURRENCIES, LIMITED_CURRENCIES
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.membership import earliest_cut, first_day_cut
from rulebook.money import Money


class AmountAction(TermsAction):
    """A new amount from some day on, which replaces every later one that was planned."""

    right = Right.MANAGE_RISK

    @property
    def money(self) -> Money:
        return Money(self.arguments["amount"], self.arguments["currency"])

    @property
    def key(self) -> dict[str, object]:
        return {"member": self.member, "currency": self.money.currency}

    def replacing(self, what: str, rows: list[MaximumAmount] | list[SwapLine], notes: list[str]) -> Preview:
        before = next((row.money for row in rows if row.valid_from <= self.start), None)
        planned = [row for row in rows if row.valid_from > self.start]
        if before == self.money and not planned:
            raise Refused(f"The {what} is already {self.money} from that day.")
        notes += [f"This replaces the change to {row.money} from {row.valid_from}." for row in planned]
        return self.described(
            f"{what} of {self.money} from {self.start}",
            Change(
                f"{self.money.currency} {what}", "None" if before is None else str(before), str(self.money)
            ),
            notes=notes,
        )


class MaximumAmountForm(forms.Form):
    member = fields.member_field()
    currency = fields.currency_choice(LIMITED_CURRENCIES)
    amount = AmountField()
    valid_from = DayField(label="Applies from", help_text="A cut needs notice, counted from its approval.")
    exceptional_circumstances = NoteField(
        required=False, help_text="Only for a cut at shorter notice. The member is told this."
    )


@register
class ChangeMaximumAmount(AmountAction):
    name = "change-maximum-amount"
    title = "Change a maximum amount"
    form = MaximumAmountForm

    def check(self, today: date) -> Preview:
        rows = list(MaximumAmount.objects.from_day(self.start).filter(**self.key))
        self.cut_on = first_day_cut(
            [(row.valid_from, row.amount) for row in rows], self.money.amount, self.start
        )
        months = parameters_on(today).maximum_cut_notice_months
        earliest = earliest_cut(today, months)
        self.circumstances, notes = "", []
        if self.cut_on and self.cut_on < earliest:
            self.circumstances = self.arguments["exceptional_circumstances"]
            if not self.circumstances:
                raise Refused(
                    f"A cut needs {months} months' notice, so it can apply from {earliest} at the earliest, "
                    "unless you record exceptional circumstances (3.2.1 (1) (d))."
                )
            notes.append(f"This is a cut at short notice. Exceptional circumstances: {self.circumstances}")

        account = self.member.nominations.on(self.start).filter(currency=self.money.currency).first()
        if account and (excess := excess_over_limit(account.bank, self.member, self.money, self.start)):
            notes.append(f"The maximum amounts at {account.bank} would pass its limit by {excess}.")
        return self.replacing("maximum amount", rows, notes)

    def change(self, approval: Approval) -> str:
        MaximumAmount.objects.supersede(
            self.start,
            self.key,
            amount=self.money.amount,
            cut_notified_on=day_of(approval.now) if self.cut_on else None,
            exceptional_circumstances=self.circumstances,
        )
        why = f" The notice is shortened by exceptional circumstances: {self.circumstances}"
        return "What you owe above this amount on one day must be prefunded." + (
            why if self.circumstances else ""
        )


class SwapLineForm(forms.Form):
    member = fields.member_field()
    currency = fields.currency_choice(reversed(CLS_CURRENCIES))
    amount = AmountField()
    valid_from = DayField(label="Applies from")


@register
class ChangeSwapLine(AmountAction):
    name = "change-swap-line"
    title = "Change a swap line"
    form = SwapLineForm

    def check(self, today: date) -> Preview:
        self.licence_ends = currency_licence_ends(self.member, self.start)
        if self.licence_ends == self.start:
            raise Refused(f"A swap line goes with a currency licence, which {self.member} lacks on that day.")
        self.replaced = SwapLine.objects.from_day(self.start).filter(**self.key)
        if self.licence_ends:
            self.replaced = self.replaced.filter(valid_from__lt=self.licence_ends)
        return self.replacing("swap line", list(self.replaced), [])

    def change(self, approval: Approval) -> str:
        self.replaced.end(self.start)
        SwapLine.objects.create(
            **self.key, amount=self.money.amount, valid_from=self.start, valid_to=self.licence_ends
        )
        return "The house may draw up to this amount from you when another member fails to pay (3.3.3.1)."
