"""Values that are too far from the last good one."""

from collections.abc import Collection, Sequence
from datetime import date, datetime, time, timedelta
from decimal import Decimal

from django.db.models import Exists, OuterRef, Q, QuerySet

from backoffice.rules.in_force import parameters_on
from clearing.market.models import Observation
from rulebook.calendars import ONE_DAY
from rulebook.frankfurt import day_of
from rulebook.market_checks import PRICE_INDEX_AGE, is_jump, is_watched
from rulebook.series import Reading, is_price_index

# Over a longer time than this, a large move is no news.
_COMPARED_OVER = timedelta(days=35)


def find_jumps(readings: Sequence[Reading], now: datetime) -> dict[Reading, Decimal]:
    """The last good value before each jump. What is too old to price anything is history, and passes."""
    today = day_of(now)
    parameters = parameters_on(today)
    quotes_from, indices_from = (
        today - timedelta(days=parameters.market_data_age_days),
        today - PRICE_INDEX_AGE,
    )

    def is_current(reading: Reading) -> bool:
        return reading.date >= (indices_from if is_price_index(reading.name) else quotes_from)

    earliest = indices_from - _COMPARED_OVER
    recent = [each for each in readings if each.date >= earliest and is_watched(each.name)]
    current = [each for each in recent if is_current(each)]
    if not current:
        return {}
    first, last = min(each.date for each in current), max(each.date for each in current)
    # Most series were quoted yesterday, and a month of live quotes is a lot to sort.
    good = _last_good({each.name for each in current}, first - ONE_DAY, last)
    good |= _last_good({each.name for each in current} - good.keys(), first - _COMPARED_OVER, last)

    jumps = {}
    for each in sorted(recent, key=lambda each: (each.date, time.max if each.time is None else each.time)):
        dated, before = good.get(each.name, (date.min, each.value))
        is_comparable = is_current(each) and abs(each.date - dated) <= _COMPARED_OVER
        if is_comparable and is_jump(each.name, before, each.value, parameters):
            jumps[each] = before
        elif each.date >= dated:
            good[each.name] = (each.date, each.value)
    return jumps


def _last_good(names: Collection[str], first: date, last: date) -> dict[str, tuple[date, Decimal]]:
    values = Observation.objects.usable().filter(name__in=names, date__range=(first, last))
    rows = values.latest_of_each_series().values_list("name", "date", "value")
    return {name: (day, value) for name, day, value in rows}


def open_jumps() -> QuerySet[Observation]:
    """Those that wait for a decision. A live quote needs none once a good value has followed it."""
    later = Observation.objects.usable().filter(
        name=OuterRef("name"), date__gte=OuterRef("date"), effective_at__gt=OuterRef("effective_at")
    )
    jumps = (
        Observation.objects.filter(jumped_from__isnull=False).with_replacement().filter(Q(is_replaced=False))
    )
    return jumps.exclude(Exists(later), time__isnull=False).order_by("name", "effective_at")


def latest_open_jumps() -> list[Observation]:
    """A feed that stays at its new level jumps with every quote. Deciding on the last settles all."""
    by_cause = {(each.name, each.date if each.time is None else None): each for each in open_jumps()}
    return list(by_cause.values())
