"""The night's call for the margin that pending backloads lack (2.1.5.3 (7) of 2018, and 4.1.4.3 (7))."""

from collections.abc import Callable
from datetime import date, datetime

from backoffice.rules.in_force import calendars
from clearing.collateral.models import Movement
from clearing.margin import windows
from clearing.margin.calling import assess
from clearing.margin.models import Assessment
from clearing.novation.backloading.batch import Batch, effects_of
from clearing.novation.backloading.reports import publish_calls
from clearing.novation.models import Backload
from clearing.payments.locks import lock_cash
from clearing.payments.models import Payment
from clearing.trades.models import Transaction
from members.models import Licence
from rulebook.frankfurt import day_of

JOB = "backloading-call"


def call_shortfalls(day: date, now: datetime) -> str:
    """It follows the last ordinary call, whose debit is on its way and so is not called twice.

    An FCM member is not called. Its trades stay pending until it has sent the margin (2024 text).
    """
    pending = Backload.objects.filter(Backload.OPEN, is_pending=True)
    if not pending.exists():
        return "No backloaded trade is pending."
    if day < day_of(now):
        return "The day is over, so they wait for the next cycle."
    lock_cash()
    batch = Batch(pending, now)
    fcms = set(Licence.objects.on(day).filter(kind=Licence.Kind.FCM).values_list("member", flat=True))
    effects = {
        pool: own for pool, own in effects_of(batch.eligible).items() if pool.agreement.member_id not in fcms
    }
    # The book is never stored, since the trades are not novated.
    book = batch.desk.book
    for pool, own in effects.items():
        book.add(pool, *(priced for _, priced in own))
    short = [pool for pool in effects if book.cover(pool).shortfall]
    calls = [
        call
        for each in assess(JOB, day, book, now, pools=short)
        if (call := windows.debit(each, None, each.cover.shortfall, book, now))
    ]
    pending.filter(trade__in=[each.trade for each in batch.eligible]).update(called_on=day)
    publish_calls(calls, day, now)
    return f"{len(calls)} of {len(effects)} pools were called."


def paid_for(day: date) -> dict[int, set[int]]:
    """The pools that have met last night's call and kept the money for it, each with its member's trades."""
    night = calendars().house.previous(day)
    met = Assessment.objects.filter(step=JOB, day=night, call__payment__status=Payment.Status.PAID)
    called = list(Backload.objects.filter(called_on=night).values_list("pk", "trade__buyer", "trade__seller"))
    return {
        pool_id: {key for key, *members in called if member_id in members}
        for pool_id, member_id, at in met.values_list("pool", "pool__agreement__member", "at")
        if not any(is_used(pool_id, at) for is_used in USES_OF_COLLATERAL)
    }


def _has_traded(pool_id: int, since: datetime) -> bool:
    recent = Transaction.objects.filter(pool=pool_id, novated_on__gte=day_of(since))
    return recent.filter(trade__decided_at__gt=since).exists()


def _has_released(pool_id: int, since: datetime) -> bool:
    gone = [Movement.Status.RELEASING, Movement.Status.SETTLED]
    releases = Movement.objects.filter(pool=pool_id, quantity_out__gt=0, status__in=gone)
    return releases.exclude(ended_at__lte=since).exists()


# Each says whether a pool has drawn on its collateral since some time. Apps further up add theirs.
USES_OF_COLLATERAL: list[Callable[[int, datetime], bool]] = [_has_traded, _has_released]
