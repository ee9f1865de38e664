"""Sending the clock on. A worker does the travelling."""

from datetime import datetime

from django.db import transaction

from backoffice.access.models import User
from backoffice.audit import trail
from backoffice.celery import send_after_commit
from backoffice.rules.in_force import calendars, parameters_on
from demo import tasks
from demo.models import SampleHouse
from rulebook.errors import Refused
from rulebook.frankfurt import day_of, moment, spoken


def next_morning(now: datetime) -> datetime:
    """When the next business day's first job is due, which leaves time to act before the CLS cut-off."""
    house, today = calendars().house, day_of(now)
    mornings = (
        moment(day, parameters_on(day).fix_time) for day in (house.following(today), house.next(today))
    )
    return next(morning for morning in mornings if morning > now)


@transaction.atomic
def send_clock(to: datetime, *, actor: User, now: datetime) -> None:
    """The caller names a moment and not a distance, so a second press of the same button moves nothing."""
    house = SampleHouse.objects.select_for_update().first()
    if house is None:
        raise Refused("Only the sample house has a clock to move.")
    if to > next_morning(now):
        raise Refused("The clock goes no further than the next morning in one move.")
    if to > (house.destination or now):
        house.destination = to
        house.save(update_fields=["destination"])
        trail.record("clock.moved", house, actor=actor, now=now, after={"to": spoken(to)})
        send_after_commit(tasks.travel_on)
