"""A stored report, laid out for a page or a spreadsheet."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from backoffice.pages.spreadsheets import is_number
from backoffice.pages.templatetags.figures import money
from backoffice.reports.models import Report

Stored = dict[str, Any]

ROWS_ON_A_PAGE = 500


def for_page(section: Stored) -> Stored:
    """The first rows, with each heading and cell paired with whether its column holds figures."""
    rows = section["rows"][:ROWS_ON_A_PAGE]
    figures = [_holds_figures(rows, index) for index in range(len(section["columns"]))]
    return {
        "title": section["title"],
        "columns": list(zip(section["columns"], figures, strict=True)),
        "rows": [list(zip(map(_shown, row), figures, strict=False)) for row in rows],
        "left_out": len(section["rows"]) - len(rows),
    }


def for_spreadsheet(report: Report) -> Iterator[list[str]]:
    """The sections one below the other. A column of money becomes two: the currency, then the amount."""
    yield [report.title, report.member.code, report.day.isoformat(), f"{report.due_time:%H:%M}"]
    yield [report.headline]
    for section in report.sections:
        split = {index for row in section["rows"] for index, cell in enumerate(row) if isinstance(cell, dict)}
        headings = [
            {"currency": f"{name} currency", "amount": name} if index in split else name
            for index, name in enumerate(section["columns"])
        ]
        yield []
        yield [section["title"]]
        for row in (headings, *section["rows"]):
            yield [text for index, cell in enumerate(row) for text in _texts(cell, index in split)]


def _texts(cell: str | dict[str, str], split: bool) -> list[str]:
    if isinstance(cell, dict):
        return [cell["currency"], cell["amount"]]
    return ["", cell] if split else [cell]


def _holds_figures(rows: list[list[Any]], index: int) -> bool:
    cells = [row[index] for row in rows if index < len(row) and row[index]]
    return bool(cells) and all(isinstance(cell, dict) or is_number(cell) for cell in cells)


def _shown(cell: str | dict[str, str]) -> str:
    return money(Decimal(cell["amount"]), cell["currency"]) if isinstance(cell, dict) else cell
