"""Storing market data."""

from collections.abc import Sequence
from datetime import datetime, time

from django.db import transaction

from backoffice.access.models import User
from backoffice.audit import trail
from backoffice.db.bulk import copy_rows
from backoffice.db.locks import lock_until_commit
from backoffice.files.text import clean
from clearing.market.models import Delivery, Observation
from rulebook.calendars import ONE_DAY
from rulebook.errors import Conflict, Refused
from rulebook.frankfurt import moment
from rulebook.series import SOFR, Reading, implausible


@transaction.atomic
def publish(
    readings: Sequence[Reading], *, source: str, illustrative: bool = False, actor: User | None, now: datetime
) -> int:
    """Store the values that are new, and say how many. One that contradicts a stored value stops them all."""
    lock_until_commit("market")
    new = _new(readings)
    if not new:
        return 0
    delivery = Delivery.objects.create(
        source=clean(source)[:255], illustrative=illustrative, values=len(new), received_at=now, sent_by=actor
    )
    copy_rows(
        Observation,
        ["delivery_id", "name", "date", "time", "value", "effective_at"],
        (
            (delivery.pk, each.name, each.date, each.time, each.value, _effective_at(each, now))
            for each in new
        ),
    )
    trail.record("market-data.loaded", delivery, actor=actor, now=now, after={"new values": len(new)})
    return len(new)


def _new(readings: Sequence[Reading]) -> list[Reading]:
    if not readings:
        return []
    stored = Observation.objects.filter(
        name__in={each.name for each in readings},
        date__range=(min(each.date for each in readings), max(each.date for each in readings)),
    )
    known = {row[:3]: row[3] for row in stored.values_list("name", "date", "time", "value").order_by()}
    new = []
    for each in readings:
        key = (each.name, each.date, each.time)
        if why := implausible(each):
            raise Refused(f"{each.name} on {each.date} cannot be {each.value:f}: {why}.")
        if key not in known:
            known[key] = each.value
            new.append(each)
        elif known[key] != each.value:
            raise Conflict(
                f"{each.name} on {each.date} is stored as {known[key].normalize():f}, not {each.value:f}. "
                "Nothing was loaded."
            )
    return new


def _effective_at(reading: Reading, now: datetime) -> datetime:
    if reading.time is not None:
        return moment(reading.date, reading.time)
    if reading.name == SOFR:
        # The rate for a night is published the morning after.
        return moment(reading.date + ONE_DAY, time.min)
    # A day's value takes over from that day's live quotes when it arrives.
    return min(max(now, moment(reading.date, time.min)), moment(reading.date, time.max))
