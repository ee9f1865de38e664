"""Tables as people save them: CSV, TSV or XLSX, with titles above and gaps between."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cached_property

from backoffice.files import archives, delimited
from backoffice.files.columns import Column, Notation
from backoffice.files.conventions import Conventions, DateOrder, DecimalMark
from backoffice.files.dates import date_meanings
from backoffice.files.limits import MAXIMUM_CELLS, MAXIMUM_ROWS, check_count
from backoffice.files.numbers import number_meanings
from backoffice.files.proofreading import is_left_out
from backoffice.files.rows import Cell, HeaderTest, Row, find_header
from backoffice.files.text import abridged, key, quoted
from backoffice.files.workbooks import Workbook
from rulebook.errors import Unreadable

_TOTALS = {"total", "totals", "grandtotal", "sum", "summe", "gesamt"}


@dataclass(frozen=True)
class Table:
    """Guarantee: no row is empty, and none is longer than the header."""

    header: Row
    rows: Sequence[Row]
    comma_separated: bool = False

    @cached_property
    def headings(self) -> list[str]:
        return self.header.texts

    @cached_property
    def lines(self) -> list[int]:
        return [row.line for row in self.rows]

    def has(self, name: str) -> bool:
        return key(name) in map(key, self.headings)

    def require(self, names: Iterable[str]) -> None:
        if missing := [name for name in names if not self.has(name)]:
            raise Unreadable(f"the header has no column for {', '.join(missing)}", line=self.header.line)

    def column(self, name: str) -> Column:
        """The column with that heading, in any case and spacing. One that is absent is empty."""
        places = [index for index, heading in enumerate(self.headings) if key(heading) == key(name)]
        if len(places) > 1:
            raise Unreadable("two columns have this heading", line=self.header.line, field=abridged(name))
        cells = [row.cell(places[0]) for row in self.rows] if places else [""] * len(self.rows)
        return Column(abridged(name), self.lines, cells)

    def dates(
        self, columns: Sequence[Column], conventions: Conventions, usual: DateOrder | None = None
    ) -> list[list[date | None]]:
        """`usual` is the order that the table's publisher is known to use."""

        def presumed(cell: Cell) -> DateOrder | None:
            # No country writes the month first with points between.
            return DateOrder.DMY if "." in str(cell)[:3] else usual

        return Notation("date order", date_meanings, conventions.date_order, presumed).read(columns)

    def numbers(self, columns: Sequence[Column], conventions: Conventions) -> list[list[Decimal | None]]:
        def presumed(cell: Cell) -> DecimalMark | None:
            # Where the comma is the decimal mark, programs put semicolons between cells.
            return DecimalMark.POINT if self.comma_separated and "," not in str(cell) else None

        return Notation("decimal mark", number_meanings, conventions.decimal_mark, presumed).read(columns)


def read_table(content: bytes, is_header: HeaderTest) -> Table | None:
    """The table under the first row that passes for its header, or None if no row does."""
    if archives.is_archive(content):
        return _from_workbook(content, is_header)
    found = delimited.find_table(content, is_header)
    if found is None:
        return None
    return Table(found.header, _body(found.header, found.rows), found.separator == ",")


def has_table(content: bytes, is_header: HeaderTest) -> bool:
    """Looks no further than the header."""
    if not archives.is_archive(content):
        return delimited.find_table(content, is_header) is not None
    with archives.opened(content) as archive:
        return any(find_header(rows, is_header) for _, rows in Workbook(archive).visible_sheets())


def _from_workbook(content: bytes, is_header: HeaderTest) -> Table | None:
    tables: list[tuple[str, Table]] = []
    without_rows = None
    with archives.opened(content) as archive:
        for name, rows in Workbook(archive).visible_sheets():
            if (header := find_header(rows, is_header)) and (body := _body(header, rows)):
                tables.append((name, Table(header, body)))
            elif header:
                without_rows = Table(header, [])
            if len(tables) > 1:
                names = " and ".join(quoted(name) for name, _ in tables)
                raise Unreadable(f"the sheets {names} each hold a table; send one at a time")
    return tables[0][1] if tables else without_rows


def _body(header: Row, rows: Iterable[Row]) -> list[Row]:
    width = len(header.cells)
    body = []
    for count, row in enumerate(rows, start=1):
        check_count(count, MAXIMUM_ROWS, "rows", line=row.line)
        check_count(count * width, MAXIMUM_CELLS, "cells", line=row.line)
        if is_left_out(row):
            continue
        if len(row.cells) > width:
            cause = f"the row has {len(row.cells)} cells and the header only {width}"
            raise Unreadable(
                f"{cause}; a value that holds the separator needs quotation marks", line=row.line
            )
        # Exports that were joined end to end repeat their header.
        if row.cells != header.cells:
            body.append(row)
    if body and _is_total(body[-1], width):
        raise Unreadable("this looks like a row of totals; remove it", line=body[-1].line)
    return body


def _is_total(row: Row, width: int) -> bool:
    """A trade or a firm may be called Total too, but its row is not half empty."""
    filled = list(filter(None, row.texts))
    return key(filled[0]) in _TOTALS and len(filled) <= max(width / 2, min(2, width - 1))
