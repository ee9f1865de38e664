"""Business days: of single centres, of the house, and of each currency pair."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, timedelta

from rulebook.currencies import Pair
from rulebook.holidays import holidays_of

ONE_DAY = timedelta(days=1)

# Dates from outside are refused beyond these, well inside what QuantLib's calendars cover.
FIRST_DATE = date(1950, 1, 1)
LAST_DATE = date(2149, 12, 31)

CLS = "CLS"
CENTRES = {
    "EUTA": "TARGET",
    "USNY": "New York",
    "GBLO": "London",
    "CHZU": "Zurich",
    "JPTO": "Tokyo",
    "USGS": "US government securities",
    "ATVI": "Vienna",
    "BEBR": "Brussels",
    "CZPR": "Prague",
    "DEFR": "Frankfurt",
    "DKCO": "Copenhagen",
    "ESMA": "Madrid",
    "FIHE": "Helsinki",
    "FRPA": "Paris",
    "GRAT": "Athens",
    "HUBU": "Budapest",
    "IEDU": "Dublin",
    "ITMI": "Milan",
    "ITRO": "Rome",
    "NOOS": "Oslo",
    "PLWA": "Warsaw",
    "SEST": "Stockholm",
    CLS: "CLS",
}
PAIR_CENTRES = {  # 3.1.4.1 (4)
    Pair.EURUSD: ("EUTA", CLS, "USNY"),
    Pair.GBPUSD: ("EUTA", CLS, "USNY", "GBLO"),
}


@dataclass(frozen=True)
class Calendar:
    """The days on which all of some centres are open."""

    centres: tuple[str, ...]
    closing_days: frozenset[tuple[str, date]] = frozenset()

    def closed_centres(self, day: date) -> list[str]:
        """The centres that keep a holiday on this day."""
        return [
            centre
            for centre in self.centres
            if day in holidays_of(centre, day.year) or (centre, day) in self.closing_days
        ]

    def is_open(self, day: date) -> bool:
        return day.weekday() < 5 and not self.closed_centres(day)

    def shift(self, day: date, business_days: int) -> date:
        """The business day that many after this day, or before it for a negative count."""
        step = ONE_DAY if business_days > 0 else -ONE_DAY
        for _ in range(abs(business_days)):
            day += step
            while not self.is_open(day):
                day += step
        return day

    def next(self, day: date) -> date:
        return self.shift(day, 1)

    def previous(self, day: date) -> date:
        return self.shift(day, -1)

    def following(self, day: date) -> date:
        """This day if it is open, else the next that is."""
        return day if self.is_open(day) else self.next(day)

    def open_days(self, first: date, last: date) -> Iterator[date]:
        return (day for day in _days(first, last) if self.is_open(day))

    def closed_weekdays(self, first: date, last: date) -> Iterator[date]:
        return (day for day in _days(first, last) if day.weekday() < 5 and not self.is_open(day))


@dataclass(frozen=True)
class Calendars:
    """Every calendar, with the closing days that operators have added as (centre, day)."""

    closing_days: frozenset[tuple[str, date]] = frozenset()

    def of(self, *centres: str) -> Calendar:
        return Calendar(centres, self.closing_days)

    @property
    def house(self) -> Calendar:
        return self.of("EUTA")

    def pair(self, pair: Pair) -> Calendar:
        return self.of(*PAIR_CENTRES[pair])


def _days(first: date, last: date) -> Iterator[date]:
    return (first + timedelta(days=offset) for offset in range((last - first).days + 1))
