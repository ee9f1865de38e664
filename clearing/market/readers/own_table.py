"""The house's own table of market data: a date, a name and a value to a row, and perhaps a time."""

import re
from collections.abc import Iterator, Sequence
from datetime import time

from backoffice.files.conventions import Conventions
from backoffice.files.dates import time_of_day
from backoffice.files.faults import at
from backoffice.files.rows import as_text
from backoffice.files.tables import Table
from backoffice.files.text import key, quoted
from clearing.market.readers import names
from clearing.market.readers.values import Found, row_dates, without_gaps
from rulebook.errors import Unreadable
from rulebook.series import Reading

_REQUIRED = ("date", "name", "value")
_TIME_IN_DATE = re.compile("[T ]([0-9]{1,2}:[0-9:]+)")


def is_header(headings: Sequence[str]) -> bool:
    """Two of the three are enough, so that the third can be asked for by name."""
    return len(set(_REQUIRED).intersection(map(key, headings))) >= 2


def read(table: Table, conventions: Conventions) -> Iterator[Found]:
    table.require(_REQUIRED)
    days = row_dates(table, "date", conventions)
    _refuse_times_among_dates(table)
    (values,) = table.numbers([without_gaps(table.column("value"))], conventions)
    rows = zip(table.lines, days, table.column("name").cells, values, table.column("time").cells, strict=True)
    for line, day, name, value, clock in rows:
        with at(line=line):
            series, moment = _series(as_text(name)), _time(as_text(clock))
        if value is not None:
            yield Found(line, Reading(day, series, value, moment))


def _series(text: str) -> str:
    if not text:
        raise Unreadable("is missing", field="name")
    name = re.sub("[ _]", "-", text.upper().replace("/", "").replace("€", "E"))
    if not names.is_known(name):
        examples = "EURUSD, SOFR, USD-ZERO-3M or SPREAD-EURUSD"
        raise Unreadable(f"{quoted(text)} is not a known series, such as {examples}", field="name")
    return name


def _time(text: str) -> time | None:
    with at(field="time"):
        return time_of_day(text) if text else None


def _refuse_times_among_dates(table: Table) -> None:
    """Dropping such a time would turn a live quote into the day's published value."""
    column = table.column("date")
    for cell in column.cells:
        if (clock := _TIME_IN_DATE.search(as_text(cell))) and clock[1].strip("0:"):
            raise column.refusal(cell, f"{quoted(cell)} has a time of day; put that in a column named time")
