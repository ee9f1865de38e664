"""The night's call for the margin that pending backloads lack (2.1.5.3 (7) of 2018, and 4.1.4.3 (7))."""

from datetime import date, datetime

from backoffice.rules.in_force import calendars
from clearing.margin import windows
from clearing.margin.calling import assess
from clearing.margin.models import MarginCall
from clearing.novation.backloading.batch import Batch, effects_of
from clearing.novation.backloading.reports import publish_calls
from clearing.novation.models import Backload
from clearing.payments.locks import lock_cash
from clearing.payments.models import Payment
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
    publish_calls(calls, day, now)
    return f"{len(calls)} of {len(effects)} pools were called."


def paid_up(day: date) -> set[int]:
    """The pools that have met the call of the night before."""
    calls = MarginCall.objects.filter(
        assessment__step=JOB,
        assessment__day=calendars().house.previous(day),
        payment__status=Payment.Status.PAID,
    )
    return set(calls.values_list("assessment__pool", flat=True))
