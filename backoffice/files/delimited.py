"""Tables saved as text, with commas, semicolons, tabs or bars between the cells."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

from backoffice.files.decoding import decode
from backoffice.files.limits import MAXIMUM_LINE_LENGTH, MAXIMUM_LINES, check_count
from backoffice.files.rows import HeaderTest, Row, filled_rows, find_header
from rulebook.errors import Unreadable

_SEPARATORS = ",;\t|"
_STATED_SEPARATOR = re.compile(r'"?sep=([^\w\n" ])', re.IGNORECASE)
_CODE_FENCE = "```"


@dataclass(frozen=True, slots=True)
class DelimitedTable:
    separator: str
    header: Row
    rows: Iterator[Row]


def find_table(content: bytes, is_header: HeaderTest) -> DelimitedTable | None:
    """The separator is the one that yields a header, which no count of characters could tell as surely."""
    text = decode(content)
    check_count(text.count("\n"), MAXIMUM_LINES, "lines")
    stated = _STATED_SEPARATOR.match(text)
    for separator in stated[1] if stated else _SEPARATORS:
        lines = _Lines(text)
        # Under a wrong separator a whole line is one overlong cell, which is no fault of the file's.
        with suppress(Unreadable):
            if header := find_header(filled_rows(_split(lines, separator, strict=False)), is_header):
                return DelimitedTable(separator, header, filled_rows(_split(lines, separator, strict=True)))
    return None


class _Lines:
    """The lines of a text, counted as they are taken."""

    def __init__(self, text: str) -> None:
        self._stream = io.StringIO(text)
        self.taken = 0

    def __iter__(self) -> "_Lines":
        return self

    def __next__(self) -> str:
        line = next(self._stream)
        self.taken += 1
        check_count(len(line), MAXIMUM_LINE_LENGTH, "characters in the line", line=self.taken)
        return "\n" if line.startswith(_CODE_FENCE) else line


def _split(lines: _Lines, separator: str, *, strict: bool) -> Iterator[tuple[int, list[str]]]:
    """Data is split strictly, or a quotation mark left open would swallow the rows after it."""
    first_line = lines.taken + 1
    try:
        for cells in csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict):
            if any(cells):
                yield first_line, cells
            first_line = lines.taken + 1
    except csv.Error as error:
        cause = "a quotation mark is not closed, or is followed by something other than the separator"
        raise Unreadable(cause, line=first_line) from error
