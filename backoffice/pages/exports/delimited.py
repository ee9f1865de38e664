"""CSV that a spreadsheet opens safely: text stays text, and numbers stay numbers."""

import codecs
import csv
import io
import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import islice

from backoffice.pages.exports.sheets import Plain, Sheet

CONTENT_TYPE = "text/csv; charset=utf-8"

_FORMULA = re.compile(r"\s*[=+@-]")
_LINES_AT_ONCE = 1000


def written(sheets: Sequence[Sheet]) -> Iterator[bytes]:
    """Piece by piece, after the byte-order mark without which Excel does not read UTF-8."""
    yield codecs.BOM_UTF8
    lines = _lines(sheets)
    while some := list(islice(lines, _LINES_AT_ONCE)):
        text = io.StringIO()
        # Every cell is quoted, so that a program that splits at semicolons finds no formula inside one.
        csv.writer(text, quoting=csv.QUOTE_ALL).writerows(map(_text, line) for line in some)
        yield text.getvalue().encode()


def _lines(sheets: Sequence[Sheet]) -> Iterator[Sequence[Plain]]:
    """Several sheets stand one below the other, each after the first under its title."""
    for index, sheet in enumerate(sheets):
        if index:
            yield from ([], [sheet.title])
        yield sheet.names()
        yield from sheet.lines()


def _text(cell: Plain) -> str:
    if isinstance(cell, str):
        return f"'{cell}" if _FORMULA.match(cell) else cell
    if isinstance(cell, Decimal):
        return f"{cell:f}"
    return "" if cell is None else str(cell)
