"""What non-bidders take, or pay, of the units that were not sold."""

from datetime import datetime

from django.db.models import Sum

from backoffice.approvals.registry import Approval, Change, Preview, register
from backoffice.rules.in_force import parameters_on
from clearing.defaults import causes
from clearing.defaults.cases import book
from clearing.defaults.cases.actions import CaseAction
from clearing.defaults.cases.locking import is_final, lock_account
from clearing.defaults.close_out import account
from clearing.defaults.measures import forms, kinds, passing
from clearing.defaults.measures.actions import MeasureAction
from clearing.defaults.measures.ordering import Lot, Order
from clearing.defaults.measures.residual import Residue
from clearing.defaults.models import Case
from rulebook.default_fund import FUND_CURRENCY
from rulebook.defaults.conduct import residual_payments
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.money import Money


@register
class SettleResidue(MeasureAction):
    name = "settle-residual-units"
    title = "Pass a non-bidder its share of the unsold units"
    form = forms.ResidualSettlementForm

    def preview(self, now: datetime) -> Preview:
        auction, member = self.arguments["auction"], self.arguments["member"]
        lot, residue = Lot(lock_account(auction.case.member), book.UNITS[auction.unit], now), Residue(auction)
        if member not in residue.owing:
            raise Refused(f"{member} bears no share of unsold units in {auction}.")
        lot.check_free()
        if not (held := residue.transactions(lot)):
            raise Refused(f"The unsold units of {auction} have been dealt with in another way.")
        if member.pk not in book.licensed_for(
            lot.unit, day_of(now), {each.contract.product for each in held}
        ):
            raise Refused(f"{member} holds no licence that covers these transactions.")
        share = residue.share_of_rest(member)
        plan = passing.passed(held, {passing.own_account(member): share}, lot.prices)
        price = residue.price_for(member) if self.arguments["price"] is None else self.price(auction.currency)
        self.order = Order(kinds.ResidualSettlement, lot, plan, {member: price}, auction=auction)
        return self.order.preview(
            f"Pass {member} its share of the units that {auction} has not sold",
            "It then bears no more of what the unsold units cost.",
        )


@register
class ChargeResidue(CaseAction):
    name = "charge-residual-exposure"
    title = "Charge non-bidders what unsold units have cost"
    form = forms.ExposureForm

    def preview(self, now: datetime) -> Preview:
        auction, exposure = self.arguments["auction"], self.arguments["exposure"]
        self.case, owing = lock_account(auction.case.member), Residue(auction).owing
        if not owing:
            raise Refused(f"No member bears a share of unsold units in {auction}.")
        self.explanation = f"Your share of what the unsold units of {auction} have cost."
        earlier = self.case.dues.filter(purpose=causes.RESIDUAL.name, explanation=self.explanation)
        paid = {
            code: -sum_
            for code, sum_ in earlier.values_list("member__code").annotate(Sum("amount")).order_by()
        }
        missed = {member.code: count for member, count in owing.items()}
        shares = residual_payments(exposure, missed, paid, parameters_on(day_of(now)))
        self.shares = {
            each: Money(shares[each.code], FUND_CURRENCY)
            for each in owing
            if shares.get(each.code) and not is_final(each)
        }
        if not self.shares:
            raise Refused("Each non-bidder has paid the most that it can be asked for.")
        return Preview(
            f"Charge {Money(exposure, FUND_CURRENCY)} for the unsold units of {auction}",
            tuple(Change(member.code, "", f"Pays {share}") for member, share in self.shares.items()),
            ("It lessens the loss. Collateral for later charges can be set as supplementary margin.",),
            self.case.member_id,
        )

    def apply(self, approval: Approval) -> Case:
        for member, share in self.shares.items():
            account.settle_with(
                member,
                self.case,
                causes.RESIDUAL,
                -share,
                agreement=account.own_agreement(self.case),
                group=self.arguments["auction"].group,
                explanation=self.explanation,
                now=approval.now,
            )
        return self.case
