"""Alerts that stand while a contribution is unpaid, or the fund is too small."""

from collections.abc import Iterator
from datetime import datetime

from django.urls import reverse

from backoffice.notices.models import Alert
from backoffice.notices.standing import keep_alerts
from clearing.fund.collecting import failed_debits
from clearing.fund.models import Sizing
from clearing.fund.sizing import results_in_force
from clearing.risk.models import ScenarioResult, StressTest
from rulebook.default_fund import FUND_CURRENCY
from rulebook.money import Money


def review(now: datetime) -> None:
    if sizing := Sizing.objects.first():
        keep_alerts("default-fund", [*_unpaid(now), *_outgrown(sizing)], now=now)


def latest_stress() -> ScenarioResult | None:
    return results_in_force().filter(test=StressTest.objects.values("pk")[:1]).first()


def _unpaid(now: datetime) -> Iterator[Alert]:
    for debit in failed_debits(now):
        yield Alert(
            key=str(debit.pk),
            title=f"{debit.member} has not paid {debit.outstanding} into the default fund",
            detail="It is debited again on the morning of the next business day.",
            link=debit.get_absolute_url(),
        )


def _outgrown(sizing: Sizing) -> Iterator[Alert]:
    if (worst := latest_stress()) and worst.uncovered > sizing.size:
        loss, size = (Money(amount, FUND_CURRENCY) for amount in (worst.uncovered, sizing.size))
        yield Alert(
            key="size",
            title=f"The stress test of {worst.test.day} exceeds the default fund",
            detail=(
                f"In “{worst.scenario}”, {' and '.join(worst.members)} would lose {loss} beyond margin. "
                f"The fund is sized at {size}. Size it again."
            ),
            link=reverse("fund:overview"),
        )
