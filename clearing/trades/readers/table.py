"""Trades in a table, one to a row."""

from collections.abc import Iterator, Sequence
from difflib import get_close_matches

from backoffice.files.conventions import Conventions
from backoffice.files.rows import as_text
from backoffice.files.tables import Table, read_table
from backoffice.files.text import key, quoted
from clearing.trades.readers.records import Found
from clearing.trades.readers.tickets import (
    DATE_FIELDS,
    FIELDS,
    NUMBER_FIELDS,
    REQUIRED_FIELDS,
    TEXT_FIELDS,
    Ticket,
    to_record,
)
from rulebook.errors import Unreadable

_KEYS = frozenset(map(key, FIELDS))
# Enough that no title passes for the header, and few enough that a faulty header is still found.
_HEADINGS_NEEDED = 3


def is_header(headings: Sequence[str]) -> bool:
    return len(_KEYS.intersection(map(key, headings))) >= _HEADINGS_NEEDED


def read(content: bytes, conventions: Conventions) -> Iterator[Found]:
    table = read_table(content, is_header)
    if table is None:
        columns = ", ".join((*REQUIRED_FIELDS, "rate"))
        raise Unreadable(f"no trades were found: send FpML, JSON, or a table with the columns {columns}")
    table.require(REQUIRED_FIELDS)
    _refuse_misspelt_headings(table)
    columns_by_field = _columns(table, conventions)
    for line, *values in zip(table.lines, *columns_by_field.values(), strict=True):
        try:
            record = to_record(Ticket.of(dict(zip(columns_by_field, values, strict=True))))
        except Unreadable as error:
            raise Unreadable(error.cause, line=line, field=error.field) from error
        yield Found(line, record)


def _columns(table: Table, conventions: Conventions) -> dict[str, Sequence[object]]:
    texts, dates, numbers = (
        [table.column(field) for field in fields if table.has(field)]
        for fields in (TEXT_FIELDS, DATE_FIELDS, NUMBER_FIELDS)
    )
    values: list[Sequence[object]] = [
        *([as_text(cell) or None for cell in column.cells] for column in texts),
        *table.dates(dates, conventions),
        *table.numbers(numbers, conventions),
    ]
    return {column.name: each for column, each in zip((*texts, *dates, *numbers), values, strict=True)}


def _refuse_misspelt_headings(table: Table) -> None:
    """Other columns are ignored, but a slip such as `fees` must not lose a payment."""
    absent = {key(field): field for field in FIELDS if field != "reference" and not table.has(field)}
    for heading in table.headings:
        if key(heading) not in _KEYS and (close := get_close_matches(key(heading), absent, n=1, cutoff=0.85)):
            cause = (
                f"the column {quoted(heading)} is not known; rename it to {absent[close[0]]}, or remove it"
            )
            raise Unreadable(cause, line=table.header.line)
