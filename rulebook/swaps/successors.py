"""A period's rate once its index has a successor (1.8.2 (3), 1.8.4 (2); 4.2.5 (1) (e) of 2018)."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction
from functools import reduce
from itertools import combinations
from math import prod

from rulebook.calendars import Calendars
from rulebook.swaps.fixings import Fixing, Fixings
from rulebook.swaps.indices import Style, index_named
from rulebook.swaps.ladders import Linear
from rulebook.swaps.observables import Observable, rounded_rate
from rulebook.swaps.overnight import CompoundedRate
from rulebook.swaps.periods import Period
from rulebook.swaps.terms import FloatingRate, Successor

# A term rate's coupon has no payment lag, so its successor is observed this many business days earlier.
OBSERVATION_SHIFT = 2


@dataclass(frozen=True, slots=True)
class SuccessorRate(Observable):
    """The spread is part of the rate, so it compounds wherever the leg's periods do (1.8.2 (7) (ii))."""

    compounded: CompoundedRate
    spread: Decimal

    @property
    def years(self) -> Fraction:
        return Fraction((self.compounded.end - self.compounded.start).days, self.compounded.index.basis)

    def fixings(self) -> list[Fixing]:
        return self.compounded.fixings()

    def value(self, fixings: Fixings) -> Fraction:
        return self.compounded.value(fixings) + Fraction(self.spread)

    def estimate(self, fixings: Fixings) -> Linear:
        return self.compounded.estimate(fixings).times(1, plus=float(self.spread))


@dataclass(frozen=True, slots=True)
class SplicedRate(Observable):
    """A period in which an overnight index ceases: what grew at it goes on growing at its successor.

    90 days at 4 % and 90 at 2 % grow by 1.01 x 1.005, which is 3.01 %.
    """

    parts: tuple[SuccessorRate, ...]

    @property
    def years(self) -> Fraction:
        return sum((part.years for part in self.parts), Fraction())

    def fixings(self) -> list[Fixing]:
        return [fixing for part in self.parts for fixing in part.fixings()]

    def value(self, fixings: Fixings) -> Fraction:
        grown = prod(1 + part.value(fixings) * part.years for part in self.parts)
        return rounded_rate((grown - 1) / self.years, self.parts[-1].compounded.index.places)

    def estimate(self, fixings: Fixings) -> Linear:
        return reduce(Linear.added_to, self._interest(fixings)).times(float(1 / self.years))

    def products(self, fixings: Fixings) -> list[tuple[Linear, ...]]:
        interest, per_year = self._interest(fixings), Linear(float(1 / self.years))
        sizes = range(2, len(interest) + 1)
        return [(per_year, *some) for size in sizes for some in combinations(interest, size)]

    def _interest(self, fixings: Fixings) -> list[Linear]:
        return [part.estimate(fixings).times(float(part.years)) for part in self.parts]


def succeeded(rate: Observable, period: Period, terms: FloatingRate, calendars: Calendars) -> Observable:
    """Every fixing for a day before the cessation stands."""
    (first, *later), start, end = terms.successors, period.start, period.end
    if all(fixing.day < first.since for fixing in rate.fixings()):
        return rate
    if index_named(terms.index).style is Style.OVERNIGHT:
        first, later = Successor(terms.index, Decimal(0), start), [first, *later]
    else:
        calendar = calendars.of(index_named(first.index).centre)
        start = calendar.shift(start, -OBSERVATION_SHIFT)
        end = max(calendar.shift(end, -OBSERVATION_SHIFT), calendar.next(start))
    parts = tuple(_parts([first, *later], start, end, calendars))
    return SplicedRate(parts) if len(parts) > 1 else parts[0]


def _parts(line: list[Successor], start: date, end: date, calendars: Calendars) -> Iterator[SuccessorRate]:
    """Each index runs until the next takes over, with the spreads of all up to itself."""
    spread = Decimal(0)
    for each, successor in zip(line, [*line[1:], None], strict=True):
        index, spread = index_named(each.index), spread + each.spread
        calendar = calendars.of(index.centre)
        until = min(calendar.following(successor.since), end) if successor else end
        if start < until:
            yield SuccessorRate(CompoundedRate(index, start, until, calendar), spread)
            start = until
