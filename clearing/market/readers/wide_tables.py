"""Tables with a row for each day and a column for each series, as most publishers issue them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import dropwhile, repeat

from backoffice.files.conventions import Conventions, DateOrder
from backoffice.files.rows import as_text
from backoffice.files.tables import Table
from backoffice.files.text import key, quoted
from clearing.market.readers import names
from clearing.market.readers.values import Found, figures, row_dates, row_times
from rulebook.errors import Unreadable
from rulebook.series import Reading, is_interest_rate

# The Bank of Japan's dates stand under "Series code", below some rows that describe each series.
_BANK_OF_JAPAN = "seriescode"
_DATE_KEYS = ("date", "effectivedate", "observationdate", _BANK_OF_JAPAN)
# The New York Fed has one column for all its rates, and says in another which rate a row holds.
_RATE, _RATE_TYPE = "rate", "ratetype"
_CURRENCY = re.compile("[A-Z]{3}")


def is_header(headings: Sequence[str]) -> bool:
    return bool(_date_heading(headings) and _series(headings))


def read(table: Table, conventions: Conventions) -> Iterator[Found]:
    date_heading, series = _date_heading(table.headings), _series(table.headings)
    if key(date_heading) == _BANK_OF_JAPAN:
        table = _without_descriptions(table, table.headings.index(date_heading))
    american = table.has(_RATE_TYPE) or any(map(names.treasury_name, series))
    days = row_dates(table, date_heading, conventions, DateOrder.MDY if american else None)
    stated = [
        figures(table.column(heading), repeat(name is None or is_interest_rate(name)))
        for heading, name in series.items()
    ]
    columns = table.numbers(stated, conventions)
    times = row_times(table, date_heading)
    rows = list(zip(table.lines, days, times, table.column(_RATE_TYPE).cells, strict=True))
    for name, values in zip(series.values(), columns, strict=True):
        for (line, day, time, rate_type), value in zip(rows, values, strict=True):
            if value is not None:
                yield Found(line, Reading(day, name or _new_york_rate(as_text(rate_type), line), value, time))


def _date_heading(headings: Sequence[str]) -> str:
    return next((heading for heading in headings if key(heading) in _DATE_KEYS), "")


def _series(headings: Sequence[str]) -> dict[str, str | None]:
    """The name of the series under each heading that has one. None leaves the name to the row."""
    keys = set(map(key, headings))
    series: dict[str, str | None] = {}
    # The ECB's reference rates are headed by currency. A table with a column for the euro has another base.
    per_euro = "usd" in keys and "eur" not in keys
    for heading in headings:
        if name := names.series_named(heading):
            series[heading] = name
        elif key(heading) == _RATE and _RATE_TYPE in keys:
            series[heading] = None
        elif per_euro and _CURRENCY.fullmatch(heading.upper()):
            series[heading] = f"EUR{heading.upper()}"
    return series


def _new_york_rate(rate_type: str, line: int) -> str:
    if rate_type.upper() not in names.NEW_YORK_RATES:
        cause = f"{quoted(rate_type)} is not one of {', '.join(names.NEW_YORK_RATES)}"
        raise Unreadable(cause, line=line, field="Rate Type")
    return rate_type.upper()


def _without_descriptions(table: Table, date_index: int) -> Table:
    dated = dropwhile(lambda row: not re.search("[0-9]", as_text(row.cell(date_index))), table.rows)
    return replace(table, rows=list(dated))
