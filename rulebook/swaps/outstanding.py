"""A swap's payments as the house keeps them: rungs until they are instructed, and exact amounts from then."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

import numpy as np

from rulebook.calendars import ONE_DAY, Calendars
from rulebook.contracts import BUYER
from rulebook.currencies import Pair
from rulebook.curve_table import FIXINGS
from rulebook.swaps.fixings import Fixing, Fixings
from rulebook.swaps.indices import BY_SERIES, Style, index_named
from rulebook.swaps.payments import SwapPayment
from rulebook.swaps.rungs import NAMES, Rungs
from rulebook.swaps.settling import DELAY_INDICES
from rulebook.swaps.tenors import MONTH
from rulebook.swaps.terms import AnySwap, FloatingRate, InflationRate

Levels = Mapping[date, Decimal]

# No swap reads a price index sooner after its month.
_SHORTEST_INFLATION_LAG = 2


@dataclass(eq=False)
class Published(Mapping[str, Levels]):
    """The levels that were due to be out at one day's close, each series being read when it is first needed.

    The whole book goes by the same close, so equal terms have equal rungs whenever they were resolved.
    """

    read: Callable[[str], Levels]
    close: date
    calendars: Calendars
    _levels: dict[str, dict[date, Decimal]] = field(default_factory=dict)

    def __getitem__(self, series: str) -> Levels:
        if series not in self._levels:
            last = self._last_due(series)
            self._levels[series] = {day: level for day, level in self.read(series).items() if day <= last}
            if series not in FIXINGS:
                self._levels[series] |= self._on_closing_days(Pair(series))
        return self._levels[series]

    def missed(self, needed: Iterable[Fixing]) -> list[Fixing]:
        """Those that should be out and are not."""
        return [
            each
            for each in needed
            if each.day not in self[each.series] and each.day <= self._last_due(each.series)
        ]

    def _last_due(self, series: str) -> date:
        if (spec := FIXINGS.get(series)) and spec.publication_lag:
            return self.calendars.of(spec.centre).shift(self.close + ONE_DAY, -1 - spec.publication_lag)
        return self.close

    def _on_closing_days(self, pair: Pair) -> Levels:
        """A pair that is closed at short notice takes the rate of its business day before."""
        calendar, rates = self.calendars.pair(pair), self._levels[pair]
        before = {
            day: calendar.previous(day) for centre, day in calendar.closing_days if centre in calendar.centres
        }
        return {day: rates[earlier] for day, earlier in before.items() if earlier in rates}

    def __iter__(self) -> Iterator[str]:
        return iter(self._levels)

    def __len__(self) -> int:
        return len(self._levels)

    @property
    def for_rungs(self) -> Fixings:
        return Fixings(self, self.close)

    @property
    def for_payment(self) -> Fixings:
        """What is instructed cannot wait, so the last level stands in for any that is not out (1.8.3)."""
        return Fixings(self, date.max)


def buyers_amount(payment: SwapPayment, fixings: Fixings) -> Decimal:
    amount = payment.amount(fixings)
    return amount if payment.receiver == BUYER else 0 - amount


def buyers_rungs(payments: Collection[SwapPayment], fixings: Fixings) -> Rungs:
    return Rungs.of(
        (
            payment.day,
            payment.currency,
            each if payment.receiver == BUYER else each._replace(weight=-each.weight),
        )
        for payment in payments
        for each in payment.ladder(fixings)
    )


def next_fixing(rungs: Rungs, calendars: Calendars) -> date | None:
    """The first close at which a fixing may change these rungs."""
    codes = filter(None, np.unique(rungs.rows["series"]).tolist())
    return min((_first_fixing(code, rungs, calendars) for code in codes), default=None)


def benchmarks(terms: AnySwap) -> list[str]:
    """The `series` of each index on which an amount may depend. Interest on a delay has its own."""
    rates = [leg.rate for leg in terms.legs if isinstance(leg.rate, FloatingRate | InflationRate)]
    delays = DELAY_INDICES.values() if any(leg.fx_fixing for leg in terms.legs) else ()
    successors = [each for rate in rates if isinstance(rate, FloatingRate) for each in rate.successors]
    names = [rate.index for rate in rates] + [each.index for each in successors]
    return sorted({index.series for index in (*map(index_named, names), *delays)})


def _first_fixing(code: int, rungs: Rungs, calendars: Calendars) -> date:
    own = rungs.rows[rungs.rows["series"] == code]
    first, last = (date.fromordinal(own[column].min()) for column in ("first", "last"))
    if NAMES[code] not in BY_SERIES:
        return first
    index, _ = BY_SERIES[NAMES[code]]
    match index.style:
        case Style.TERM:
            return Calendars().of(index.centre).shift(first, -index.deposit_lag)
        case Style.OVERNIGHT:
            calendar = calendars.of(index.centre)
            return calendar.shift(calendar.previous(last), index.publication_lag)
    return MONTH.after(first, _SHORTEST_INFLATION_LAG)
