"""The rows of a table, whichever kind of file held them."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from itertools import islice

from backoffice.files.limits import MAXIMUM_CELL_LENGTH, MAXIMUM_COLUMNS, MAXIMUM_TITLE_ROWS, check_count
from backoffice.files.text import bounded, clean
from rulebook.errors import Unreadable

# A workbook knows which of its cells are numbers. Everything else is text, and empty text is no value.
Cell = str | Decimal
HeaderTest = Callable[[Sequence[str]], bool]


class Percentage(str):
    """A workbook's number that is shown as `4.25%`. Unlike typed text, its decimal mark is certain."""


@dataclass(frozen=True, slots=True)
class Row:
    """Guarantee: the text is clean, and the last cell is not empty."""

    line: int
    cells: tuple[Cell, ...]

    def cell(self, index: int) -> Cell:
        return self.cells[index] if index < len(self.cells) else ""

    @property
    def texts(self) -> list[str]:
        return [as_text(cell) for cell in self.cells]


def as_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:f}"


def filled_rows(lines: Iterable[tuple[int, Sequence[Cell]]]) -> Iterator[Row]:
    for line, raw in lines:
        try:
            cells = list(map(_tidy, raw))
        except Unreadable as error:
            raise Unreadable(error.cause, line=line) from error
        while cells and cells[-1] == "":
            cells.pop()
        check_count(len(cells), MAXIMUM_COLUMNS, "columns", line=line)
        if cells:
            yield Row(line, tuple(cells))


def find_header(rows: Iterator[Row], is_header: HeaderTest) -> Row | None:
    """Pass over any titles. The iterator is left at the first row of data."""
    return next((row for row in islice(rows, MAXIMUM_TITLE_ROWS + 1) if is_header(row.texts)), None)


# Most cells repeat one above them. Remembering those saves the work, and lets the rows share one string.
@lru_cache(maxsize=1024, typed=True)
def _tidy(cell: Cell) -> Cell:
    return clean(bounded(cell, MAXIMUM_CELL_LENGTH)) if type(cell) is str else cell
