"""Cash flows between the house and a member. Positive amounts are those that the member receives."""

from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from rulebook.currencies import Pair
from rulebook.money import ZERO


class Flow(NamedTuple):
    day: date
    currency: str
    amount: Decimal


def net_flows(flows: Iterable[Flow]) -> list[Flow]:
    """One for each day and currency in which they do not cancel."""
    sums: dict[tuple[date, str], Decimal] = {}
    for day, currency, amount in flows:
        sums[day, currency] = sums.get((day, currency), ZERO) + amount
    return [Flow(day, currency, amount) for (day, currency), amount in sums.items() if amount]


class Ladder:
    """Flows netted by pair, currency and day. Every product is linear, so this stands in for the trades."""

    def __init__(self, rungs: Iterable[tuple[Pair, Flow]] = ()) -> None:
        self._amounts: dict[tuple[Pair, str, date], Decimal] = {}
        self._nets: dict[tuple[str, date], Decimal] = {}
        for pair, flow in rungs:
            self.add(pair, [flow])

    def add(self, pair: Pair, flows: Iterable[Flow]) -> None:
        for day, currency, amount in flows:
            self._amounts[pair, currency, day] = self.amount(pair, currency, day) + amount
            self._nets[currency, day] = self.net(currency, day) + amount

    def plus(self, pair: Pair, flows: Iterable[Flow]) -> "Ladder":
        ladder = Ladder()
        ladder._amounts, ladder._nets = self._amounts.copy(), self._nets.copy()
        ladder.add(pair, flows)
        return ladder

    def amount(self, pair: Pair, currency: str, day: date) -> Decimal:
        return self._amounts.get((pair, currency, day), ZERO)

    def net(self, currency: str, day: date) -> Decimal:
        """The amount over all pairs."""
        return self._nets.get((currency, day), ZERO)

    def __iter__(self) -> Iterator[tuple[Pair, Flow]]:
        for (pair, currency, day), amount in self._amounts.items():
            yield pair, Flow(day, currency, amount)
