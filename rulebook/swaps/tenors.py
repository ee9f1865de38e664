"""Lengths of time as the market writes them: 1W, 6M, 1Y."""

import re
from calendar import monthrange
from dataclasses import dataclass
from datetime import date, timedelta

_WRITTEN = re.compile("([1-9][0-9]{0,2})([DWMYT])")


@dataclass(frozen=True, slots=True)
class Tenor:
    """Some months, or some days. With neither it is the whole term of a swap, written 1T."""

    months: int = 0
    days: int = 0

    @classmethod
    def of(cls, text: str) -> "Tenor":
        """12M is 1Y, and 7D is 1W."""
        match = _WRITTEN.fullmatch(text.upper())
        if match is None:
            raise ValueError(f"{text} is not a tenor.")
        months, days = {"D": (0, 1), "W": (0, 7), "M": (1, 0), "Y": (12, 0), "T": (0, 0)}[match[2]]
        return cls(months * int(match[1]), days * int(match[1]))

    def after(self, day: date, times: int = 1) -> date:
        """31 January plus a month is the last day of February."""
        if self.days:
            return day + timedelta(days=self.days * times)
        year, month = divmod(day.year * 12 + day.month - 1 + self.months * times, 12)
        return day_in_month(year, month + 1, day.day)

    def __str__(self) -> str:
        if self.months:
            return f"{self.months}M" if self.months % 12 else f"{self.months // 12}Y"
        if self.days:
            return f"{self.days}D" if self.days % 7 else f"{self.days // 7}W"
        return "1T"


TERM = Tenor()
MONTH, QUARTER, HALF_YEAR, YEAR = Tenor(1), Tenor(3), Tenor(6), Tenor(12)


def tenors(written: str) -> tuple[Tenor, ...]:
    return tuple(map(Tenor.of, written.split()))


def day_in_month(year: int, month: int, day: int) -> date:
    """That day, or the month's last if it is shorter."""
    return date(year, month, day if day <= 28 else min(day, monthrange(year, month)[1]))


def third_wednesday(year: int, month: int) -> date:
    return date(year, month, 15 + (2 - date(year, month, 15).weekday()) % 7)
