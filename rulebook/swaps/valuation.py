"""What rungs are expected to pay and what that is worth (2.1.6, 4.1.5), for all moves at once."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date
from functools import partial

import numpy as np
from numpy.typing import NDArray

from rulebook.calendars import ONE_DAY, Calendars
from rulebook.currencies import Pair
from rulebook.curve_table import FIXINGS, forecast_curve
from rulebook.curves import Vector
from rulebook.flows import Flow
from rulebook.market import Market
from rulebook.money import payable
from rulebook.segments import Segment
from rulebook.swaps.fixings import Fixings
from rulebook.swaps.indices import BY_SERIES, Style
from rulebook.swaps.moves import Moves
from rulebook.swaps.overnight import Realised
from rulebook.swaps.rungs import NAMES, NOTHING, ROW, RUNG, Rungs

Days = NDArray[np.int32]

# Rungs times moves that are worked on at once, which keeps the arrays near the processor.
_CELLS = 250_000


class Valuer:
    """Arrays have a row for each rung and a column for each move.

    A rung keeps an overnight rate's growth over its whole period. The nights that have passed are put in
    here, so that a running period need not be resolved again each day.
    """

    def __init__(self, market: Market, calendars: Calendars) -> None:
        self.market, self.calendars = market, calendars
        self.today = Moves.to(market)
        self._realised: dict[str, Realised] = {}

    def value_apart(self, stored: Sequence[bytes], segment: Segment, moves: Moves | None = None) -> Vector:
        """A row for each of some stored `Rungs`, none of which is empty."""
        rungs, moves = Rungs.read(*stored), moves or self.today
        first_rows = np.cumsum([0, *map(len, stored[:-1])]) // ROW.itemsize
        values = np.concatenate(list(self._values(rungs, segment, moves)))
        return np.asarray(np.add.reduceat(values, np.searchsorted(rungs.starts, first_rows)))

    def value(self, rungs: Rungs, segment: Segment, moves: Moves | None = None) -> Vector:
        """For each move, in the segment's currency. What is due by today is worth nothing."""
        moves = moves or self.today
        return sum((each.sum(axis=0) for each in self._values(rungs, segment, moves)), np.zeros(moves.size))

    def value_each(self, parts: Sequence[Rungs], segment: Segment, *moves: Moves) -> list[Vector]:
        """For each set of moves, a row for each part. A rung that several of them hold is valued once."""
        shared, weights = Rungs.shared_by(parts)
        found = []
        for each in moves:
            total, done = np.zeros((len(parts), each.size)), 0
            for values in self._values(shared, segment, each):
                total += weights[:, done : (done := done + len(values))] @ values
            found.append(total)
        return found

    def expected_flows(self, rungs: Rungs) -> list[Flow]:
        """One for each day and currency."""
        if not rungs:
            return []
        due, place = np.unique(rungs.heads[["day", "currency"]], return_inverse=True)
        amounts = np.bincount(place, self._amounts(rungs, self.today)[:, 0])
        return [
            Flow(date.fromordinal(day), NAMES[code], payable(round(amount, 4), NAMES[code]))
            for (day, code), amount in zip(due.tolist(), amounts.tolist(), strict=True)
        ]

    def _values(self, rungs: Rungs, segment: Segment, moves: Moves) -> Iterator[Vector]:
        for piece in rungs.in_pieces(_CELLS // moves.size):
            values, days = self._amounts(piece, moves), piece.heads["day"]
            for currency, own in _by_name(piece.heads["currency"]):
                if segment.pair:
                    values[own] *= self._on(partial(moves.unit_values, currency), days[own])
                else:
                    curve = self.market.discounting[currency]
                    values[own] *= self._on(partial(moves.discount_factors, curve), days[own])
            values[days <= self.market.day.toordinal()] = 0
            yield values

    def _amounts(self, rungs: Rungs, moves: Moves) -> Vector:
        rows = rungs.rows
        parts = np.zeros((len(rows), moves.size))
        for series, own in _by_name(rows["series"]):
            parts[own] = self._quantities(series, rows["first"][own], rows["last"][own], moves)
        parts *= rows["slope"][:, None]
        parts += rows["constant"][:, None]
        heads = rows[rows["opens"] != NOTHING]
        if len(heads) < len(rows):
            parts = np.add.reduceat(parts, np.flatnonzero(rows["opens"] != NOTHING))
        parts[heads["power"] < 0] **= -1
        if len(rungs) < len(heads):
            parts = np.multiply.reduceat(parts, np.flatnonzero(heads["opens"] == RUNG))
        parts *= rungs.heads["weight"][:, None]
        return parts

    def _quantities(self, series: str, first: Days, last: Days, moves: Moves) -> Vector:
        if series not in FIXINGS:
            base, dollar = (partial(moves.unit_values, currency) for currency in (Pair(series).base, "USD"))
            return self._on(lambda terms: base(terms) / dollar(terms), last)
        index, tenor = BY_SERIES[series]
        if index.style is Style.INFLATION:
            return self._price_levels(series, first, moves)
        grown: Vector | float = 1.0
        if index.style is Style.OVERNIGHT and first.min() <= self.market.day.toordinal():
            realised = self._realised_since(series, date.fromordinal(first.min()))
            grown = realised.growth(first, last)[:, None]
            first, last = np.maximum(first, realised.end), np.maximum(last, realised.end)
        factors = self._on(
            partial(moves.discount_factors, forecast_curve(index, tenor)), np.append(first, last)
        )
        return grown * factors[: len(first)] / factors[len(first) :]

    def _price_levels(self, series: str, months: Days, moves: Moves) -> Vector:
        market, (distinct, place) = self.market, np.unique(months, return_inverse=True)
        days, published = [date.fromordinal(day) for day in distinct.tolist()], market.fixings(series)
        base = float(market.fixing(series, market.base_month(series)))
        levels = base / moves.discount_factors(series, market.index_terms(series, days)).T
        for row, month in enumerate(days):
            if month in published:
                levels[row] = float(published[month])
        return np.asarray(levels[place])

    def _realised_since(self, series: str, day: date) -> Realised:
        if series not in self._realised or day.toordinal() < self._realised[series].starts[0]:
            index, _ = BY_SERIES[series]
            fixings = Fixings({series: self.market.fixings(series)}, self.market.day - ONE_DAY)
            self._realised[series] = Realised.since(day, index, self.calendars.of(index.centre), fixings)
        return self._realised[series]

    def _on(self, by_term: Callable[[Vector], Vector], days: Days) -> Vector:
        """Each distinct day is worked out once. One that has just passed takes the curve's shortest rate."""
        distinct, place = np.unique(days, return_inverse=True)
        by_day = by_term((distinct - self.market.day.toordinal()) / 365).T
        return np.asarray(np.ascontiguousarray(by_day)[place])


def _by_name(codes: NDArray[np.uint32]) -> Iterator[tuple[str, NDArray[np.bool_] | slice]]:
    distinct = np.unique(codes).tolist()
    for code in filter(None, distinct):
        yield NAMES[code], codes == code if len(distinct) > 1 else slice(None)
