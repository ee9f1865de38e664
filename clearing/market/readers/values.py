"""What the readers of market data share: gaps in a series, and the dates and times of a table's rows."""

import re
from collections.abc import Iterable
from dataclasses import replace
from datetime import date, time
from typing import NamedTuple

from backoffice.files.columns import Column, without_percent_sign
from backoffice.files.conventions import Conventions, DateOrder
from backoffice.files.dates import time_of_day
from backoffice.files.faults import at
from backoffice.files.rows import Cell, as_text
from backoffice.files.tables import Table
from backoffice.files.text import quoted
from rulebook.errors import Unreadable
from rulebook.series import Reading

_GAPS = frozenset({"", "N/A", "NA", "N.A.", "#N/A", "ND", ".", "-"})
_TIME_IN_DATE = re.compile("[T ]([0-9]{1,2}:[0-9:]+)")


class Found(NamedTuple):
    """`label` is what the file calls the series."""

    line: int | None
    reading: Reading
    label: str = ""


def is_gap(cell: Cell) -> bool:
    """Whether this is a publisher's way of saying that there was no value that day."""
    return isinstance(cell, str) and cell.upper() in _GAPS


def figures(column: Column, in_percent: Iterable[bool]) -> Column:
    """The column with its gaps empty, and without the sign on each value that is in percent anyway."""
    cells = [
        "" if is_gap(cell) else without_percent_sign(cell) if percent else cell
        for cell, percent in zip(column.cells, in_percent, strict=False)
    ]
    return replace(column, cells=cells)


def row_dates(
    table: Table, heading: str, conventions: Conventions, usual: DateOrder | None = None
) -> list[date]:
    column = table.column(heading)
    (days,) = table.dates([column], conventions, usual)
    if None in days:
        raise Unreadable("is missing", line=table.lines[days.index(None)], field=column.name)
    return [day for day in days if day]


def row_times(table: Table, date_heading: str) -> list[time | None]:
    """A time among the dates is refused: dropping it would turn a live quote into the day's own value."""
    dates = table.column(date_heading)
    for cell in dict.fromkeys(dates.cells):
        if (clock := _TIME_IN_DATE.search(as_text(cell))) and clock[1].strip("0:"):
            raise dates.refusal(cell, f"{quoted(cell)} has a time of day; put that in a column named time")
    cells = zip(table.lines, table.column("time").cells, strict=True)
    return [None if cell == "" else _time(cell, line) for line, cell in cells]


def _time(cell: Cell, line: int) -> time:
    with at(line=line, field="time"):
        return time_of_day(as_text(cell))
