"""The figures that a payment is made from: rates, notionals and price levels.

Each names its fixings, gives its exact value once they are in, and until then an estimate.
"""

from abc import ABC, abstractmethod
from calendar import monthrange
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from rulebook.calendars import Calendar
from rulebook.currencies import Pair
from rulebook.money import to_cents, to_places
from rulebook.swaps.adjustments import Adjustment, Convention
from rulebook.swaps.fixings import Fixing, Fixings
from rulebook.swaps.indices import Index
from rulebook.swaps.ladders import FxForward, Growth, Linear, PriceLevel
from rulebook.swaps.tenors import MONTH, Tenor

PERCENT = 100
_LEAST_INTERPOLATED_PLACES = 3  # 1.10.1 (bb)


class Observable(ABC):
    __slots__ = ()

    @abstractmethod
    def fixings(self) -> list[Fixing]: ...

    @abstractmethod
    def value(self, fixings: Fixings) -> Fraction:
        """Raises `MissingFixing` while one is outstanding."""

    @abstractmethod
    def estimate(self, fixings: Fixings) -> Linear: ...

    def products(self, fixings: Fixings) -> list[tuple[Linear, ...]]:
        """What comes on top of the estimate where it is not linear. Only an overnight leg's rate has any."""
        return []


@dataclass(frozen=True, slots=True)
class Agreed(Observable):
    figure: Decimal

    def fixings(self) -> list[Fixing]:
        return []

    def value(self, fixings: Fixings) -> Fraction:
        return Fraction(self.figure)

    def estimate(self, fixings: Fixings) -> Linear:
        return Linear(float(self.figure))


@dataclass(frozen=True, slots=True)
class TermRate(Observable):
    """One fixing of one tenor (2.2.5 (3)), which may be late until the reset date (1.8.3 (1))."""

    index: Index
    tenor: Tenor
    day: date
    reset: date

    def fixings(self) -> list[Fixing]:
        deadline = max(self.day, self.reset) if self.day <= self.index.last_day else None
        return [Fixing(self.index.series_of(self.tenor), self.day, deadline)]

    def value(self, fixings: Fixings) -> Fraction:
        return Fraction(fixings.level(*self.fixings())) / PERCENT

    def estimate(self, fixings: Fixings) -> Linear:
        if fixings.is_settled(*self.fixings()):
            return Linear(float(self.value(fixings)))
        return simple_rate(_deposit(self.index, self.tenor, self.day), self.index.basis)


@dataclass(frozen=True, slots=True)
class InterpolatedRate(Observable):
    """`weight` of the way from one tenor to the next, rounded as they are published (1.10.1 (bb))."""

    short: TermRate
    long: TermRate
    weight: Fraction

    def fixings(self) -> list[Fixing]:
        return [*self.short.fixings(), *self.long.fixings()]

    def value(self, fixings: Fixings) -> Fraction:
        short, long = self.short.value(fixings), self.long.value(fixings)
        places = max(self.short.index.places, _LEAST_INTERPOLATED_PLACES)
        return rounded_rate(short + (long - short) * self.weight, places)

    def estimate(self, fixings: Fixings) -> Linear:
        if all(map(fixings.is_settled, self.fixings())):
            return Linear(float(self.value(fixings)))
        short, long = self.short.estimate(fixings), self.long.estimate(fixings)
        return short.times(float(1 - self.weight)).added_to(long.times(float(self.weight)))


@dataclass(frozen=True, slots=True)
class ResetNotional(Observable):
    """The constant currency amount in dollars, at the house's rate for one day (4.2.4 (1))."""

    constant: Decimal
    pair: Pair
    day: date
    start: date

    def fixings(self) -> list[Fixing]:
        return [Fixing(self.pair.value, self.day, None)]

    def value(self, fixings: Fixings) -> Fraction:
        return Fraction(to_cents(Fraction(self.constant) * Fraction(fixings.level(*self.fixings()))))

    def estimate(self, fixings: Fixings) -> Linear:
        if fixings.is_settled(*self.fixings()):
            return Linear(float(self.value(fixings)))
        return Linear.of(FxForward(self.pair.value, self.day, self.start)).times(float(self.constant))


@dataclass(frozen=True, slots=True)
class ReferenceLevel(Observable):
    """A price index `lag` months before a day.

    Interpolated for 16 June with a lag of three months, it lies 15/30 of the way from March's to April's.
    """

    index: Index
    day: date
    lag: int
    interpolated: bool

    def fixings(self) -> list[Fixing]:
        return [fixing for _, fixing in self._weighted()]

    def value(self, fixings: Fixings) -> Fraction:
        levels = (weight * Fraction(fixings.level(fixing)) for weight, fixing in self._weighted())
        return sum(levels, Fraction())

    def estimate(self, fixings: Fixings) -> Linear:
        level = Linear(0.0)
        for weight, fixing in self._weighted():
            forecast = Linear.of(PriceLevel(fixing.series, fixing.day))
            month = Linear(float(fixings.level(fixing))) if fixings.is_settled(fixing) else forecast
            level = level.added_to(month.times(float(weight)))
        return level

    def _weighted(self) -> list[tuple[Fraction, Fixing]]:
        month = MONTH.after(self.day.replace(day=1), -self.lag)
        days = monthrange(self.day.year, self.day.month)[1]
        share = Fraction(self.day.day - 1 if self.interpolated else 0, days)
        months = ((1 - share, month), (share, MONTH.after(month)))
        return [(weight, Fixing(self.index.series, day, self.day)) for weight, day in months if weight]


def rounded_rate(rate: Fraction, places_of_a_percent: int) -> Fraction:
    return Fraction(to_places(rate * PERCENT, places_of_a_percent)) / PERCENT


def simple_rate(growth: Growth, basis: int) -> Linear:
    per_year = basis / (growth.end - growth.start).days
    return Linear(-per_year, ((per_year, growth),))


@lru_cache(maxsize=100_000)
def _deposit(index: Index, tenor: Tenor, fixed: date) -> Growth:
    """The deposit that a fixing prices. One for months that starts at a month's end also ends at one."""
    calendar = Calendar((index.centre,))
    start = calendar.shift(fixed, index.deposit_lag)
    if tenor.days:
        end = calendar.following(tenor.after(start))
    elif calendar.next(start).month != start.month:
        end = calendar.previous(MONTH.after(start.replace(day=1), tenor.months + 1))
    else:
        end = Adjustment(Convention.MODIFIED_FOLLOWING, calendar.centres)(tenor.after(start))
    return Growth(index.series_of(tenor), start, end)
