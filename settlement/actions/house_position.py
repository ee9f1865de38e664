"""Closing the house's currency position, and booking what is left of it."""

from datetime import datetime

from django import forms
from django.db.models import Model

from backoffice.approvals.fields import AmountField
from backoffice.approvals.registry import Approval, Change, Preview, register
from clearing.ledger import places
from clearing.payments.actions.payee import PayeeForm, payee
from clearing.payments.locks import lock_cash
from members.fields import member_field
from rulebook.currencies import CLEARING_CURRENCIES
from rulebook.errors import Refused
from rulebook.licensing import RATE_CURRENCIES
from rulebook.money import CENT, Money
from settlement.actions.base import CashAction
from settlement.incidents import house_position
from settlement.models import Failure

# A default can leave the house with any currency that it clears or takes as margin.
_HELD = [(code, code) for code in sorted({*CLEARING_CURRENCIES, *RATE_CURRENCIES})]


class PositionTradeForm(PayeeForm):
    currency = forms.ChoiceField(label="Currency sold", choices=_HELD)
    amount = AmountField(label="Amount sold", min_value=CENT)
    bought_currency = forms.ChoiceField(label="Currency bought", choices=_HELD)
    bought_amount = AmountField(label="Amount bought", min_value=CENT)

    field_order = ["currency", "amount", "bought_currency", "bought_amount"]


def _position() -> dict[str, Money]:
    lock_cash()
    if house_position.trades_under_way().exists():
        raise Refused("An earlier trade has yet to be confirmed by the bank.")
    if Failure.objects.open().exists():
        raise Refused("The position is not final while a late member still owes its debt.")
    return house_position.open_position()


@register
class ClosePosition(CashAction):
    name = "close-position"
    title = "Settle a trade that closes the house's position"
    form = PositionTradeForm

    def preview(self, now: datetime) -> Preview:
        position, sold = _position(), self.money
        self.bought = bought = Money(self.arguments["bought_amount"], self.arguments["bought_currency"])
        long, short = (position.get(each.currency, Money.zero(each.currency)) for each in (sold, bought))
        if sold > long or short.amount >= 0:
            raise Refused(
                f"Sell no more than the house is long, and buy what it is short. It has {long} and {short}."
            )
        dealer = payee(self.arguments)
        return Preview(
            f"Sell {sold} for {bought}",
            (
                Change(sold.currency, str(long), str(long - sold)),
                Change(bought.currency, str(short), str(short + bought)),
            ),
            (f"{sold} goes to {dealer.bic}, account {dealer.account} at {dealer.bank_bic}.",),
        )

    def apply(self, approval: Approval) -> Model:
        return house_position.trade(self.money, self.bought, payee(self.arguments), approval.now)


class WriteOffForm(forms.Form):
    currency = forms.ChoiceField(choices=_HELD)
    member = member_field(label="Charge a loss to", required=False, help_text="Empty takes it to own funds.")


@register
class WriteOffPosition(CashAction):
    name = "write-off-position"
    title = "Book what is left of the house's position"
    form = WriteOffForm

    def preview(self, now: datetime) -> Preview:
        member, currency = self.arguments["member"], self.arguments["currency"]
        self.left = _position().get(currency, Money.zero(currency))
        if not self.left:
            raise Refused(f"The house has no {currency} position.")
        if member and (self.left.amount > 0 or not member.failures.late().exists()):
            raise Refused("Only a loss can be charged, and only to a member that was late.")
        return Preview(
            f"Book {self.left} to {member or 'own funds'}",
            (Change(f"{currency} position", str(self.left), str(Money.zero(currency))),),
            member_id=member.pk if member else None,
        )

    def apply(self, approval: Approval) -> Model:
        account = places.position(approval.now.date()).account(self.left.currency)
        house_position.write_off(self.left, self.arguments["member"], account, approval.now)
        return account
