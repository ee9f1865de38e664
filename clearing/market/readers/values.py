"""What the readers of market data share: gaps in a series, and the dates of a table's rows."""

from dataclasses import replace
from datetime import date
from typing import NamedTuple

from backoffice.files.columns import Column
from backoffice.files.conventions import Conventions, DateOrder
from backoffice.files.rows import Cell
from backoffice.files.tables import Table
from rulebook.errors import Unreadable
from rulebook.series import Reading

_GAPS = frozenset({"", "N/A", "NA", "N.A.", "#N/A", "ND", ".", "-"})


class Found(NamedTuple):
    line: int | None
    reading: Reading


def is_gap(cell: Cell) -> bool:
    """Whether this is a publisher's way of saying that there was no value that day."""
    return isinstance(cell, str) and cell.upper() in _GAPS


def without_gaps(column: Column) -> Column:
    return replace(column, cells=["" if is_gap(cell) else cell for cell in column.cells])


def row_dates(
    table: Table, heading: str, conventions: Conventions, usual: DateOrder | None = None
) -> list[date]:
    column = table.column(heading)
    (days,) = table.dates([column], conventions, usual)
    if None in days:
        raise Unreadable("is missing", line=table.lines[days.index(None)], field=column.name)
    return [day for day in days if day]
