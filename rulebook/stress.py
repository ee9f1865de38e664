"""Stress scenarios, and what members would lose in them beyond their margin."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from math import expm1

import numpy as np

from rulebook.currencies import CLS_CURRENCIES, Pair
from rulebook.flows import Flow
from rulebook.market import Market
from rulebook.money import ZERO
from rulebook.scenarios import HOLDING_DAYS, Factor, Vector

# Terms are in months. A hypothetical scenario moves a curve at these two.
SHORT_END, LONG_END = 1, 120
_BASIS_POINT = 1e-4


@dataclass(frozen=True, slots=True)
class Shock:
    """A sudden move: in percent for a currency's dollar rate, and in basis points for its zero rates by term.

    Between two terms the move is interpolated, and beyond them it is flat. What is not named stands still.
    """

    exchange_rates: Mapping[str, float]
    curves: Mapping[str, Sequence[tuple[int, float]]]

    @classmethod
    def of(cls, factors: Sequence[Factor], moves: Vector) -> "Shock":
        """From the changes in the margin model's risk factors."""
        exchange_rates: dict[str, float] = {}
        curves: dict[str, list[tuple[int, float]]] = {}
        for (name, years), move in sorted(zip(factors, moves.tolist(), strict=True)):
            if not years:
                exchange_rates[name.removesuffix("USD")] = round(100 * expm1(move), 4)
            elif name in CLS_CURRENCIES:
                curves.setdefault(name, []).append((round(12 * years), round(move / _BASIS_POINT, 1)))
        return cls(exchange_rates, curves)

    def __str__(self) -> str:
        """Each curve by its shortest and longest term, as in "EUR/USD -12%, USD rates -75 to -50 bp"."""
        moves = [
            f"{code}/USD {round(move, 2):+g}%" for code, move in sorted(self.exchange_rates.items()) if move
        ]
        for currency, points in sorted(self.curves.items()):
            if any(move for _, move in points):
                ends = dict.fromkeys(f"{move:+g}" for _, move in (points[0], points[-1]))
                moves.append(f"{currency} rates {' to '.join(ends)} bp")
        return ", ".join(moves) or "Nothing moves"

    def rate_move(self, currency: str, years: Vector) -> Vector:
        """In basis points."""
        months, moves = zip(*self.curves.get(currency) or [(SHORT_END, 0.0)], strict=True)
        return np.asarray(np.interp(12 * years, months, moves))

    def returns(self, currency: str, years: Vector) -> Vector:
        """The share by which the dollar value of a payment changes, for each of these times to payment."""
        spot = 1 + self.exchange_rates.get(currency, 0.0) / 100
        return spot * np.exp(-self.rate_move(currency, years) * _BASIS_POINT * years) - 1


def extreme_periods(factors: Sequence[Factor], levels: Vector) -> dict[tuple[int, int], str]:
    """The first and last rows of the holding periods in which a rate rose or fell most, and what happened."""
    moves = dict(zip(factors, (levels[HOLDING_DAYS:] - levels[:-HOLDING_DAYS]).T, strict=True))
    series = {pair.label: moves[Factor(pair)] for pair in Pair}
    series["EUR/GBP"] = series["EUR/USD"] - series["GBP/USD"]
    series |= {f"{code} two-year rate": moves[Factor(code, 2.0)] for code in CLS_CURRENCIES}
    periods: dict[tuple[int, int], str] = {}
    for name, changes in series.items():
        for verb, signed in (("falls", -changes), ("rises", changes)):
            if (signed > 0).any():
                first = int(signed.argmax())
                periods.setdefault((first, first + HOLDING_DAYS), f"{name} {verb}")
    return periods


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
