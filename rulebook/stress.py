"""Stress scenarios, and what members would lose in them beyond their margin."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import timedelta
from decimal import Decimal
from math import log

import numpy as np

from rulebook.currencies import CLS_CURRENCIES, Pair
from rulebook.flows import Flow
from rulebook.market import Market
from rulebook.money import ZERO
from rulebook.scenarios import Vector

# Terms are in months. A hypothetical scenario moves a curve at two of them, and a historical one at all.
SHORT_END, LONG_END = 1, 120
_TERMS = (SHORT_END, 3, 6, 12, 24, 60, LONG_END, 360)
_BASIS_POINT = 1e-4


@dataclass(frozen=True, slots=True)
class Shock:
    """A sudden move: in percent for a currency's dollar rate, and in basis points for its zero rates by term.

    Between two terms the move is interpolated, and beyond them it is flat. What is not named stands still.
    """

    exchange_rates: Mapping[str, float]
    curves: Mapping[str, Sequence[tuple[int, float]]]

    @classmethod
    def between(cls, start: Market, end: Market) -> "Shock":
        def percent(currency: str) -> float:
            return round(100 * float(end.spot(currency) / start.spot(currency) - 1), 4)

        def basis_points(currency: str, months: int) -> float:
            move = _zero_rate(end, currency, months) - _zero_rate(start, currency, months)
            return round(move / _BASIS_POINT, 1)

        return cls(
            {pair.base: percent(pair.base) for pair in Pair},
            {each: [(months, basis_points(each, months)) for months in _TERMS] for each in CLS_CURRENCIES},
        )

    def rate_move(self, currency: str, years: Vector) -> Vector:
        """In basis points."""
        months, moves = zip(*self.curves.get(currency) or [(SHORT_END, 0.0)], strict=True)
        return np.asarray(np.interp(12 * years, months, moves))

    def returns(self, currency: str, years: Vector) -> Vector:
        """The share by which the dollar value of a payment changes, for each of these times to payment."""
        spot = 1 + self.exchange_rates.get(currency, 0.0) / 100
        return spot * np.exp(-self.rate_move(currency, years) * _BASIS_POINT * years) - 1


def _zero_rate(market: Market, currency: str, months: int) -> float:
    day = market.day + timedelta(days=months * 365 // 12)
    return -log(market.discount(currency, day)) / market.years_to(day)


def stressed_gains(flows: Iterable[Flow], market: Market, shocks: Sequence[Shock]) -> Vector:
    """What the flows after today gain under each shock, in dollars."""
    payments: defaultdict[str, list[tuple[float, float]]] = defaultdict(list)
    for day, currency, amount in flows:
        if day > market.day:
            payments[currency].append(
                (float(amount * market.unit_value(currency, day)), market.years_to(day))
            )
    gains = np.zeros(len(shocks))
    for currency, own in payments.items():
        values, years = np.array(own).T
        gains += [values @ shock.returns(currency, years) for shock in shocks]
    return gains


def beyond_margin(pools: Iterable[tuple[Decimal, Decimal]]) -> Decimal:
    """A member's uncovered loss, from each pool's loss and margin. No pool's gain or margin helps another."""
    return sum((max(loss - margin, ZERO) for loss, margin in pools), ZERO)


def two_largest(uncovered: Mapping[str, Decimal]) -> list[str]:
    """The members whose default would cost the fund most in one scenario."""
    losing = [member for member in sorted(uncovered) if uncovered[member] > 0]
    return sorted(losing, key=lambda member: -uncovered[member])[:2]


def _curves(short: float, long: float, currencies: Iterable[str]) -> dict[str, list[tuple[int, float]]]:
    return {currency: [(SHORT_END, short), (LONG_END, long)] for currency in currencies}


# A new house's starting point, which its risk staff adopt and then change.
HYPOTHETICAL = {
    "Flight to the dollar": Shock({"EUR": -12, "GBP": -15}, _curves(-75, -50, ["USD"])),
    "Flight from the dollar": Shock({"EUR": 12, "GBP": 12}, _curves(100, 100, ["USD"])),
    "Euro crisis": Shock({"EUR": -15, "GBP": 2}, _curves(150, 100, ["EUR"])),
    "Sterling crisis": Shock({"EUR": 2, "GBP": -18}, _curves(200, 150, ["GBP"])),
    "All rates rise": Shock({}, _curves(150, 150, CLS_CURRENCIES)),
    "All rates fall": Shock({}, _curves(-150, -150, CLS_CURRENCIES)),
}
