"""Storing market data."""

from collections.abc import Sequence
from datetime import date, datetime, time
from decimal import Decimal
from typing import NamedTuple

from django.db import transaction
from django.db.models import Q

from backoffice.access.models import User
from backoffice.audit import trail
from backoffice.db.bulk import copy_rows
from backoffice.db.locks import lock_until_commit
from backoffice.files.text import clean
from clearing.market import history
from clearing.market.jumps import find_jumps
from clearing.market.models import Delivery, Observation
from rulebook.calendars import ONE_DAY
from rulebook.curve_table import FIXINGS
from rulebook.errors import Conflict, Refused
from rulebook.frankfurt import moment
from rulebook.market_checks import is_held_on_a_jump
from rulebook.series import Reading, implausible, plain


class Entry(NamedTuple):
    """A value that is about to be stored."""

    reading: Reading
    effective_at: datetime
    revision: int = 0
    jumped_from: Decimal | None = None

    @property
    def held(self) -> bool:
        return self.jumped_from is not None and is_held_on_a_jump(self.reading.name)


def lock_market() -> None:
    """Take it before any pool's lock."""
    lock_until_commit("market")


@transaction.atomic
def publish(
    readings: Sequence[Reading],
    *,
    source: str,
    illustrative: bool = False,
    vetted: bool = False,
    actor: User | None,
    now: datetime,
) -> int:
    """Store the values that are new, and say how many. One that contradicts a stored value stops them all.

    Values that are `vetted` have been approved elsewhere, and are not searched for jumps.
    """
    lock_market()
    new = new_among(readings, illustrative, now)
    if not new:
        return 0
    if not vetted and (jumps := find_jumps([each.reading for each in new], now)):
        new = [each._replace(jumped_from=jumps.get(each.reading)) for each in new]
    delivery = Delivery.objects.create(
        source=clean(source)[:255], illustrative=illustrative, values=len(new), received_at=now, sent_by=actor
    )
    store(delivery, new)
    trail.record("market-data.loaded", delivery, actor=actor, now=now, after={"new values": len(new)})
    return len(new)


def store(delivery: Delivery, entries: Sequence[Entry]) -> None:
    """The caller holds the market's lock."""
    copy_rows(
        Observation,
        ["delivery_id", "name", "date", "time", "value", "effective_at", "revision", "jumped_from", "held"],
        (
            (
                *(delivery.pk, each.reading.name, each.reading.date, each.reading.time, each.reading.value),
                *(each.effective_at, each.revision, each.jumped_from, each.held),
            )
            for each in entries
        ),
    )
    history.absorb(each.reading for each in entries if not each.held)


def check_plausible(reading: Reading) -> None:
    if why := implausible(reading):
        raise Refused(f"{reading.name} on {reading.date} cannot be {reading.value:f}: {why}.")


def effective_at(reading: Reading, now: datetime) -> datetime:
    if reading.time is not None:
        return moment(reading.date, reading.time)
    if reading.name in FIXINGS and FIXINGS[reading.name].publication_lag:
        # The rate for a night is published the morning after.
        return moment(reading.date + ONE_DAY, time.min)
    # A day's value takes over from that day's live quotes when it arrives.
    return min(max(now, moment(reading.date, time.min)), moment(reading.date, time.max))


class _Stored(NamedTuple):
    """Every value that one series has had for one date and time, oldest first."""

    values: list[Decimal]
    illustrative: bool


def new_among(readings: Sequence[Reading], illustrative: bool, now: datetime) -> list[Entry]:
    known, new = _stored(readings), []
    for each in readings:
        check_plausible(each)
        key = (each.name, each.date, each.time)
        values, made_up = known.get(key, ([], False))
        # What was observed takes the place of what was made up. Nothing else changes without four eyes.
        if values and (illustrative or not made_up):
            # A file that still holds a value which has since been overridden loads as it did before.
            if each.value in values:
                continue
            raise Conflict(
                f"{each.name} on {each.date} is stored as {plain(values[-1])}, not {each.value:f}. "
                "Nothing was loaded. If the stored value is wrong, ask for it to be overridden."
            )
        new.append(Entry(each, effective_at(each, now), len(values)))
        known[key] = _Stored([*values, each.value], illustrative)
    return new


def _stored(readings: Sequence[Reading]) -> dict[tuple[str, date, time | None], _Stored]:
    if not readings:
        return {}
    stored = Observation.objects.filter(
        name__in={each.name for each in readings},
        date__range=(min(each.date for each in readings), max(each.date for each in readings)),
    )
    known: dict[tuple[str, date, time | None], _Stored] = {}
    labelled = stored.annotate(made_up=Q(delivery__illustrative=True, delivery__approved_by=None))
    rows = labelled.order_by("revision").values_list("name", "date", "time", "value", "made_up")
    for name, day, at, value, illustrative in rows:
        earlier = known.get((name, day, at))
        known[name, day, at] = _Stored([*(earlier.values if earlier else ()), value], illustrative)
    return known
