"""A report's stored sections, laid out for a page or a spreadsheet."""

from collections.abc import Callable
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from backoffice.explaining.addresses import Why
from backoffice.pages.exports.sheets import Cell, Heading, Sheet
from backoffice.pages.templatetags import figures
from rulebook.frankfurt import FRANKFURT
from rulebook.money import Money

Stored = dict[str, Any]

ROWS_ON_A_PAGE = 500

_READERS: dict[str, Callable[[str], Cell]] = {
    "integer": int,
    "decimal": Decimal,
    "date": date.fromisoformat,
    "moment": lambda text: datetime.fromisoformat(text).replace(tzinfo=FRANKFURT),
}
_STYLES = {"integer": "figure", "decimal": "figure", "money": "figure", "date": "text-nowrap"}


def for_page(section: Stored, most: int | None, why_at: Callable[[int, int], Why | None]) -> Stored:
    """The first rows, with each heading and cell paired with the class of its column.

    `why_at` takes the row and column of an amount that names no explanation itself.
    """

    def shown(cell: Cell, down: int, across: int) -> str:
        if isinstance(cell, Money):
            why = section.get("why", {}).get(f"{down},{across}") or why_at(down, across)
            return figures.explained(figures.money(cell), why)
        return _shown(cell)

    rows = [
        [shown(cell, down, across) for across, cell in enumerate(cells(row, section))]
        for down, row in enumerate(section["rows"][:most])
    ]
    styles = [_STYLES.get(each, "") for each in section["types"]]
    return {
        "title": section["title"],
        "columns": list(zip(section["columns"], styles, strict=True)),
        "rows": [list(zip(row, styles, strict=False)) for row in rows],
        "left_out": len(section["rows"]) - len(rows),
    }


def for_spreadsheet(section: Stored) -> Sheet:
    rows = section["rows"]
    with_money = {index for row in rows for index, cell in enumerate(row) if isinstance(cell, dict)}
    headings = [
        Heading(name, index in with_money, section["types"][index] == "moment")
        for index, name in enumerate(section["columns"])
    ]
    return Sheet(section["title"], headings, (cells(row, section) for row in rows))


def cells(row: list[Any], section: Stored) -> list[Cell]:
    return [_cell(stored, kind) for stored, kind in zip(row, section["types"], strict=False)]


def _cell(stored: str | dict[str, str], kind: str) -> Cell:
    if isinstance(stored, dict):
        return Money(Decimal(stored["amount"]), stored["currency"])
    return _READERS.get(kind, str)(stored) if stored else None


def _shown(cell: Cell) -> str:
    match cell:
        case date():
            return figures.when(cell)
        case Decimal():
            return figures.number(cell)
    return "" if cell is None else str(cell)
