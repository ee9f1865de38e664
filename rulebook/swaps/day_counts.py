"""The eight day count fractions of 2.2.6, by their FpML codes. Each is an exact ratio."""

from calendar import isleap
from collections.abc import Callable
from dataclasses import replace
from datetime import date
from fractions import Fraction
from functools import cache, lru_cache

import QuantLib as ql  # noqa: N813

from rulebook.swaps.periods import Period, Stub
from rulebook.swaps.rolls import rolls_from
from rulebook.swaps.tenors import YEAR
from rulebook.swaps.terms import Schedule

DayCount = Callable[[Period, Schedule], Fraction]

ACT_360, ACT_365, ONE_ONE = "ACT/360", "ACT/365.FIXED", "1/1"

_ratio = cache(Fraction)


def _actual(basis: int) -> DayCount:
    return lambda period, _: _ratio((period.end - period.start).days, basis)


def _thirty(convention: int) -> DayCount:
    def fraction(period: Period, schedule: Schedule) -> Fraction:
        is_last = period.unadjusted_end == schedule.termination
        return _ratio(_thirty_days(convention, period.start, period.end, is_last), 360)

    return fraction


@lru_cache(maxsize=100_000)
def _thirty_days(convention: int, start: date, end: date, is_last: bool) -> int:
    first, last = ql.Date(start.day, start.month, start.year), ql.Date(end.day, end.month, end.year)
    counter = ql.Thirty360(convention, last) if is_last else ql.Thirty360(convention)
    return int(counter.dayCount(first, last))


def _actual_actual_isda(period: Period, _: Schedule) -> Fraction:
    def in_years(day: date) -> Fraction:
        return day.year + Fraction((day - date(day.year, 1, 1)).days, 365 + isleap(day.year))

    return in_years(period.end) - in_years(period.start)


def _actual_actual_icma(period: Period, schedule: Schedule) -> Fraction:
    """A regular period is its share of a year. Any other is measured against those that it overlaps.

    With yearly periods, a front stub from 1 February to 1 July 1999 is 150/365.
    """
    if not schedule.frequency.months:
        schedule = replace(schedule, frequency=YEAR, roll="")
    elif period.stub is None:
        return _ratio(schedule.frequency.months, 12)
    if period.stub is Stub.BACK:
        edge, rolls = period.start, rolls_from(schedule, period.unadjusted_start, 1)
    else:
        edge, rolls = period.end, rolls_from(schedule, period.unadjusted_end, -1)
    left, whole_periods = period.end - period.start, 0
    while True:
        next_edge = schedule.adjustment(next(rolls))
        length = abs(next_edge - edge)
        if left <= length:
            return (whole_periods + Fraction(left.days, length.days)) * schedule.frequency.months / 12
        edge, left, whole_periods = next_edge, left - length, whole_periods + 1


DAY_COUNTS: dict[str, DayCount] = {
    "30/360": _thirty(ql.Thirty360.BondBasis),
    "30E/360": _thirty(ql.Thirty360.EurobondBasis),
    "30E/360.ISDA": _thirty(ql.Thirty360.ISDA),
    ACT_360: _actual(360),
    ACT_365: _actual(365),
    "ACT/ACT.ISDA": _actual_actual_isda,
    "ACT/ACT.ICMA": _actual_actual_icma,
    ONE_ONE: lambda *_: _ratio(1),
}
_SYNONYMS = {
    "30E*/360": "30E/360",
    "ACT/365": ACT_365,
    "ACT/365I": "ACT/ACT.ISDA",
    "ACT/365.ISDA": "ACT/ACT.ISDA",
    "ACT/ACT.ISMA": "ACT/ACT.ICMA",
}


def day_count_code(name: str) -> str:
    """The one code under which terms hold a day count. An unknown one is only put in capitals."""
    return _SYNONYMS.get(name.upper(), name.upper())
