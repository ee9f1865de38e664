"""The markets in which rungs are valued: today's, or many moves away from it at once."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from rulebook.curve_table import CURVES, Kind
from rulebook.curves import Vector
from rulebook.market import Market
from rulebook.scenarios import Scenarios
from rulebook.stress import Shock

BASIS_POINT = 1e-4

ByTerm = Callable[[str, Vector], Vector]


class Moves(NamedTuple):
    """The methods of `Market` with these names, giving a row for each move and a column for each term."""

    size: int
    discount_factors: ByTerm
    unit_values: ByTerm

    @classmethod
    def to(cls, market: Market) -> "Moves":
        """One jump to a market, in which no time passes."""
        return cls(
            1,
            lambda curve, terms: market.discount_factors(curve, terms)[None],
            lambda currency, terms: market.unit_values(currency, terms)[None],
        )

    @classmethod
    def historical(cls, market: Market, scenarios: Scenarios) -> "Moves":
        return cls(
            len(scenarios.days),
            partial(scenarios.discount_factors, market),
            partial(scenarios.unit_values, market),
        )

    @classmethod
    def shocked(cls, market: Market, shocks: Sequence[Shock]) -> "Moves":
        """A currency's shock moves all its interest rates. An inflation curve moves only if it is named."""

        def discount_factors(curve: str, terms: Vector) -> Vector:
            name = curve if CURVES[curve].kind is Kind.INFLATION else CURVES[curve].currency
            changes = np.array([shock.rate_move(name, terms) for shock in shocks]) * BASIS_POINT
            return np.asarray(market.discount_factors(curve, terms) * np.exp(-changes * terms))

        def unit_values(currency: str, terms: Vector) -> Vector:
            returns = np.array([shock.returns(currency, terms) for shock in shocks])
            return np.asarray(market.unit_values(currency, terms) * (1 + returns))

        return cls(len(shocks), discount_factors, unit_values)
