"""Overnight rates: compounded over a period (2.2.5 (4)), or one night's alone."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rulebook.calendars import Calendar
from rulebook.curves import Vector
from rulebook.swaps.fixings import Fixing, Fixings
from rulebook.swaps.indices import Index
from rulebook.swaps.ladders import Growth, Linear
from rulebook.swaps.observables import PERCENT, Observable, rounded_rate, simple_rate


class _Night(NamedTuple):
    fixing: Fixing
    end: date


@dataclass(frozen=True, slots=True)
class CompoundedRate(Observable):
    """The return of a deposit that is renewed each business day, on the index's own day basis.

    SONIA at 5 % for a week from a Monday is 5.0018 %.
    """

    index: Index
    start: date
    end: date
    calendar: Calendar

    def fixings(self) -> list[Fixing]:
        return [fixing for fixing, _, _ in self._nights()]

    def value(self, fixings: Fixings) -> Fraction:
        # Whole numbers keep a tie exact, and are much quicker than fractions over thousands of nights.
        grown = invested = 1
        for fixing, _, days in self._nights():
            level, scale = fixings.level(fixing).as_integer_ratio()
            whole = scale * PERCENT * self.index.basis
            grown, invested = grown * (whole + level * days), invested * whole
        rate = Fraction((grown - invested) * self.index.basis, invested * (self.end - self.start).days)
        return rounded_rate(rate, self.index.places)

    def estimate(self, fixings: Fixings) -> Linear:
        per_year, grown = self.index.basis / (self.end - self.start).days, 1.0
        for fixing, day, days in self._nights():
            if not fixings.is_settled(fixing):
                return Linear(-per_year, ((grown * per_year, Growth(fixing.series, day, self.end)),))
            grown *= 1 + float(fixings.level(fixing)) * days / (PERCENT * self.index.basis)
        return Linear(float(self.value(fixings)))

    def _nights(self) -> Iterator[tuple[Fixing, date, int]]:
        """Each fixing, with the day from which it runs and for how many."""
        day = self.start
        while day < self.end:
            night = _night(self.index, self.calendar, day)
            yield night.fixing, day, (min(night.end, self.end) - day).days
            day = night.end


@dataclass(frozen=True, slots=True)
class OvernightRate(Observable):
    """The rate for the night that includes a day."""

    index: Index
    day: date
    calendar: Calendar

    def fixings(self) -> list[Fixing]:
        return [_night(self.index, self.calendar, self.day).fixing]

    def value(self, fixings: Fixings) -> Fraction:
        return Fraction(fixings.level(*self.fixings())) / PERCENT

    def estimate(self, fixings: Fixings) -> Linear:
        fixing, end = _night(self.index, self.calendar, self.day)
        if fixings.is_settled(fixing):
            return Linear(float(self.value(fixings)))
        return simple_rate(Growth(fixing.series, fixing.day, end), self.index.basis)


@dataclass(frozen=True, slots=True)
class Realised:
    """An index's nights from one day up to the first that is not yet fixed, whose start comes last."""

    starts: NDArray[np.int64]  # Ordinals.
    daily_rates: Vector

    @classmethod
    def since(cls, day: date, index: Index, calendar: Calendar, fixings: Fixings) -> "Realised":
        starts, rates = [day.toordinal()], []
        while fixings.is_settled((night := _night(index, calendar, day)).fixing):
            rates.append(float(fixings.level(night.fixing)) / (PERCENT * index.basis))
            starts.append((day := night.end).toordinal())
        return cls(np.array(starts), np.array([*rates, 0.0]))

    @property
    def end(self) -> int:
        return int(self.starts[-1])

    def growth(self, first: NDArray[np.int32], last: NDArray[np.int32]) -> Vector:
        """What 1 has grown to so far in each of these periods, which may begin or end on a holiday."""
        first, last = np.minimum(first, self.end), np.minimum(last, self.end)
        ends, rates = np.append(self.starts[1:], self.end), self.daily_rates
        by_end = np.cumprod(nightly := 1 + rates * (ends - self.starts))
        opening, closing = (np.searchsorted(self.starts, days, side="right") - 1 for days in (first, last))
        at_first = by_end[opening] / (1 + rates[opening] * (ends[opening] - first))
        at_last = by_end[closing] / nightly[closing] * (1 + rates[closing] * (last - self.starts[closing]))
        return np.asarray(at_last / at_first)


@lru_cache(maxsize=100_000)
def _night(index: Index, calendar: Calendar, day: date) -> _Night:
    """A holiday belongs to the night of the business day before it."""
    fixed = day if calendar.is_open(day) else calendar.previous(day)
    return _Night(
        Fixing(index.series, fixed, calendar.shift(fixed, index.publication_lag)), calendar.next(day)
    )
