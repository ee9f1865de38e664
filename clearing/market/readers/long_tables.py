"""Tables with a date, a name and a value to a row, and perhaps a time."""

from collections.abc import Iterator, Sequence

from backoffice.files.columns import Column
from backoffice.files.conventions import Conventions
from backoffice.files.rows import Cell, Row, as_text
from backoffice.files.tables import Table
from backoffice.files.text import abridged, key, quoted
from clearing.market.readers import names
from clearing.market.readers.values import Found, figures, row_dates, row_times
from rulebook.series import Reading, is_interest_rate

_OWN_HEADINGS = ("date", "name", "value")
_ECB_PORTAL_HEADINGS = ("TIME_PERIOD", "KEY", "OBS_VALUE")


def is_start(cells: Sequence[str]) -> bool:
    """Two of our three headings are enough, so that the third can be asked for by name."""
    keys = set(map(key, cells))
    from_portal = keys.issuperset(map(key, _ECB_PORTAL_HEADINGS))
    return len(keys.intersection(_OWN_HEADINGS)) >= 2 or from_portal or _is_ore_quote(cells)


def read(table: Table, conventions: Conventions) -> Iterator[Found]:
    if _is_ore_quote(table.headings):
        table = Table(Row(0, _OWN_HEADINGS), [table.header, *table.rows], table.comma_separated)
    headings = _ECB_PORTAL_HEADINGS if table.has("OBS_VALUE") else _OWN_HEADINGS
    table.require(headings)
    date_heading, name_heading, value_heading = headings
    days, times = row_dates(table, date_heading, conventions), row_times(table, date_heading)
    labels = table.column(name_heading)
    series = {label: _series(labels, label) for label in dict.fromkeys(labels.cells)}
    in_percent = (is_interest_rate(series[label]) for label in labels.cells)
    (values,) = table.numbers([figures(table.column(value_heading), in_percent)], conventions)
    for line, day, time, label, value in zip(table.lines, days, times, labels.cells, values, strict=True):
        if value is not None:
            yield Found(line, Reading(day, series[label], value, time), abridged(as_text(label)))


def _is_ore_quote(cells: Sequence[str]) -> bool:
    """ORE's files of quotes have no header, so their first row is known by its key."""
    return len(cells) == len(_OWN_HEADINGS) and cells[0][:1].isdigit() and bool(names.ore_name(cells[1]))


def _series(labels: Column, label: Cell) -> str:
    if label == "":
        raise labels.refusal(label, "is missing")
    name = names.series_named(as_text(label))
    if name is None:
        examples = "EURUSD, SOFR, USD-ZERO-3M or ESTR-OIS-5Y"
        raise labels.refusal(label, f"{quoted(label)} is not a known series, such as {examples}")
    return name
