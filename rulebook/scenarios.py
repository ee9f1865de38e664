"""The 1,000 five-day market moves behind Additional Margin. docs/market-data.md explains the method."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date

import numpy as np
from numpy.typing import NDArray

from rulebook.currencies import CLS_CURRENCIES
from rulebook.errors import MissingMarketData
from rulebook.flows import Flow
from rulebook.market import Market

Vector = NDArray[np.float64]

HOLDING_DAYS = 5
FILTERED = 750
STRESSED = 250
STRESS_PERIOD = 50
DECAY = 0.97
WARM_UP = 45
HISTORY_NEEDED = WARM_UP + FILTERED + HOLDING_DAYS

# The risk factors, in the order of the columns: the log of each dollar rate, then each curve at these terms.
FX_FACTORS = ("EUR", "GBP")
TERMS = (1 / 12, 0.25, 0.5, 1.0, 2.0)
FACTORS = len(FX_FACTORS) + len(CLS_CURRENCIES) * len(TERMS)


@dataclass(frozen=True)
class Scenarios:
    """One row of factor moves for each scenario, the filtered ones first, with the day on which it ended."""

    days: tuple[date, ...]
    moves: Vector
    _returns: dict[tuple[str, float], Vector] = field(default_factory=dict, init=False, repr=False)

    def profit_and_loss(self, flows: Iterable[Flow], market: Market) -> Vector:
        """What the flows after today gain in each scenario, in dollars."""
        total = np.zeros(len(self.days))
        for day, currency, amount in flows:
            if day > market.day:
                value = float(amount * market.unit_value(currency, day))
                total += value * self._return_on(currency, market.years_to(day))
        return total

    def _return_on(self, currency: str, years: float) -> Vector:
        """The share by which a payment's dollar value changes in each scenario."""
        if (currency, years) not in self._returns:
            with np.errstate(over="raise"):
                self._returns[currency, years] = np.expm1(self.moves @ _sensitivities(currency, years))
        return self._returns[currency, years]


def _sensitivities(currency: str, years: float) -> Vector:
    """How the log of a payment's dollar value follows each factor."""
    weights = np.zeros(FACTORS)
    if currency in FX_FACTORS:
        weights[FX_FACTORS.index(currency)] = 1
    first = len(FX_FACTORS) + CLS_CURRENCIES.index(currency) * len(TERMS)
    for offset, unit in enumerate(np.eye(len(TERMS))):
        weights[first + offset] = -years * np.interp(years, TERMS, unit)
    return weights


def factor_levels(market: Market) -> list[float]:
    """One day's row of the history from which scenarios are drawn."""
    if missing := [currency for currency in CLS_CURRENCIES if currency not in market.curves]:
        raise MissingMarketData(f"There is no {missing[0]} discount curve on {market.day}.")
    return [
        *(float(np.log(float(market.spot(currency)))) for currency in FX_FACTORS),
        *(market.curves[currency].zero_rate(term) for currency in CLS_CURRENCIES for term in TERMS),
    ]


def draw_scenarios(days: Sequence[date], levels: Vector) -> Scenarios:
    """Scenarios from a history of factor levels, oldest first. The first two columns choose the stress."""
    if len(days) < HISTORY_NEEDED:
        raise MissingMarketData(
            f"Margin needs {HISTORY_NEEDED} days on which EUR/USD, GBP/USD and the three discount curves "
            f"all have a daily value, and there are {len(days)}."
        )
    changes = np.diff(levels, axis=0)
    volatility = _volatility(changes)
    standardised = np.divide(changes, volatility[:-1], out=np.zeros_like(changes), where=volatility[:-1] > 0)
    filtered = _over_holding_period(standardised)[-FILTERED:] * volatility[-1]

    moves = _over_holding_period(changes)
    ends = days[HOLDING_DAYS:]
    stressed = _stressed_rows(moves[:, : len(FX_FACTORS)])
    return Scenarios(
        days=(*ends[-FILTERED:], *(ends[row] for row in stressed)),
        moves=np.vstack([filtered, moves[stressed]]),
    )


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


def _stressed_rows(fx_moves: Vector) -> list[int]:
    """The rows of the most turbulent periods that do not overlap."""
    turbulence = np.convolve((fx_moves**2).sum(axis=1), np.ones(STRESS_PERIOD), mode="valid")
    rows: list[int] = []
    while len(rows) < STRESSED:
        start = int(turbulence.argmax())
        rows += range(start, start + STRESS_PERIOD)
        turbulence[max(start - STRESS_PERIOD + 1, 0) : start + STRESS_PERIOD] = -np.inf
    return sorted(rows)
