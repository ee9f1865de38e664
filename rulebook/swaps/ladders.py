"""A payment that is not yet fixed, as a sum of weights times market quantities.

Only the weights depend on a trade's size. Rungs with the same currency, day, factors and divisors therefore
net across trades, and a scenario needs each distinct quantity once. A floating coupon of N is two rungs:
about N times the `Growth` of its period, and about -N.
"""

from collections.abc import Callable, Iterable
from datetime import date
from math import prod
from typing import NamedTuple


class Growth(NamedTuple):
    """What 1 grows to at an index: its forecast curve's discount factor at `start` over that at `end`.

    `start` lies just before the day of valuation while a fixing is awaited.
    """

    series: str
    start: date
    end: date


class FxForward(NamedTuple):
    """Dollars for one unit of the pair's base currency, as it will be fixed on one day for another."""

    series: str
    fixed: date
    delivery: date


class PriceLevel(NamedTuple):
    """A price index for the month that starts on that day."""

    series: str
    month: date


Quantity = Growth | FxForward | PriceLevel
Forecast = Callable[[Quantity], float]


class Linear(NamedTuple):
    """A constant plus each slope times its quantity."""

    constant: float
    parts: tuple[tuple[float, Quantity], ...] = ()

    @classmethod
    def of(cls, quantity: Quantity) -> "Linear":
        return cls(0.0, ((1.0, quantity),))

    def times(self, factor: float, plus: float = 0.0) -> "Linear":
        parts = tuple((slope * factor, quantity) for slope, quantity in self.parts)
        return Linear(self.constant * factor + plus, parts)

    def added_to(self, other: "Linear") -> "Linear":
        return Linear(self.constant + other.constant, self.parts + other.parts)

    def value(self, forecast: Forecast) -> float:
        return self.constant + sum(slope * forecast(quantity) for slope, quantity in self.parts)


class Rung(NamedTuple):
    """The weight, times every factor, over every divisor."""

    weight: float
    factors: tuple[Linear, ...] = ()
    divisors: tuple[Linear, ...] = ()

    def value(self, forecast: Forecast) -> float:
        above = prod(factor.value(forecast) for factor in self.factors)
        return self.weight * above / prod(divisor.value(forecast) for divisor in self.divisors)


def rung(weight: float, factors: Iterable[Linear] = (), divisors: Iterable[Linear] = ()) -> Rung:
    """With whatever is already known moved into the weight."""
    factors, divisors = tuple(factors), tuple(divisors)
    weight *= prod(each.constant for each in factors if not each.parts)
    weight /= prod(each.constant for each in divisors if not each.parts)
    return Rung(weight, *(tuple(each for each in side if each.parts) for side in (factors, divisors)))


def multiplied_out(*factors: Linear) -> list[Rung]:
    """A product as rungs of bare quantities, which net whatever the trades' spreads and day counts."""
    rungs = [Rung(1.0)]
    for factor in factors:
        rungs = [Rung(each.weight * factor.constant, each.factors) for each in rungs if factor.constant] + [
            Rung(each.weight * slope, (*each.factors, Linear.of(quantity)))
            for each in rungs
            for slope, quantity in factor.parts
        ]
    return rungs
