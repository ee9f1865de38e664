"""The 1,000 five-day market moves behind Additional Margin. docs/market-data.md explains the method."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from rulebook.currencies import CLS_CURRENCIES
from rulebook.curve_table import CURVES, OIS_CURVES, Kind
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
FACTORS = len(FX_BOOK)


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


def factor_levels(market: Market, factors: Sequence[Factor] = FX_BOOK) -> list[float]:
    """One day's row of the history from which scenarios are drawn."""
    return [
        market.curve(name).zero_rate(term) if term else float(np.log(float(market.spot(name[:3]))))
        for name, term in factors
    ]


def draw_scenarios(days: Sequence[date], levels: Vector, factors: tuple[Factor, ...] = FX_BOOK) -> Scenarios:
    """Scenarios from a history of factor levels, oldest first.

    A factor may be NaN on any but the last `HISTORY_NEEDED` days, if all of its curve's factors are.
    """
    if len(days) < HISTORY_NEEDED:
        raise MissingMarketData(
            f"Margin needs {HISTORY_NEEDED} days on which EUR/USD, GBP/USD and the three discount curves "
            f"all have a daily value, and there are {len(days)}."
        )
    changes = np.diff(levels, axis=0)
    gappy = np.isnan(changes).any(axis=0)
    filtered = np.empty((FILTERED, len(factors)))
    filtered[:, ~gappy] = _filtered(changes[:, ~gappy])
    if gappy.any():
        filtered[:, gappy] = _filtered(changes[1 - HISTORY_NEEDED :, gappy])

    moves = _over_holding_period(changes)
    rows = _stressed_rows(_turbulence(moves, factors))
    ends = days[HOLDING_DAYS:]
    return Scenarios(
        days=(*ends[-FILTERED:], *(ends[row] for row in rows)),
        moves=np.vstack([filtered, _with_stand_ins(moves, rows, factors) if gappy.any() else moves[rows]]),
        factors=factors,
    )


def _filtered(changes: Vector) -> Vector:
    volatility = _volatility(changes)
    standardised = np.divide(changes, volatility[:-1], out=np.zeros_like(changes), where=volatility[:-1] > 0)
    return np.asarray(_over_holding_period(standardised)[-FILTERED:] * volatility[-1])


def _volatility(changes: Vector) -> Vector:
    """Each factor's volatility as known before each change, and in a last row, as known now."""
    variance = np.empty((len(changes) + 1, changes.shape[1]))
    variance[0] = np.mean(changes[:WARM_UP] ** 2, axis=0)
    for row, change in enumerate(changes):
        variance[row + 1] = DECAY * variance[row] + (1 - DECAY) * change**2
    # A rate that stood still for months would turn its next step into an endless number of deviations.
    floor = np.mean(changes[-FILTERED:] ** 2, axis=0) / 4
    return np.asarray(np.sqrt(np.maximum(variance, floor)))


def _over_holding_period(daily: Vector) -> Vector:
    windows = np.lib.stride_tricks.sliding_window_view(daily, HOLDING_DAYS, axis=0)
    return np.asarray(windows.sum(axis=2))


def _turbulence(moves: Vector, factors: Sequence[Factor]) -> Vector:
    """How much the exchange rates moved or, without any, the discount curves, each against its own habit."""
    if rates := [column for column, factor in enumerate(factors) if not factor.term]:
        return np.asarray((moves[:, rates] ** 2).sum(axis=1))
    squares = moves[:, [factor.name in OIS_CURVES.values() for factor in factors]] ** 2
    usual = np.nanmean(squares, axis=0)
    scaled = squares / np.where(usual > 0, usual, 1)
    return np.asarray(np.nansum(scaled, axis=1) / np.maximum(np.isfinite(scaled).sum(axis=1), 1))


def _stressed_rows(turbulence: Vector) -> list[int]:
    """The rows of the most turbulent periods that do not overlap."""
    by_period = np.convolve(turbulence, np.ones(STRESS_PERIOD), mode="valid")
    rows: list[int] = []
    while len(rows) < STRESSED:
        start = int(by_period.argmax())
        rows += range(start, start + STRESS_PERIOD)
        by_period[max(start - STRESS_PERIOD + 1, 0) : start + STRESS_PERIOD] = -np.inf
    return sorted(rows)


def _with_stand_ins(moves: Vector, rows: list[int], factors: Sequence[Factor]) -> Vector:
    """The stressed moves. A curve that has none for a day must not pass for one that was calm.

    It moves as its currency's discount curve did. That curve itself, and an inflation curve, take their own
    most turbulent moves.
    """
    stressed = moves[rows]
    column_of = {factor: column for column, factor in enumerate(factors)}
    lacking = {factor.name for factor, column in column_of.items() if np.isnan(stressed[:, column]).any()}
    leaders = {name: _leader(name, column_of) for name in lacking}
    for name in sorted(lacking, key=lambda name: leaders[name] != name):
        own = {factor: column for factor, column in column_of.items() if factor.name == name}
        columns = list(own.values())
        if leaders[name] == name:
            known = moves[~np.isnan(moves[:, columns[0]])][:, columns]
            stand_in = known[_stressed_rows((known**2).sum(axis=1))]
        else:
            stand_in = stressed[:, [column_of[Factor(leaders[name], factor.term)] for factor in own]]
        stressed[:, columns] = np.where(np.isnan(stressed[:, columns]), stand_in, stressed[:, columns])
    return stressed


def _leader(name: str, factors: Iterable[Factor]) -> str:
    spec, present = CURVES[name], {factor.name for factor in factors}
    candidates = () if spec.kind is Kind.INFLATION else (spec.currency, OIS_CURVES[spec.currency])
    return next((each for each in candidates if each in present), name)
