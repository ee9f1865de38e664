"""XLSX in which text is never a formula, and no amount loses a cent."""

import re
from collections.abc import Sequence
from datetime import date, datetime
from decimal import Decimal
from functools import cache
from itertools import chain, islice
from typing import IO, Any

from xlsxwriter import Workbook

from backoffice.pages.exports.sheets import Plain, Sheet

CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
# A workbook is whole only once it is written to the end, and somebody waits for it.
MAXIMUM_ROWS = 100_000

# What Excel can hold.
_DIGITS = 15
_FIRST_YEAR = 1901
_TITLE_LENGTH = 31
_NOT_IN_TITLES = re.compile(r"[\[\]:*?/\\'\x00-\x1f]")

_ROWS_MEASURED = 100
_WIDEST = 60


def write(sheets: Sequence[Sheet], file: IO[bytes]) -> None:
    with Workbook(file, {"constant_memory": True}) as workbook:
        writer = _Writer(workbook)
        for sheet in sheets:
            writer.add(sheet)


class _Writer:
    def __init__(self, workbook: Any) -> None:
        self.workbook = workbook
        self.bold = workbook.add_format({"bold": True, "bottom": 1})
        self.shown_as = cache(lambda pattern: workbook.add_format({"num_format": pattern}))

    def add(self, sheet: Sheet) -> None:
        page = self.workbook.add_worksheet(self._free_title(sheet.title))
        names, lines = sheet.names(), sheet.lines()
        first = list(islice(lines, _ROWS_MEASURED))
        for column, name in enumerate(names):
            widest = max((len(str(line[column] or "")) for line in first if column < len(line)), default=0)
            page.set_column(column, column, min(max(widest, len(name)) + 5, _WIDEST))
            _write_text(page, 0, column, name, self.bold)
        row = 0
        for row, line in enumerate(chain(first, lines), start=1):
            for column, cell in enumerate(line):
                self._write(page, row, column, cell)
        page.freeze_panes(1, 0)
        page.autofilter(0, 0, row, len(names) - 1)

    def _write(self, page: Any, row: int, column: int, cell: Plain) -> None:
        match cell:
            case None | "":
                pass
            case int() | Decimal() if len(Decimal(cell).normalize().as_tuple().digits) > _DIGITS:
                _write_text(page, row, column, f"{Decimal(cell):f}")
            case int():
                page.write_number(row, column, cell, self.shown_as("0"))
            case Decimal():
                places = "0" * len(f"{cell:f}".partition(".")[2])
                page.write_number(row, column, cell, self.shown_as(f"#,##0.{places}".rstrip(".")))
            case date() if cell.year >= _FIRST_YEAR:
                pattern = "yyyy-mm-dd hh:mm:ss" if isinstance(cell, datetime) else "yyyy-mm-dd"
                page.write_datetime(row, column, cell, self.shown_as(pattern))
            case _:
                _write_text(page, row, column, str(cell))

    def _free_title(self, wanted: str) -> str:
        taken = {page.name.lower() for page in self.workbook.worksheets()}
        plain = " ".join(_NOT_IN_TITLES.sub(" ", wanted).split()) or "Sheet"
        endings = ("", *(f" {number}" for number in range(2, len(taken) + 2)))
        titles = (plain[: _TITLE_LENGTH - len(ending)] + ending for ending in endings)
        return next(title for title in titles if title.lower() not in taken)


def _write_text(page: Any, row: int, column: int, text: str, *style: Any) -> None:
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter takes such a text for its own markup and would copy it into the file unescaped.
        page.write_rich_string(row, column, text[0], text[1], text[2:], *style)
    else:
        page.write_string(row, column, text, *style)
