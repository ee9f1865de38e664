"""The day's margin call windows (1.2.3 (1) 10)."""

from dataclasses import dataclass
from datetime import date, datetime

from django.db.models import Exists, OuterRef, Q

from backoffice.notices.alerts import clear_alert, raise_alert
from clearing.margin import calling, reports
from clearing.margin.cover import MarginBook
from clearing.margin.models import Assessment, MarginCall
from clearing.margin.pricing import Pricing
from clearing.payments.locks import lock_cash
from clearing.trades.models import ProjectedPayment, Transaction
from members.models import Member
from members.pools import lock_pools
from members.terminations import terminated_ids
from members.terms import licensed_members
from rulebook.cover import call_amount
from rulebook.errors import Refused
from rulebook.money import Money


@dataclass(frozen=True, slots=True)
class Window:
    """Its steps are named as jobs. The parameters with their times have the same names, with underscores."""

    preliminary: str | None
    call: str

    def report(self, day: date, now: datetime) -> str:
        assert self.preliminary
        assessments = calling.assess(self.preliminary, day, _lock_book(day, now), now)
        reports.publish_preliminary(assessments, now)
        short = sum(bool(each.cover.shortfall) for each in assessments)
        return f"{short} of {len(assessments)} pools are short."

    def make_calls(self, day: date, now: datetime) -> str:
        book = _lock_book(day, now)
        assessments = calling.assess(self.call, day, book, now)
        reported = {
            each.pool_id: each for each in Assessment.objects.filter(day=day, step=self.preliminary or "")
        }
        calls = []
        for assessment in assessments:
            preliminary = reported.get(assessment.pool_id)
            # A pool that was in no preliminary report has been told of no shortfall.
            limit = preliminary.cover.shortfall if preliminary else Money.zero(assessment.currency)
            amount = call_amount(assessment.cover.shortfall, limit if self.preliminary else None)
            if amount and (call := debit(assessment, preliminary, amount, book, now)):
                calls.append(call)
        reports.publish_calls(assessments, reported, calls, now)
        return f"{len(calls)} of {len(assessments)} pools were called."


WINDOWS = (
    Window("first-preliminary", "first-call"),
    Window("second-preliminary", "second-call"),
    Window("third-preliminary", "third-call"),
    Window(None, "last-call"),
)


def clearing_members(day: date) -> list[Member]:
    """Those with a licence, and those whose trades have outlived it."""
    with_trades = ProjectedPayment.objects.filter(day__gte=day).values("pool__agreement__member")
    swaps = Transaction.objects.filter(pool__agreement__member=OuterRef("pk"), maturity__gt=day, pair="")
    return list(
        Member.objects.filter(Q(pk__in=licensed_members(day)) | Q(pk__in=with_trades) | Exists(swaps))
    )


def _lock_book(day: date, now: datetime) -> MarginBook:
    lock_cash()
    pools = lock_pools({member.pk for member in clearing_members(day)} - terminated_ids())
    book = MarginBook([pool for pool in pools if not pool.closed_on], Pricing.at(now))
    book.store()
    return book


def debit(
    assessment: Assessment, preliminary: Assessment | None, amount: Money, book: MarginBook, now: datetime
) -> MarginCall | None:
    pool, alert_key = assessment.pool, f"uncalled:{assessment.pool_id}"
    try:
        call = calling.call(assessment, amount, book, preliminary=preliminary, now=now)
    except Refused as refusal:
        # One member's missing account must not keep the others from being called.
        raise_alert(alert_key, f"{pool} cannot be called for {amount}", detail=str(refusal), now=now)
        return None
    clear_alert(alert_key, now=now)
    return call
