"""A list's table as a sheet. A cell holds what its page would show, as a figure wherever it is one."""

import re
from collections.abc import Callable, Iterator
from datetime import date, datetime, time
from decimal import Decimal
from html import unescape
from itertools import chain, islice
from typing import Any

from django.contrib.auth.context_processors import auth
from django.template import Context
from django.utils.safestring import SafeData
from django_tables2 import Column
from django_tables2.rows import BoundRow
from django_tables2.utils import Accessor, signature

from backoffice.pages.context import house
from backoffice.pages.exports.sheets import Cell, Heading, Sheet
from backoffice.pages.tables import DeadlineColumn, MoneyColumn, NumberColumn, StatusColumn, Table, TimeColumn
from backoffice.pages.templatetags.figures import NOTHING
from rulebook.money import Money

Reader = Callable[[Any], Cell]

_ROWS_AT_ONCE = 2000
# These only dress their value, so rendering them would be a slow way round.
_PLAIN = {each.render for each in (Column, NumberColumn, StatusColumn, TimeColumn, DeadlineColumn)}
_NUMBER = r"-?\d[\d,]*(?:\.\d+)?"
_MONEY = re.compile(rf"([A-Z]{{3}}) ({_NUMBER})")
_MOMENT = re.compile(r'<time datetime="([^"]+)"(?:(?!</time>).)*</time>')
_BLOCK_END = re.compile(r"</(?:div|li|p)>|<br>")
_TAG = re.compile(r"<[^>]*>")


def sheet_of(table: Table, title: str, context: dict[str, Any]) -> Sheet:
    """All the table's rows, read through a cursor so that memory holds only some at a time."""
    table.context = Context(context | auth(table.request) | house(table.request) | {"request": table.request})
    records, columns = table.data.data, list(table.columns)
    readers = [_reader(table, column) for column in columns]
    rows: Iterator[list[Cell]] = (
        [read(record) for read in readers] for record in records.iterator(_ROWS_AT_ONCE)
    )
    first = list(islice(rows, _ROWS_AT_ONCE))
    headings = [_heading(column, [row[index] for row in first]) for index, column in enumerate(columns)]
    return Sheet(title, headings, chain(first, rows))


def _heading(column: Any, cells: list[Cell]) -> Heading:
    """A column that renders itself shows what it holds only by its first cells."""
    types = set(map(type, cells))
    return Heading(
        str(column.header), isinstance(column.column, MoneyColumn) or Money in types, datetime in types
    )


def _reader(table: Table, bound: Any) -> Reader:
    column, value_of = bound.column, _value_reader(bound.accessor, table.data.data.model)
    convert = _converter(table, bound)
    blank = _as_shown(bound.default, figure=False)

    def read(record: Any) -> Cell:
        value = value_of(record)
        return blank if value in column.empty_values else convert(value, record)

    return read


def _value_reader(path: str, model: Any) -> Callable[[Any], Any]:
    """As django-tables2 finds a cell's value, with the work that is the same for every row done once."""
    accessor = Accessor(path)
    field = accessor.get_field(model)
    is_choice = getattr(field, "choices", None) and field.name == accessor.bits[-1]
    labels = dict(field.flatchoices) if is_choice else {}
    is_attribute = len(accessor.bits) == 1 and not callable(getattr(model, path, None))

    def value_of(record: Any) -> Any:
        if is_attribute and not isinstance(record, dict):
            value = getattr(record, path, None)
        else:
            value = accessor.resolve(record, quiet=True)
        return labels.get(value, value) if labels else value

    return value_of


def _converter(table: Table, bound: Any) -> Callable[[Any, Any], Cell]:
    column, render = bound.column, getattr(bound.render, "__func__", None)
    if render is MoneyColumn.render:
        return column.money_in  # type: ignore[no-any-return]
    if render in _PLAIN:
        return lambda value, record: _typed(value)

    wanted, takes_all = signature(bound.render)
    figure = "figure" in str(column.attrs)
    fixed = {"column": column, "bound_column": bound, "table": table}

    def rendered(value: Any, record: Any) -> Cell:
        offered = fixed | {"value": value, "record": record}
        if takes_all or "bound_row" in wanted:
            offered["bound_row"] = BoundRow(record, table)
        shown = bound.render(**(offered if takes_all else {name: offered[name] for name in wanted}))
        return _as_shown(shown, figure=figure)

    return rendered


def _typed(value: object) -> Cell:
    match value:
        case bool():
            return "Yes" if value else "No"
        case float():
            return Decimal(str(value))
        case time():
            return f"{value:%H:%M}"
        case None | int() | Decimal() | date() | Money():
            return value
    return str(value)


def _as_shown(shown: object, *, figure: bool) -> Cell:
    """Read back what a cell displays. Only the console's own markup makes money or a moment of a text."""
    if not isinstance(shown, str):
        return _typed(shown)
    text = shown
    if isinstance(shown, SafeData):
        if moment := _MOMENT.fullmatch(shown.strip()):
            return datetime.fromisoformat(moment[1])
        parts = (" ".join(unescape(_TAG.sub("", part)).split()) for part in _BLOCK_END.split(shown))
        text = "; ".join(filter(None, parts))
        if 'class="money"' in shown and (money := _MONEY.fullmatch(text)):
            return Money(Decimal(money[2].replace(",", "")), money[1])
    if figure and re.fullmatch(_NUMBER, text):
        return Decimal(text.replace(",", ""))
    return None if text in ("", NOTHING) else text
