"""Historical stress scenarios, read from the house's own market history."""

from dataclasses import asdict
from datetime import date

from clearing.market.history import history_before
from clearing.risk.models import StressScenario
from rulebook.errors import Refused
from rulebook.history import History
from rulebook.stress import Shock, extreme_periods


def between(name: str, first: date, last: date, today: date) -> StressScenario:
    """Unsaved."""
    if first >= last:
        raise Refused("The last day must come after the first.")
    history = history_before(today)
    for day in (first, last):
        if day not in history.days:
            nearest = min(history.days, key=lambda each: abs(each - day), default=None)
            hint = f"The nearest day that has them is {nearest}." if nearest else "Load them first."
            raise Refused(f"The history lacks the exchange rates or curves of {day}. {hint}")
    return _scenario(name, history, history.days.index(first), history.days.index(last))


def extremes(today: date) -> list[StressScenario]:
    """Unsaved, and named by their dates, so that a new record makes a new scenario."""
    history = history_before(today)
    return [
        _scenario(f"{what}, to {history.days[last]}", history, first, last)
        for (first, last), what in extreme_periods(history.factors, history.levels).items()
    ]


def _scenario(name: str, history: History, first: int, last: int) -> StressScenario:
    shock = Shock.of(history.factors, history.levels[last] - history.levels[first])
    return StressScenario(
        name=name, first_day=history.days[first], last_day=history.days[last], moves=asdict(shock)
    )
