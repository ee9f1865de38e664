"""What is left to do after a failure: deferred payments, costs and claims."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any

from django import forms

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.approvals.fields import AmountField
from backoffice.approvals.registry import Approval, Change, Preview, register
from members.fields import member_field
from members.models import Licence
from rulebook.errors import Refused
from rulebook.money import CENT
from settlement import causes, charging, progress
from settlement.actions.base import CashAction, CycleForm, currency_choice
from settlement.incidents import claims, late_payments
from settlement.models import Charge, Cycle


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
