"""Deciding queued trades, in the order in which they came, while novation is open (1.2.7)."""

from collections.abc import Sequence
from datetime import date, datetime

from django.db import transaction
from django.db.models import Exists, F, OuterRef, QuerySet
from django.urls import reverse

from backoffice.clock import clock
from backoffice.db.compiled import compiled
from backoffice.notices.alerts import clear_alert, raise_alert
from backoffice.rules.in_force import parameters_on
from backoffice.timetable.schedule import is_done
from clearing.novation import packages
from clearing.novation.acceptances.asking import Acceptances
from clearing.novation.backloading.receiving import Backloads
from clearing.novation.booking import book
from clearing.novation.desk import CannotValue, Desk
from clearing.novation.models import Acceptance, Backload, Part
from clearing.novation.parties import find_members
from clearing.trades.models import Submission, Trade
from members.directory import Directory
from members.pools import lock_pools
from rulebook.errors import MissingMarketData
from rulebook.frankfurt import day_of, time_of
from rulebook.rates import MissingConversion

OPENING_JOB = "open-novation"
CLOSING_JOB = "close-novation"
# The pools of a batch stay locked until all of it is booked.
BATCH = 1000

_ALERT = "novation:market-data"


def is_open(now: datetime) -> bool:
    return time_of(now) < parameters_on(day_of(now)).novation_closes and is_done(OPENING_JOB, day_of(now))


def queued() -> QuerySet[Trade]:
    """Without those that wait for a backloading cycle."""
    backloaded = Exists(Backload.objects.filter(trade=OuterRef("pk")))
    return Trade.objects.filter(~backloaded, status=Trade.Status.QUEUED).order_by("pk")


def ready() -> QuerySet[Trade]:
    """Those that wait for nothing but their turn. A package's last trade stands for all of it."""
    awaited = Acceptance.objects.filter(status__in=Acceptance.OPEN)
    part = Part.objects.filter(trade=OuterRef("pk"))
    return queued().filter(
        ~Exists(part.exclude(package__last_trade=F("trade"))),
        ~Exists(awaited.filter(trade=OuterRef("pk"))),
        ~Exists(awaited.filter(trade__part__package__last_trade=OuterRef("pk"))),
    )


@compiled
def _ready_through(submission_id: int) -> QuerySet[Trade]:
    last = ready().filter(submission=submission_id).reverse().values("pk")[:1]
    return ready().filter(pk__lte=last)[: BATCH + 1]


_ready_before = compiled(lambda key: ready().filter(pk__lt=key).values("pk")[:1])
_lock_queued = compiled(
    lambda keys: queued().filter(pk__in=keys).select_for_update().values_list("pk", flat=True)
)


def decide_submission(submission: Submission, now: datetime) -> None:
    """Decide a sender's own trades, and with them any earlier ones that they must not overtake."""
    if not is_open(now):
        return
    waiting = _ready_through(submission.pk)
    if 0 < len(waiting) <= BATCH:
        decide(waiting, now)


def work() -> None:
    """Go through the queue once, for as long as novation stays open."""
    done = 0
    while is_open(now := clock.now()) and (batch := list(ready().filter(pk__gt=done)[:BATCH])):
        if not decide(batch, now):
            return
        done = batch[-1].pk


def decide(trades: Sequence[Trade], now: datetime) -> bool:
    """False if all trades have to wait, because nobody's margin can be worked out."""
    try:
        lacking = _decide(trades, now)
    except MissingMarketData as missing:
        _alert(missing, now)
        return False
    if lacking:
        _alert(lacking, now)
    elif not _ready_before(trades[0].pk):
        clear_alert(_ALERT, now=now)
    return True


def _alert(missing: MissingMarketData, now: datetime) -> None:
    link = f"{reverse('trades:list')}?status=queued"
    raise_alert(_ALERT, "Trades are waiting for market data", detail=str(missing), link=link, now=now)


@transaction.atomic
def _decide(trades: Sequence[Trade], now: datetime) -> MissingMarketData | None:
    """What lacks an acceptance, or alone a rate, a curve or a fixing, waits and holds up nothing else."""
    directory, units = Directory(), packages.units(trades)
    trades = [trade for unit in units for trade in unit]
    records = {trade.pk: trade.read() for trade in trades}
    for trade in trades:
        # A firm may have become a member while its trade was waiting.
        find_members(trade, records[trade.pk], directory)
    parties = {member.pk for trade in trades for member in (trade.buyer, trade.seller) if member}
    pools = lock_pools(parties)
    # The day may have been closed, and even valued, while we waited for the pools.
    if is_done(CLOSING_JOB, day_of(now)):
        return None
    desk = Desk(pools, now)
    # Whoever held the pools before us may have decided some of these.
    ours = set(_lock_queued(records))
    acceptances, decisions, lacking = Acceptances(ours, now), [], None
    backloads = Backloads(trades, desk, now)
    for unit in (each for each in units if each[-1].pk in ours):
        try:
            examined = [desk.examine(trade, records[trade.pk]) for trade in unit]
            packages.check_size(examined)
            backloads.keep_out_of_packages(examined)
            if not (acceptances.awaited(examined) or backloads.take(examined[0])):
                desk.conclude(examined)
                decisions += examined
        except (MissingConversion, CannotValue) as missing:
            lacking = missing
    book(decisions, now)
    acceptances.ask()
    backloads.store()
    desk.store()
    return lacking


def close(day: date, now: datetime) -> str:
    """Wait for the trades that are being booked, so that the end of day sees all of today's."""
    lock_pools()
    return count_waiting(day, now)


def count_waiting(day: date, now: datetime) -> str:
    return f"{queued().count():,} trades are waiting."
