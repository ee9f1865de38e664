"""Looking up published levels, and what applies when one fails to appear (1.8.3)."""

from bisect import bisect
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from rulebook.errors import MissingMarketData
from rulebook.series import Reading


class Fixing(NamedTuple):
    """A level that a payment needs. If it has not appeared by the end of `deadline`, the last one stands in.

    An exchange rate has no deadline, and nor has an index that has ceased: nothing stands in for them.
    """

    series: str
    day: date
    deadline: date | None


class MissingFixing(MissingMarketData):
    def __init__(self, fixing: Fixing) -> None:
        self.fixing = fixing
        super().__init__(f"There is no {fixing.series} fixing for {fixing.day}.")


@dataclass(frozen=True, eq=False)
class Fixings:
    """Published levels by series and day, in their publishers' units.

    `through` is the last day whose publications are all in. An amount that must be settled before its
    last fixing is out (1.8.3 (1) (i) (b)) is worked out with the day of payment here.
    """

    levels: Mapping[str, Mapping[date, Decimal]]
    through: date = date.min
    _days: dict[str, list[date]] = field(default_factory=dict, init=False, repr=False)

    @classmethod
    def of(cls, readings: Iterable[Reading], through: date = date.min) -> "Fixings":
        """Live quotes are no fixings."""
        levels: dict[str, dict[date, Decimal]] = {}
        for reading in readings:
            if reading.time is None:
                levels.setdefault(reading.name, {})[reading.date] = reading.value
        return cls(levels, through)

    def is_settled(self, fixing: Fixing) -> bool:
        """Whether it is published or too late, rather than still to be forecast."""
        return self._is_published(fixing) or self._is_overdue(fixing)

    def level(self, fixing: Fixing) -> Decimal:
        if self._is_published(fixing):
            return self.levels[fixing.series][fixing.day]
        if self._is_overdue(fixing) and (earlier := self._last_day_before(fixing)):
            return self.levels[fixing.series][earlier]
        raise MissingFixing(fixing)

    def substituted(self, needed: Iterable[Fixing]) -> list[Fixing]:
        """Those for which an earlier level must stand in, which an operator should be told."""
        return [fixing for fixing in needed if self._is_overdue(fixing) and not self._is_published(fixing)]

    def _is_published(self, fixing: Fixing) -> bool:
        return fixing.day in self.levels.get(fixing.series, ())

    def _is_overdue(self, fixing: Fixing) -> bool:
        return (fixing.deadline or fixing.day) <= self.through

    def _last_day_before(self, fixing: Fixing) -> date | None:
        if fixing.deadline is None:
            return None
        if fixing.series not in self._days:
            self._days[fixing.series] = sorted(self.levels.get(fixing.series, ()))
        days = self._days[fixing.series]
        place = bisect(days, fixing.day)
        return days[place - 1] if place else None
