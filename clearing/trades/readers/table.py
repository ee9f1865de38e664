"""Trades in a table, one to a row."""

import re
from collections.abc import Iterator, Sequence
from difflib import get_close_matches

from backoffice.files.conventions import Conventions
from backoffice.files.faults import Faults
from backoffice.files.progress import counted
from backoffice.files.rows import as_text
from backoffice.files.tables import Table, read_table
from backoffice.files.text import key, quoted
from clearing.trades.readers.forms import FX, SWAP, Form, form_for
from clearing.trades.readers.records import Found
from rulebook.errors import Unreadable

# Enough that no title passes for the header, and few enough that a faulty header is still found.
_HEADINGS_NEEDED = 3
_SENDERS_NOTES = re.compile("|(remark|comment|note)s?|book|desk|trader|portfolio|strategy")


def is_header(headings: Sequence[str]) -> bool:
    return len(form_for(headings).fields.keys() & map(key, headings)) >= _HEADINGS_NEEDED


def read(content: bytes, conventions: Conventions) -> Iterator[Found]:
    table = read_table(content, is_header)
    if table is None:
        columns = ", ".join((*FX.required, "rate"))
        raise Unreadable(f"no trades were found: send FpML, JSON, or a table with the columns {columns}")
    form = form_for(table.headings)
    table.require(form.required)
    _refuse_misspelt_headings(table, form)
    if form is SWAP:
        _refuse_other_columns(table)
    columns_by_field = columns_of(table, form.texts, form.dates, form.numbers, conventions)
    rows, faults = zip(table.lines, *columns_by_field.values(), strict=True), Faults()
    for line, *values in counted("Reading trades", rows, len(table.rows)):
        try:
            record = form.record(dict(zip(columns_by_field, values, strict=True)))
        except Unreadable as error:
            faults.add(error.cause, line=line, field=error.field)
        else:
            yield Found(line, record)
    faults.refuse()


def columns_of(
    table: Table,
    of_text: Sequence[str],
    of_dates: Sequence[str],
    of_numbers: Sequence[str],
    conventions: Conventions,
) -> dict[str, Sequence[object]]:
    """The values of those fields that the table has, with None for an empty cell."""
    texts, dates, numbers = (
        [table.column(field) for field in fields if table.has(field)]
        for fields in (of_text, of_dates, of_numbers)
    )
    numbers = [column.in_percent() if column.name.endswith("_percent") else column for column in numbers]
    values: list[Sequence[object]] = [
        *([as_text(cell) or None for cell in column.cells] for column in texts),
        *table.dates(dates, conventions),
        *table.numbers(numbers, conventions),
    ]
    return {column.name: each for column, each in zip((*texts, *dates, *numbers), values, strict=True)}


def _refuse_misspelt_headings(table: Table, form: Form) -> None:
    """Other columns are ignored, but a slip such as `fees` must not lose a payment."""
    absent = {
        name: field for name, field in form.fields.items() if field != "reference" and not table.has(field)
    }
    for heading in table.headings:
        if key(heading) not in form.fields and (
            close := get_close_matches(key(heading), absent, n=1, cutoff=0.85)
        ):
            cause = (
                f"the column {quoted(heading)} is not known; rename it to {absent[close[0]]}, or remove it"
            )
            raise Unreadable(cause, line=table.header.line)


def _refuse_other_columns(table: Table) -> None:
    """Beside a swap, a column such as `cap` or `lookback` would be a term."""
    for heading in table.headings:
        is_known = key(heading) in SWAP.fields or _SENDERS_NOTES.fullmatch(key(heading))
        if not is_known and any(table.column(heading).cells):
            cause = f"the column {quoted(heading)} is not a term of a plain swap; remove it, or send FpML"
            raise Unreadable(cause, line=table.header.line)
