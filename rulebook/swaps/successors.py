"""A period's rate once its index has a successor (1.8.2 (3), 1.8.4 (2); 4.2.5 (1) (e) of 2018)."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from rulebook.calendars import Calendars
from rulebook.swaps.fixings import Fixing, Fixings
from rulebook.swaps.indices import Style, index_named
from rulebook.swaps.ladders import Linear
from rulebook.swaps.observables import Observable
from rulebook.swaps.overnight import CompoundedRate
from rulebook.swaps.periods import Period
from rulebook.swaps.terms import FloatingRate

# A term rate's coupon has no payment lag, so its successor is observed this many business days earlier.
OBSERVATION_SHIFT = 2


@dataclass(frozen=True, slots=True)
class SuccessorRate(Observable):
    """The spread is part of the rate, so it compounds wherever the ceased index did (1.8.2 (7) (ii))."""

    compounded: CompoundedRate
    spread: Decimal

    def fixings(self) -> list[Fixing]:
        return self.compounded.fixings()

    def value(self, fixings: Fixings) -> Fraction:
        return self.compounded.value(fixings) + Fraction(self.spread)

    def estimate(self, fixings: Fixings) -> Linear:
        return self.compounded.estimate(fixings).times(1, plus=float(self.spread))


def succeeded(rate: Observable, period: Period, terms: FloatingRate, calendars: Calendars) -> Observable:
    """A period keeps its rate if all its fixings come before the cessation, and else goes over as a whole."""
    spread = Decimal(0)
    for successor in terms.successors:
        if all(fixing.day < successor.since for fixing in rate.fixings()):
            break
        index, start, end = index_named(successor.index), period.start, period.end
        calendar = calendars.of(index.centre)
        if index_named(terms.index).style is Style.TERM:
            start = calendar.shift(start, -OBSERVATION_SHIFT)
            end = max(calendar.shift(end, -OBSERVATION_SHIFT), calendar.next(start))
        spread += successor.spread
        rate = SuccessorRate(CompoundedRate(index, start, end, calendar), spread)
    return rate
