"""Made-up quotes that lead from one ECB reference rate to the next. A day always gets the same ones."""

from bisect import bisect_left
from datetime import date, time
from decimal import Decimal
from functools import cache, lru_cache

import numpy as np

from demo.curves import INDEX_CURVES
from demo.history import exchange_rates, illustrative_curves
from demo.sample import rates
from rulebook.calendars import ONE_DAY, Calendars
from rulebook.series import Reading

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


def curves(day: date) -> list[Reading]:
    """The day's points on the curves that the history began."""
    return list(illustrative_curves([*_days_before(day), day], since=day, curves=INDEX_CURVES))


def fixings(day: date) -> list[Reading]:
    return list(rates.fixings(day, len(_days_before(day))))


def _days_before(day: date) -> list[date]:
    days = list(_reference_rates())
    return [*days[: bisect_left(days, day)], *_TARGET.open_days(days[-1] + ONE_DAY, day - ONE_DAY)]


def _other_rates(day: date) -> Rates:
    """The ECB's latest before this day, for the currencies in which only rate swaps are cleared."""
    known = exchange_rates(("USD", "CZK", "DKK", "HUF", "JPY", "NOK", "PLN", "SEK"), date(2026, 1, 1))
    return {each.name: each.value for each in known if each.date < day and each.name != "EURUSD"}


def closing_rates(day: date) -> Rates:
    """The ECB's latest rates, and from there a random walk."""
    known = max(each for each in _reference_rates() if each <= day)
    steps = sum((_moves(each).sum(axis=0) for each in _TARGET.open_days(known + ONE_DAY, day)), np.zeros(3))
    return _moved(_reference_rates()[known], steps)


@lru_cache(maxsize=4)
def quotes(day: date) -> list[Reading]:
    """Curve quotes and spreads in the morning, and the main exchange rates on each hour up to the close."""
    before, close = closing_rates(_TARGET.previous(day)), closing_rates(day)
    spots = {"EUR": before["EURUSD"], "GBP": before["EURUSD"] / before["EURGBP"]}
    morning = rates.curve_quotes(len(_days_before(day)), spots) | _other_rates(day)
    morning |= {name: Decimal(value) for name, value in _SPREADS.items()}
    found = [Reading(day, name, value, time(HOURS[0])) for name, value in morning.items()]

    whole_move = np.log([float(close[name] / before[name]) for name in _DAILY_VOLATILITY])
    walk = _moves(day).cumsum(axis=0)
    for index, hour in enumerate(HOURS):
        # A Brownian bridge: the walk is bent so that it ends on the close.
        moved = _moved(before, walk[index] + (index + 1) / len(HOURS) * (whole_move - walk[-1]))
        moved["GBPUSD"] = round(moved["EURUSD"] / moved.pop("EURGBP"), 6)
        found += [Reading(day, name, value, time(hour)) for name, value in moved.items()]
    return found


def _moves(day: date) -> np.ndarray:
    hourly = np.array(list(_DAILY_VOLATILITY.values())) / np.sqrt(len(HOURS))
    return np.random.default_rng(day.toordinal()).normal(scale=hourly, size=(len(HOURS), len(hourly)))


def _moved(start: Rates, log_moves: np.ndarray) -> Rates:
    return {
        name: Decimal(f"{float(start[name]) * np.exp(move):.5f}")
        for name, move in zip(_DAILY_VOLATILITY, log_moves, strict=True)
    }
