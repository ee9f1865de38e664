"""Reading the two tables: the defaulter's bond transactions, and the members who deal in each cluster."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from stdnum import isin

from backoffice.files.conventions import Conventions
from backoffice.files.rows import as_text
from backoffice.files.tables import has_table, read_table
from backoffice.files.text import key, quoted
from rulebook.currencies import CLS_CURRENCIES
from rulebook.defaults.bonds import PRICE_PLACES
from rulebook.errors import Unreadable

_SIDES = {"buyer": "buyer", "cash taker": "buyer", "seller": "seller", "cash provider": "seller"}
_FLAGS = {"yes": True, "true": True, "no": False, "false": False, "": False}
_HEADINGS_NEEDED = 3
_LONGEST_NAME = 40
_MOST_ROWS = 10_000
_HIGHEST_PRICE = 1000


@dataclass(frozen=True, slots=True)
class PositionRow:
    line: int
    isin: str
    cluster: str
    side: str
    counterparty: str
    currency: str
    nominal: Decimal
    amount: Decimal
    price: Decimal
    margin: Decimal


@dataclass(frozen=True, slots=True)
class DealerRow:
    line: int
    member: str
    cluster: str
    margin: Decimal
    cash_provider_only: bool
    on_trading_sheet: bool


class _Row:
    def __init__(self, line: int, values: dict[str, Any]) -> None:
        self.line, self._values = line, values

    def fault(self, name: str, cause: str) -> Unreadable:
        return Unreadable(cause, line=self.line, field=name)

    def text(self, name: str) -> str:
        text: str = self._values[name]
        if not 0 < len(text) <= _LONGEST_NAME:
            raise self.fault(name, f"write 1 to {_LONGEST_NAME} characters")
        return text

    def one_of(self, name: str, meanings: dict[str, Any]) -> Any:
        known = {key(word): meaning for word, meaning in meanings.items()}
        if key(text := self._values[name]) not in known:
            raise self.fault(name, f"{quoted(text)} is not one of {', '.join(filter(None, meanings))}")
        return known[key(text)]

    def number(self, name: str, places: int = 2, *, or_zero: bool = False) -> Decimal:
        value: Decimal | None = self._values[name]
        if value is None or value < 0 or not (value or or_zero):
            raise self.fault(name, "write a positive number")
        if value != round(value, places):
            raise self.fault(name, f"{value:f} has more than {places} decimal places")
        return round(value, places)


def read_positions(content: bytes, conventions: Conventions) -> list[PositionRow]:
    texts, numbers = (
        ("isin", "cluster", "side", "counterparty", "currency"),
        ("nominal", "amount", "price", "margin"),
    )
    return [_position(row) for row in _rows(content, conventions, texts, numbers)]


def _position(row: _Row) -> PositionRow:
    if not isin.is_valid(row.text("isin")):
        raise row.fault("isin", f"{quoted(row.text('isin'))} is not an ISIN, or its check digit is wrong")
    if (price := row.number("price", PRICE_PLACES)) > _HIGHEST_PRICE:
        raise row.fault("price", "write it in percent of the nominal, such as 98.5")
    return PositionRow(
        row.line,
        isin.compact(row.text("isin")),
        row.text("cluster").casefold(),
        row.one_of("side", _SIDES),
        row.text("counterparty").upper(),
        row.one_of("currency", {code: code for code in CLS_CURRENCIES}),
        row.number("nominal"),
        row.number("amount"),
        price,
        row.number("margin"),
    )


def lists_dealers(content: bytes) -> bool:
    return has_table(content, lambda headings: {key("member"), key("cluster")} <= set(map(key, headings)))


def read_dealers(content: bytes, conventions: Conventions) -> list[DealerRow]:
    flags = ("cash_provider_only", "on_trading_sheet")
    return [
        DealerRow(
            row.line,
            row.text("member").upper(),
            row.text("cluster").casefold(),
            row.number("margin", or_zero=True),
            row.one_of(flags[0], _FLAGS),
            row.one_of(flags[1], _FLAGS),
        )
        for row in _rows(content, conventions, ("member", "cluster", *flags), ("margin",))
    ]


def _rows(
    content: bytes, conventions: Conventions, texts: Sequence[str], numbers: Sequence[str]
) -> Iterator[_Row]:
    """Every column must be there, so that a misspelt heading cannot pass for an empty column."""
    names = [*texts, *numbers]
    wanted = set(map(key, names))
    table = read_table(
        content, lambda headings: len(wanted.intersection(map(key, headings))) >= _HEADINGS_NEEDED
    )
    if table is None:
        raise Unreadable(f"no table was found with the columns {', '.join(names)}")
    table.require(names)
    if not 0 < len(table.rows) <= _MOST_ROWS:
        raise Unreadable(f"the table must have 1 to {_MOST_ROWS:,} rows", line=table.header.line)
    figures = [table.column(name).in_percent() if name == "price" else table.column(name) for name in numbers]
    columns: list[Sequence[object]] = [
        *([as_text(cell) for cell in table.column(name).cells] for name in texts),
        *table.numbers(figures, conventions),
    ]
    for line, *values in zip(table.lines, *columns, strict=True):
        yield _Row(line, dict(zip(names, values, strict=True)))
