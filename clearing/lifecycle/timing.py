"""What the clock does to events: expiry, further margin checks, and the effect at the end of the day."""

from collections import Counter
from contextlib import suppress
from datetime import date, datetime, timedelta

from django.db import transaction

from backoffice.rules.in_force import calendars
from clearing.lifecycle import engine
from clearing.lifecycle.holding import close, held_by, lock, locked
from clearing.lifecycle.kinds import Moment, kind_of
from clearing.lifecycle.models import Event
from clearing.trades.closes import Closes
from rulebook.errors import MissingMarketData, Refused
from rulebook.frankfurt import day_of
from rulebook.margin import Group

# A whole portfolio may be pending, and its check holds up its members' trades.
RECHECKED_EVERY = timedelta(minutes=5)

Status = Event.Status

WATCHED = Event.objects.filter(status__in=[Status.PROPOSED, Status.PENDING])


def watch(now: datetime) -> None:
    """An event that someone closes in the meantime refuses to be `locked`, and is passed over."""
    for event in WATCHED.order_by("pk"):
        with suppress(Refused, MissingMarketData), transaction.atomic():
            if event.status == Status.PROPOSED:
                _expire(event, now)
            elif (
                event.checked_at and now >= event.checked_at + RECHECKED_EVERY and _can_be_priced(event, now)
            ):
                engine.review(event, now)


def end_day(day: date, now: datetime) -> str:
    """Book the day's events in the order of their proposal. What still lacks margin lapses (1.2.6 (2))."""
    due = Event.objects.filter(status__in=[Status.PENDING, Status.ACCEPTED], day__lte=day).order_by("pk")
    if not due.exists():
        return "No event was due."
    lock(None)
    events = [event for event in due if kind_of(event).moment is not Moment.ON_CALL]
    for event in events:
        _try(event, day, now)
    # One event may have freed the margin that an earlier one lacked.
    for event in events:
        event.refresh_from_db()
        if event.status == Status.PENDING and event.day and event.day <= day:
            event = _try(event, day, now)
            if event.status == Status.PENDING and event.day and event.day <= day:
                close(
                    event, Status.LAPSED, "Margin was not covered by the end of the day.", actor=None, now=now
                )
    states = Counter(
        Event.objects.filter(pk__in=[each.pk for each in events]).values_list("status", flat=True)
    )
    carried = sum(states[each] for each in Event.OPEN)
    failed = len(events) - carried - states[Status.EFFECTIVE]
    return f"{states[Status.EFFECTIVE]:,} took effect, {failed:,} did not, and {carried:,} wait a day."


def _try(event: Event, day: date, now: datetime) -> Event:
    """If the house is late or has no prices, that is no fault of the parties, and the event waits a day."""
    if day == day_of(now) and _can_be_priced(event, now):
        with suppress(MissingMarketData):
            return engine.take_effect(event, now)
    event.day = calendars().house.next(day)
    event.save(update_fields=["day"])
    return event


def _can_be_priced(event: Event, now: datetime) -> bool:
    closes = Closes(now, calendars())
    try:
        for group in held_by(event).values_list("group", flat=True).order_by().distinct():
            closes.check_none_overdue(Group(group))
    except Refused:
        return False
    return True


def _expire(event: Event, now: datetime) -> None:
    if event.expires_at and now >= event.expires_at and (event := locked(event)).status == Status.PROPOSED:
        close(event, Status.LAPSED, "Not every consent came in time.", actor=None, now=now)
