"""Sizing the default fund."""

from datetime import date, datetime

from django import forms

from backoffice.access.roles import Right
from backoffice.approvals.fields import DayField
from backoffice.approvals.registry import Action, Approval, Change, Preview, register
from backoffice.db.locks import lock_until_commit
from clearing.fund.models import Sizing
from clearing.fund.sizing import adopt, propose
from clearing.risk.models import StressTest
from rulebook.default_fund import FUND_CURRENCY
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.money import Money


def _latest_test() -> date | None:
    return StressTest.objects.values_list("day", flat=True).first()


class SizingForm(forms.Form):
    last_day = DayField(
        label="On the stress tests up to",
        initial=_latest_test,
        help_text="The day of one of the last two tests.",
    )


@register
class SizeFund(Action):
    name = "size-default-fund"
    title = "Size the default fund"
    right = Right.MANAGE_RISK
    form = SizingForm

    def preview(self, now: datetime) -> Preview:
        lock_until_commit("default fund")
        self.sizing, self.shares = sizing, shares = propose(self.arguments["last_day"], day_of(now))
        present = Sizing.objects.first()
        if present and present.last_day > sizing.last_day:
            raise Refused(f"The fund is already sized on a later stress test, that of {present.last_day}.")
        earlier = present.contributions.select_related("member") if present else ()
        before, after = ({each.member.code: str(each.money) for each in side} for side in (earlier, shares))
        size, peak = Money(sizing.size, FUND_CURRENCY), sizing.peak
        return Preview(
            f"Size the default fund at {size}",
            (
                Change("Size", str(Money(present.size, FUND_CURRENCY)) if present else "", str(size)),
                *(
                    Change(f"Contribution of {code}", before.get(code, ""), after.get(code, ""))
                    for code in sorted(before | after)
                ),
            ),
            (
                f"From {sizing.first_day} to {sizing.last_day}, the worst stress result is that of "
                f"“{peak.scenario}” on {peak.test.day}: {Money(peak.uncovered, FUND_CURRENCY)}.",
                "Differences are debited or returned on the morning of the next business day.",
            ),
        )

    def apply(self, approval: Approval) -> Sizing:
        adopt(self.sizing, self.shares, approval.now)
        return self.sizing
