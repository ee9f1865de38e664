"""How often the value at risk would have covered plain positions, going through a history day by day."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal

import numpy as np

from rulebook.currencies import CLS_CURRENCIES, Pair
from rulebook.errors import MissingMarketData
from rulebook.flows import Flow
from rulebook.margin import Risk, value_at_risk
from rulebook.market import Market
from rulebook.parameters import Parameters
from rulebook.scenario_drawing import draw_scenarios, factor_levels
from rulebook.scenarios import HISTORY_NEEDED, HOLDING_DAYS
from rulebook.series import Reading, pillar_name

_RATES = ("EURUSD", "EURGBP", "GBPUSD")
_NO_INTEREST = {pillar_name(currency, "1Y"): Decimal(0) for currency in CLS_CURRENCIES}
_NOTIONAL = Decimal(100_000_000)
_TERM = timedelta(days=30)


@dataclass(frozen=True, slots=True)
class Held:
    """One position over one holding period. Both figures are shares of its value on the first day."""

    position: str
    day: date
    margin: float
    loss: float

    @property
    def breached(self) -> bool:
        return self.loss > self.margin


def daily_markets(readings: Iterable[Reading]) -> list[Market]:
    """One for each day that has both exchange rates, oldest first. The curves are flat and stand still."""
    quotes: defaultdict[date, dict[str, Decimal]] = defaultdict(dict)
    for reading in readings:
        if reading.name in _RATES and reading.time is None:
            quotes[reading.date][reading.name] = reading.value
    complete = (day for day in sorted(quotes) if "EURUSD" in quotes[day] and len(quotes[day]) > 1)
    return [Market(day, quotes[day] | _NO_INTEREST) for day in complete]


def replay(markets: list[Market], first: date, last: date, parameters: Parameters) -> Iterator[Held]:
    """Long and short in each pair. As in the house, a day's scenarios know only the days before it."""
    days = [market.day for market in markets]
    rows = [row for row, day in enumerate(days[:-HOLDING_DAYS]) if first <= day <= last]
    if not rows:
        raise MissingMarketData(
            f"No day from {first} to {last} has EUR/USD, GBP/USD and five more days of both."
        )
    if rows[0] < HISTORY_NEEDED:
        raise MissingMarketData(
            f"Margin needs {HISTORY_NEEDED} days of both rates before {days[rows[0]]}, not {rows[0]}."
        )
    levels = np.array([factor_levels(market) for market in markets])
    for row in rows:
        start, end = markets[row], markets[row + HOLDING_DAYS]
        scenarios = draw_scenarios(days[:row], levels[:row])
        for pair in Pair:
            bought = [Flow(start.day + _TERM, pair.base, _NOTIONAL)]
            risk = Risk.of(bought, start, scenarios)
            gain = float(end.spot(pair.base) / start.spot(pair.base) - 1)
            for side, sign in (("Long", 1), ("Short", -1)):
                margin = value_at_risk(sign * risk.profit_and_loss, parameters) / risk.value
                yield Held(f"{side} {pair.label}", start.day, margin, -sign * gain)
