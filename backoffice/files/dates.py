"""Dates and times of day as programs and people write them."""

import re
from contextlib import suppress
from datetime import date, time, timedelta
from decimal import Decimal

from backoffice.files.conventions import DateOrder
from backoffice.files.text import quoted
from rulebook.calendars import FIRST_DATE, LAST_DATE
from rulebook.errors import Unreadable

SPREADSHEET_EPOCH = date(1899, 12, 30)

# Spelled out, because the standard library's names follow the machine's locale.
_MONTHS = (
    "january januar",
    "february februar",
    "march märz mrz",
    "april",
    "may mai",
    "june juni",
    "july juli",
    "august",
    "september sept",
    "october oktober",
    "november",
    "december dezember",
)
_MONTH_NUMBERS = {
    spelling: number
    for number, names in enumerate(_MONTHS, start=1)
    for name in names.split()
    for spelling in (name, name[:3])
}
_FIRST_TWO_DIGIT_YEAR = 1969

_ZONE = r"(?:Z|[+-][0-9]{2}:?[0-9]{2})?"
_CLOCK = r"(?P<hour>[0-9]{1,2}):(?P<minute>[0-9]{2})(?::(?P<second>[0-9]{2})(?:\.[0-9]+)?)? ?(?P<half>[AP]M)?"
_DAY = r"(?P<day>[0-9]{1,2})(?:st|nd|rd|th)?"
_MONTH_NAME = r"(?P<month>[a-zä]{3,9})"
_YEAR = r"(?P<year>[0-9]{4}|[0-9]{2})"


def _spelling(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"{pattern}(?:[T ]{_CLOCK})?{_ZONE}", re.IGNORECASE)


_ISO = _spelling(r"(?P<year>[0-9]{4})-(?P<month>[0-9]{2})-(?P<day>[0-9]{2})")
_CERTAIN = (
    _spelling(r"(?P<year>[0-9]{4})[-/.](?P<month>[0-9]{1,2})[-/.](?P<day>[0-9]{1,2})"),
    _spelling(r"(?P<year>[0-9]{4})(?P<month>[0-9]{2})(?P<day>[0-9]{2})"),
    _spelling(rf"{_DAY}[-/. ]{{0,2}}{_MONTH_NAME}[-/., ]{{0,2}}{_YEAR}"),
    _spelling(rf"{_MONTH_NAME}[-/. ]{{1,2}}{_DAY}[-/, ]{{1,2}}{_YEAR}"),
)
_EITHER_ORDER = _spelling(rf"(?P<first>[0-9]{{1,2}})[-/.](?P<next>[0-9]{{1,2}})[-/.]{_YEAR}")
_SERIAL = re.compile(r"[0-9]{5}")
_TIME = re.compile(_CLOCK, re.IGNORECASE)


def iso_date(text: str) -> date:
    """A date as XML and JSON have it. A time or zone after it never moves the day."""
    match = _ISO.fullmatch(text)
    if match is None:
        raise Unreadable(f"{quoted(text)} is not a date in the form YYYY-MM-DD, such as 2026-03-17")
    day = _date(*match.group("year", "month", "day"))
    if day is None:
        raise _not_a_date(text)
    return checked(day)


def date_meanings(cell: str | Decimal) -> dict[DateOrder, date]:
    """What a cell says in each order that fits it. `03/04/2026` fits both, and `13/04/2026` only one."""
    text = str(cell)
    if match := _EITHER_ORDER.fullmatch(text):
        days = {
            DateOrder.DMY: _date(*match.group("year", "next", "first")),
            DateOrder.MDY: _date(*match.group("year", "first", "next")),
        }
    else:
        days = dict.fromkeys(DateOrder, _certain_date(text))
    if not any(days.values()):
        raise _not_a_date(text)
    return {order: checked(day) for order, day in days.items() if day}


def time_of_day(text: str) -> time:
    if match := _TIME.fullmatch(text):
        hour, half = int(match["hour"]), match["half"]
        if half and hour <= 12:
            hour = hour % 12 + (12 if half.upper() == "PM" else 0)
        with suppress(ValueError):
            return time(hour, int(match["minute"]), int(match["second"] or 0))
    raise Unreadable(f"{quoted(text)} is not a time of day; write it like 14:30, in Frankfurt time")


def checked(day: date) -> date:
    if not FIRST_DATE <= day <= LAST_DATE:
        raise Unreadable(f"{day} is outside the dates that the house handles, {FIRST_DATE} to {LAST_DATE}")
    return day


def _certain_date(text: str) -> date | None:
    if _SERIAL.fullmatch(text):
        return SPREADSHEET_EPOCH + timedelta(days=int(text))
    for spelling in _CERTAIN:
        if match := spelling.fullmatch(text):
            return _date(*match.group("year", "month", "day"))
    return None


def _date(year: str, month: str, day: str) -> date | None:
    full_year = int(year)
    if len(year) == 2:
        full_year = _FIRST_TWO_DIGIT_YEAR + (full_year - _FIRST_TWO_DIGIT_YEAR) % 100
    try:
        return date(full_year, _MONTH_NUMBERS.get(month.lower()) or int(month), int(day))
    except ValueError:
        return None


def _not_a_date(text: str) -> Unreadable:
    return Unreadable(f"{quoted(text)} is not a date in the calendar; write it like 2026-03-17")
