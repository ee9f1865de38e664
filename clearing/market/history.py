"""Margin scenarios from the stored daily values."""

from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal
from hashlib import sha256
from itertools import groupby

import numpy as np
from django.db.models import QuerySet

from clearing.market.models import Observation, ScenarioSet
from rulebook.currencies import CLS_CURRENCIES
from rulebook.errors import MissingMarketData
from rulebook.market import Market
from rulebook.scenarios import FACTORS, Scenarios, draw_scenarios, factor_levels

_FX_SERIES = ("EURUSD", "EURGBP", "GBPUSD")
_SERIES = rf"^({'|'.join(_FX_SERIES)}|({'|'.join(CLS_CURRENCIES)})-ZERO-.*)$"
# Long enough for any market's holidays. A curve that stood still for longer would pass for one without risk.
_CARRIED_FOR = timedelta(days=7)


def scenario_set_for(day: date) -> ScenarioSet:
    """The scenarios from all that was published for the days before this one."""
    daily = Observation.objects.filter(time=None, date__lt=day)
    # Values are only ever added, so the newest row and the latest date identify the whole history.
    newest = daily.order_by("-id").values_list("id", flat=True).first()
    latest = daily.order_by("-date").values_list("date", flat=True).first()
    digest = sha256(f"{newest} {latest}".encode()).hexdigest()
    if found := ScenarioSet.objects.filter(digest=digest).first():
        return found
    history = dict(factor_history(daily))
    days = list(history)
    scenarios = draw_scenarios(days, np.array(list(history.values())))
    return ScenarioSet.objects.get_or_create(
        digest=digest,
        defaults={
            "history_from": days[0],
            "history_to": days[-1],
            "days": [each.isoformat() for each in scenarios.days],
            "moves": scenarios.moves.tobytes(),
        },
    )[0]


def scenarios_of(stored: ScenarioSet) -> Scenarios:
    days = tuple(map(date.fromisoformat, stored.days))
    return Scenarios(days, np.frombuffer(stored.moves).reshape(len(days), FACTORS))


def factor_history(daily: QuerySet[Observation]) -> Iterator[tuple[date, list[float]]]:
    """A row for each day with both FX rates. A curve point keeps its value over its own market's holidays."""
    rows = daily.filter(name__regex=_SERIES).order_by("date").values_list("date", "name", "value")
    latest: dict[str, tuple[date, Decimal]] = {}
    for day, values in groupby(rows.iterator(chunk_size=20_000), key=lambda row: row[0]):
        latest |= {name: (day, value) for _, name, value in values}
        quotes = {
            name: value
            for name, (dated, value) in latest.items()
            if dated == day or (name not in _FX_SERIES and day - dated <= _CARRIED_FOR)
        }
        try:
            yield day, factor_levels(Market(day, quotes))
        except MissingMarketData:
            continue
