"""The 1,000 five-day market moves behind Additional Margin, and what each does to a price."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from rulebook.currencies import CLS_CURRENCIES
from rulebook.curves import Vector as Vector
from rulebook.errors import MissingMarketData
from rulebook.flows import Flow
from rulebook.market import Market

HOLDING_DAYS = 5
FILTERED = 750
STRESSED = 250
STRESS_PERIOD = 50
DECAY = 0.97
WARM_UP = 45
HISTORY_NEEDED = WARM_UP + FILTERED + HOLDING_DAYS

FX_FACTORS = ("EUR", "GBP")
TERMS = (1 / 12, 0.25, 0.5, 1.0, 2.0)
ALL_TERMS = (*TERMS, 3.0, 5.0, 7.0, 10.0, 15.0, 20.0, 30.0, 50.0)


class Factor(NamedTuple):
    """A curve's zero rate at a term in years. At the term 0 it is the log of an exchange rate."""

    name: str
    term: float = 0.0


# All that FX depends on. The scenarios of currency products begin with these columns.
FX_BOOK = (
    *(Factor(f"{currency}USD") for currency in FX_FACTORS),
    *(Factor(currency, term) for currency in CLS_CURRENCIES for term in TERMS),
)


@dataclass(frozen=True)
class Scenarios:
    """One row of factor moves for each scenario, the filtered ones first, with the day on which it ended.

    The methods that take terms return one row for each scenario and one column for each term.
    """

    days: tuple[date, ...]
    moves: Vector
    factors: tuple[Factor, ...] = FX_BOOK
    _returns: dict[tuple[str, float], Vector] = field(default_factory=dict, init=False, repr=False)

    def profit_and_loss(self, flows: Iterable[Flow], market: Market) -> Vector:
        """What the flows after today gain in each scenario, in dollars."""
        total = np.zeros(len(self.days))
        for day, currency, amount in flows:
            if day > market.day:
                key = (currency, market.years_to(day))
                if key not in self._returns:
                    self._returns[key] = self._returns_on(currency, [key[1]])[:, 0]
                total += float(amount * market.unit_value(currency, day)) * self._returns[key]
        return total

    def discount_factors(self, market: Market, curve: str, terms: ArrayLike) -> Vector:
        """`Market.discount_factors` in each scenario."""
        factors = self._log_changes(curve, terms)
        np.exp(factors, out=factors)
        factors *= market.discount_factors(curve, terms)
        return factors

    def unit_values(self, market: Market, currency: str, terms: ArrayLike) -> Vector:
        """`Market.unit_values` in each scenario, where the exchange rate moves with the curve."""
        return np.asarray(market.unit_values(currency, terms) * (1 + self._returns_on(currency, terms)))

    def _returns_on(self, currency: str, terms: ArrayLike) -> Vector:
        """The share by which a payment's dollar value changes."""
        changes = self._log_changes(currency, terms)
        if currency != "USD":
            changes += self.moves[:, self._columns_of(f"{currency}USD")]
        with np.errstate(over="raise"):
            return np.expm1(changes)

    def _log_changes(self, curve: str, terms: ArrayLike) -> Vector:
        """A zero rate's move is linear between two factors' terms, and flat outside them."""
        columns, years = self._columns_of(curve), np.asarray(terms, dtype=float)
        known = [self.factors[column].term for column in columns]
        places = np.arange(len(known))
        weights = np.maximum(1 - np.abs(np.interp(years, known, places)[:, None] - places), 0)
        # Valuation reads one term's scenarios after another, so that is how they lie in memory.
        return np.asarray((weights * -years[:, None]) @ self.moves.T[columns]).T

    def _columns_of(self, name: str) -> list[int]:
        if name not in self._columns:
            raise MissingMarketData(
                f"Margin needs a daily value of {name} for the last {HISTORY_NEEDED} days, and it lacks them."
            )
        return self._columns[name]

    @cached_property
    def _columns(self) -> dict[str, list[int]]:
        columns: dict[str, list[int]] = {}
        for column, factor in sorted(enumerate(self.factors), key=lambda each: each[1]):
            columns.setdefault(factor.name, []).append(column)
        return columns
