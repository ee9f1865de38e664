"""The end of the day: index changes take effect after the members' own events, and before the close."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date, datetime

from django.db import transaction

from backoffice.audit import trail
from backoffice.notices.alerts import clear_alert, raise_alert
from backoffice.rules.in_force import calendars, parameters_on
from backoffice.timetable.schedule import is_done
from clearing.lifecycle import engine
from clearing.lifecycle.cessation import announcing
from clearing.lifecycle.cessation.announcing import ANNOUNCED, alert_key, calendar_of
from clearing.lifecycle.cessation.kinds import kind_for
from clearing.lifecycle.cessation.outcomes import Outcome, candidates, outcomes
from clearing.lifecycle.cessation.statements import Statement, preview, publish_all
from clearing.lifecycle.holding import check_not_reserved, lock, make_way
from clearing.lifecycle.models import Event, IndexChange
from clearing.margin.pricing import Pricing
from clearing.market.fixes import fixed
from clearing.market.history import scenario_set_for
from clearing.market.models import DiscountSwitch, Fix
from clearing.market.snapshots import after_switches
from clearing.novation.positions import Appraiser
from clearing.trades.closes import CLOSING_JOBS
from rulebook.errors import HouseError, MissingMarketData, Refused
from rulebook.frankfurt import day_of


def end_day(day: date, now: datetime) -> str:
    if not ANNOUNCED.exists():
        return "No index change is announced."
    lock(None)
    done = [
        each for change in ANNOUNCED.filter(day__lte=day).order_by("pk") if (each := _try(change, day, now))
    ]
    coming = list(_previews(day, now))
    publish_all([*done, *coming], day, now)
    return f"{len(done):,} took effect, and {len(coming):,} were previewed."


@transaction.atomic
def take_effect(change: IndexChange, now: datetime) -> Statement:
    """On the book as it is now, whole or not at all. An event that locks a swap which must end gives way."""
    lock(None)
    if not (change := IndexChange.objects.get(pk=change.pk)).is_announced:
        raise Refused(f"{change} is already {change.status}.")
    if change.successor:
        announcing.check_usable(change.successor, now)
    found = _at_the_close(change, now)
    check_not_reserved([each.transaction.pk for each in found])
    change.status, change.day = IndexChange.Status.EFFECTIVE, day_of(now)
    change.event = _book(change, found, now)
    if change.is_switch:
        # From here on prices are on the new curve, so the close takes back just what was compensated.
        DiscountSwitch.objects.create(curve=change.successor, day=change.day)
    change.save()
    clear_alert(alert_key(change), now=now)
    trail.record("index-change.effective", change, actor=None, now=now)
    return Statement(change, found)


def _at_the_close(change: IndexChange, now: datetime) -> list[Outcome]:
    """On the prices that variation margin will take, so that a later quote cannot come between the two."""
    held, today = list(candidates(change, now)), day_of(now)
    try:
        close = Pricing.of(after_switches(fixed(Fix.Kind.CLOSE, today)), scenario_set_for(today))
        return outcomes(change, held, Appraiser(close, now))
    except MissingMarketData:
        return outcomes(change, held, Appraiser(Pricing.at(now), now))


def _book(change: IndexChange, found: list[Outcome], now: datetime) -> Event | None:
    kind = kind_for(change)
    plan = kind.plan_for(found)
    if not plan.change.touched:
        return None
    make_way(plan.change.ending, f"The house has ended a transaction: {change}.", actor=None, now=now)
    return engine.carry_out(type(kind), plan, {"change": change.pk}, actor=None, now=now)


def _try(change: IndexChange, day: date, now: datetime) -> Statement | None:
    """Its cash and the variation margin that it offsets belong in one close. If they cannot be, it waits."""
    calendar = calendar_of(change)
    try:
        if day != day_of(now) or any(is_done(job, day) for job in CLOSING_JOBS.values()):
            raise Refused(f"The close of {day} has gone ahead, or is overdue.")
        if not calendar.is_open(day):
            raise Refused(f"{day} is no longer a business day for it.")
        return take_effect(change, now)
    except HouseError as cause:
        title, link = f"Not carried out on {day}: {change}", change.get_absolute_url()
        raise_alert(
            alert_key(change),
            title,
            detail=f"{cause} It is tried again at the next close.",
            link=link,
            now=now,
        )
        trail.record("index-change.delayed", change, actor=None, now=now, reason=str(cause))
        announcing.postpone(change, calendar.next(day), f"The house could not carry it out on {day}.", now)
        return None


def _previews(day: date, now: datetime) -> Iterator[Statement]:
    """Each night of the notice period."""
    horizon = calendars().house.shift(day, parameters_on(day).index_conversion_notice_days)
    for change in ANNOUNCED.filter(day__lte=horizon).order_by("pk"):
        with suppress(MissingMarketData):
            yield preview(change, candidates(change, now), now)
