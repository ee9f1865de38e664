"""Drawing the filtered and the stressed scenarios from history. docs/market-data.md explains the method."""

from collections.abc import Iterable, Sequence
from datetime import date

import numpy as np

from rulebook.curve_table import CURVES, OIS_CURVES, Kind
from rulebook.curves import Vector as Vector
from rulebook.errors import MissingMarketData
from rulebook.market import Market
from rulebook.scenarios import (
    DECAY,
    FILTERED,
    FX_BOOK,
    HISTORY_NEEDED,
    HOLDING_DAYS,
    STRESS_PERIOD,
    STRESSED,
    WARM_UP,
    Factor,
    Scenarios,
)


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
