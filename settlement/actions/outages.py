"""CLS is unavailable, and later releases what was trapped."""

from datetime import datetime

from backoffice.approvals.fields import AmountField
from backoffice.approvals.registry import Approval, Change, Preview, register
from rulebook.errors import Refused
from rulebook.frankfurt import spoken
from rulebook.money import CENT, Money
from settlement import cash
from settlement.actions.base import CashAction, CycleForm, currency_choice
from settlement.incidents import effects, outages
from settlement.models import Cycle


@register
class DeclareOutage(CashAction):
    name = "cls-unavailable"
    title = "Settle a cycle outside CLS"
    form = CycleForm

    def preview(self, now: datetime) -> Preview:
        self.cycle = cycle = self.locked_cycle()
        stands = outages.new_cut_off(cycle, now) == cycle.cut_off_at
        trapped = (
            Change(f"{member}: {money.currency} trapped, and to be paid again", "", str(money))
            for member, money in effects.pay_ins(cycle)
        )
        return Preview(
            f"CLS is unavailable for the cycle of {cycle.day}",
            (Change("It settles through", "CLS", "the house's bank"), *trapped),
            (
                f"The cut-off stays at {spoken(cycle.cut_off_at)}."
                if stands
                else (
                    "Members get a new cut-off. Today's failures, "
                    "penalties and plans are undone and judged again."
                ),
            ),
        )

    def apply(self, approval: Approval) -> Cycle:
        outages.declare(self.cycle, approval.now)
        return self.cycle


class RecoveryForm(CycleForm):
    currency = currency_choice()
    amount = AmountField(min_value=CENT, help_text="What CLS or its administrator now releases.")


@register
class RecoverFromCls(CashAction):
    name = "cls-recovery"
    title = "Recover cash that is trapped at CLS"
    form = RecoveryForm

    def preview(self, now: datetime) -> Preview:
        self.cycle = cycle = self.locked_cycle()
        trapped = Money(cash.cash_at_cls(cycle)[self.money.currency], self.money.currency)
        if cycle.through_cls:
            raise Refused(f"CLS was available on {cycle.day}.")
        if self.money > trapped:
            raise Refused(f"{trapped} is trapped at CLS, and no more.")
        return Preview(
            f"Recover {self.money} from CLS for {cycle.day}",
            (Change("Trapped at CLS", str(trapped), str(trapped - self.money)),),
            ("It is shared out pro rata once it has reached the house's bank.",),
        )

    def apply(self, approval: Approval) -> Cycle:
        outages.trap(self.cycle.outage, approval.now)
        outages.recover(self.cycle.outage, self.money, approval.now)
        return self.cycle
