"""What is left to do after a failure: deferred payments, costs, claims and the house's position."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any

from django import forms
from django.db.models import Model

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.approvals.fields import AmountField
from backoffice.approvals.registry import Approval, Change, Preview, register
from clearing.ledger import places
from clearing.payments.actions.payee import PayeeForm, payee
from clearing.payments.locks import lock_cash
from members.fields import member_field
from members.models import Licence
from rulebook.currencies import CLEARING_CURRENCIES
from rulebook.errors import Refused
from rulebook.licensing import RATE_CURRENCIES
from rulebook.money import CENT, Money
from settlement import causes, charging, progress
from settlement.actions.base import CashAction, CycleForm, currency_choice
from settlement.incidents import claims, house_position, late_payments
from settlement.models import Charge, Cycle, Failure


class MemberAmountForm(CycleForm):
    member = member_field()
    currency = currency_choice()
    amount = AmountField(min_value=CENT)


class DeferredForm(MemberAmountForm):
    pay_in = currency_choice(label="Pay it in")


@register
class ConvertDeferredPayment(CashAction):
    name = "convert-deferred-payment"
    title = "Make a deferred payment in another currency"
    form = DeferredForm

    def preview(self, now: datetime) -> Preview:
        self.cycle, member, currency = self.locked_cycle(), self.arguments["member"], self.arguments["pay_in"]
        licences = Licence.objects.on(self.cycle.day).filter(
            member=member, products=Licence.Products.CURRENCY
        )
        if currency != "EUR" and not licences.filter(currencies__contains=[currency]).exists():
            raise Refused(f"{member} does not clear a pair with {currency} (3.3.4 (1)).")
        self.converted = late_payments.converted_deferred_payment(self.cycle, member, self.money, currency)
        return Preview(
            f"Pay {member} {self.converted} instead of {self.money}",
            (Change("Deferred payment", str(self.money), str(self.converted)),),
            member_id=member.pk,
        )

    def apply(self, approval: Approval) -> Cycle:
        member, now = self.arguments["member"], approval.now
        late_payments.convert_deferred_payment(self.cycle, member, self.money, self.converted, now)
        progress.advance(self.cycle, now)
        return self.cycle


class CostsForm(MemberAmountForm):
    description = forms.CharField(label="What the costs were", max_length=500)


@register
class ChargeCosts(CashAction):
    name = "charge-failure-costs"
    title = "Charge a late member the house's costs"
    form = CostsForm

    def preview(self, now: datetime) -> Preview:
        self.cycle, member = self.locked_cycle(), self.arguments["member"]
        if not self.cycle.failures.late().filter(member=member).exists():
            raise Refused(f"{member} was not late on {self.cycle.day}.")
        self.earlier = Charge.objects.filter(purpose=causes.COSTS.name, member=member, day=self.cycle.day)
        return Preview(
            f"Charge {member} {self.money} for its failure on {self.cycle.day}",
            (Change(self.arguments["description"], "", str(self.money)),),
            tuple(f"Already charged: {-each.money}. {each.explanation}" for each in self.earlier),
            member_id=member.pk,
        )

    def apply(self, approval: Approval) -> Cycle:
        member, day = self.arguments["member"], self.cycle.day
        key, explanation = f"{day} {member} {self.earlier.count()}", self.arguments["description"]
        charging.charge(
            causes.COSTS, member, -self.money, key=key, day=day, explanation=explanation, now=approval.now
        )
        return self.cycle


@register
class ClaimCosts(CashAction):
    name = "claim-costs"
    title = "Claim costs from a late member"
    right = Right.ACT_FOR_FIRM
    form = CostsForm

    @classmethod
    def form_for(cls, maker: User, data: Mapping[str, Any] | None = None) -> forms.Form:
        form = cls.form(data)
        del form.fields["member"]
        return form

    def preview(self, now: datetime) -> Preview:
        assert self.maker.member
        self.cycle, self.claimant = self.locked_cycle(), self.maker.member
        claims.check_claim(self.cycle, self.claimant)
        earlier = self.cycle.claims.filter(claimant=self.claimant).values_list("description", flat=True)
        return Preview(
            f"{self.claimant} claims {self.money} for {self.cycle.day}",
            (Change(self.arguments["description"], "", str(self.money)),),
            (
                "It is debited from those who were late, and paid on as it comes in.",
                *(f"Already claimed: {description}" for description in dict.fromkeys(earlier)),
            ),
            member_id=self.claimant.pk,
        )

    def apply(self, approval: Approval) -> Cycle:
        claims.make_claim(self.cycle, self.claimant, self.money, self.arguments["description"], approval.now)
        return self.cycle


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
