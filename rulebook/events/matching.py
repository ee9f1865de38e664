"""Sorting one account's swaps into sets with the same trade criteria, and netting each (2.6, 4.8)."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping
from datetime import date
from typing import NamedTuple

from rulebook.calendars import Calendars
from rulebook.events.netting import Level, Method, net
from rulebook.events.parts import notional_of
from rulebook.events.shapes import Swap, net_fees
from rulebook.swaps.terms import AnySwap


class Netted(NamedTuple):
    """What is started has the dates of the first that is ended."""

    ended: list[int]
    started: list[Swap]


class Matcher:
    """It resolves each shape once, however many swaps and accounts have it."""

    def __init__(self, calendars: Calendars) -> None:
        self._calendars = calendars
        self._shapes: dict[AnySwap, int] = {}
        self._futures: dict[Hashable, int] = {}
        self._future_of: dict[tuple[int, date, date], int] = {}

    def net(self, swaps: Mapping[int, Swap], level: Level, method: Method) -> list[Netted]:
        """`swaps` are by id, and the lowest is the oldest."""
        sets: defaultdict[Hashable, dict[int, Swap]] = defaultdict(dict)
        for key, swap in swaps.items():
            sets[self._criteria(swap, level)][key] = swap
        blend = level is Level.ANY_FIXED_RATE
        return [each for alike in sets.values() if len(alike) > 1 for each in self._net(alike, method, blend)]

    def _criteria(self, swap: Swap, level: Level) -> Hashable:
        shape = self._shapes.setdefault(swap.shape, len(self._shapes))
        known = shape, swap.instructed_through, swap.bilateral_until
        if known not in self._future_of:
            self._future_of[known] = self._futures.setdefault(
                swap.future(self._calendars), len(self._futures)
            )
        return shape if level is Level.SAME_HISTORY else None, self._future_of[known]

    def _net(self, swaps: dict[int, Swap], method: Method, blend: bool) -> Iterator[Netted]:
        """Unpaid fees go with what is left. If nothing would be, their swaps wait until they are paid."""
        currency = notional_of(next(iter(swaps.values())).terms).currency
        for ended, lines in net(
            {key: each.line for key, each in swaps.items()}, method, currency, blend=blend
        ):
            fees = {key: swaps[key].unpaid_fees(self._calendars) for key in ended}
            owed = net_fees(fee for own in fees.values() for fee in own)
            if lines or not owed:
                ended.sort(key=lambda key: swaps[key].bilateral_until)
                model = swaps[ended[0]]
                yield Netted(ended, [model.like(line, () if n else owed) for n, line in enumerate(lines)])
            elif without_fees := {key: swaps[key] for key in ended if not fees[key]}:
                yield from self._net(without_fees, method, blend)
