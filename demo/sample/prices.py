"""Made-up quotes that lead from one ECB reference rate to the next. A day always gets the same ones."""

from datetime import date, time
from decimal import Decimal
from functools import cache, lru_cache

import numpy as np

from demo.history import exchange_rates, illustrative_curves
from rulebook.calendars import ONE_DAY, Calendars
from rulebook.series import SOFR, Reading, pillar_name

HOURS = range(7, 24)
_DAILY_VOLATILITY = {"EURUSD": 0.004, "EURGBP": 0.0025, "EURCHF": 0.002}
_SPREADS = {"SPREAD-EURUSD": "0.000055", "SPREAD-GBPUSD": "0.00001", "SPREAD-EURGBP": "0.000045"}
_TARGET = Calendars().house

Rates = dict[str, Decimal]


@cache
def _reference_rates() -> dict[date, Rates]:
    days: dict[date, Rates] = {}
    for reading in sorted(exchange_rates(), key=lambda reading: reading.date):
        days.setdefault(reading.date, {})[reading.name] = reading.value
    return days


def reference_rates(day: date) -> list[Reading]:
    """What the ECB published for the day, which is nothing once its data has ended."""
    return [Reading(day, name, value) for name, value in _reference_rates().get(day, {}).items()]


@lru_cache(maxsize=4)
def curves(day: date) -> list[Reading]:
    """The day's points on the curves that the history began."""
    days = [each for each in _reference_rates() if each < day]
    days += [*_TARGET.open_days(days[-1] + ONE_DAY, day - ONE_DAY), day]
    return [reading for reading in illustrative_curves(days) if reading.date == day]


def closing_rates(day: date) -> Rates:
    """The ECB's latest rates, and from there a random walk."""
    known = max(each for each in _reference_rates() if each <= day)
    steps = sum((_moves(each).sum(axis=0) for each in _TARGET.open_days(known + ONE_DAY, day)), np.zeros(3))
    return _moved(_reference_rates()[known], steps)


@lru_cache(maxsize=4)
def quotes(day: date) -> list[Reading]:
    """Curves, SOFR and spreads in the morning, and exchange rates on each hour up to the close."""
    morning = {reading.name: reading.value for reading in curves(day)}
    morning[SOFR] = round(morning[pillar_name("USD", "1M")], 2)
    morning |= {name: Decimal(value) for name, value in _SPREADS.items()}
    found = [Reading(day, name, value, time(HOURS[0])) for name, value in morning.items()]

    before, close = closing_rates(_TARGET.previous(day)), closing_rates(day)
    whole_move = np.log([float(close[name] / before[name]) for name in _DAILY_VOLATILITY])
    walk = _moves(day).cumsum(axis=0)
    for index, hour in enumerate(HOURS):
        # A Brownian bridge: the walk is bent so that it ends on the close.
        rates = _moved(before, walk[index] + (index + 1) / len(HOURS) * (whole_move - walk[-1]))
        rates["GBPUSD"] = round(rates["EURUSD"] / rates.pop("EURGBP"), 6)
        found += [Reading(day, name, value, time(hour)) for name, value in rates.items()]
    return found


def _moves(day: date) -> np.ndarray:
    hourly = np.array(list(_DAILY_VOLATILITY.values())) / np.sqrt(len(HOURS))
    return np.random.default_rng(day.toordinal()).normal(scale=hourly, size=(len(HOURS), len(hourly)))


def _moved(rates: Rates, log_moves: np.ndarray) -> Rates:
    return {
        name: Decimal(f"{float(rates[name]) * np.exp(move):.5f}")
        for name, move in zip(_DAILY_VOLATILITY, log_moves, strict=True)
    }
