"""Tables saved as text, with commas, semicolons, tabs or bars between the cells."""

import csv
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

from backoffice.files.decoding import decode
from backoffice.files.limits import MAXIMUM_LINE_LENGTH, MAXIMUM_LINES, check_count
from backoffice.files.rows import HeaderTest, Row, filled_rows, find_header
from rulebook.errors import Unreadable

_SEPARATORS = ",;\t|"
_STATED_SEPARATOR = re.compile(r'"?sep=([^\w\n" ])', re.IGNORECASE)
_CODE_FENCE = "```"
# Room for the titles and any empty rows among them.
_OPENING_LINES = 1_000


@dataclass(frozen=True, slots=True)
class DelimitedTable:
    separator: str
    header: Row
    rows: Iterator[Row]


def find_table(content: bytes, is_header: HeaderTest) -> DelimitedTable | None:
    """The separator is the one that yields a header, which no count of characters could tell as surely."""
    lines = _lines(decode(content))
    stated = _STATED_SEPARATOR.match(lines[0])
    for separator in stated[1] if stated else _SEPARATORS:
        # Under a wrong separator a whole line is one overlong cell, which is no fault of the file's.
        with suppress(Unreadable):
            opening = _Splitter(lines[:_OPENING_LINES], separator, strict=False)
            if header := find_header(filled_rows(opening), is_header):
                # Data is split strictly, or a quotation mark left open would swallow the rows after it.
                body = _Splitter(lines, separator, strict=True, skipped=opening.lines_taken)
                return DelimitedTable(separator, header, filled_rows(body))
    return None


def _lines(text: str) -> list[str]:
    check_count(text.count("\n"), MAXIMUM_LINES, "lines")
    lines = text.split("\n")
    longest = max(lines, key=len)
    check_count(len(longest), MAXIMUM_LINE_LENGTH, "characters in the line", line=lines.index(longest) + 1)
    return lines


class _Splitter:
    """The cells of each row that has any, with the line on which the row starts."""

    def __init__(self, lines: Sequence[str], separator: str, *, strict: bool, skipped: int = 0) -> None:
        rest = ("\n" if line.startswith(_CODE_FENCE) else f"{line}\n" for line in lines[skipped:])
        self._reader = csv.reader(rest, delimiter=separator, skipinitialspace=True, strict=strict)
        self._skipped = skipped

    @property
    def lines_taken(self) -> int:
        return self._skipped + self._reader.line_num

    def __iter__(self) -> Iterator[tuple[int, list[str]]]:
        first_line = self.lines_taken + 1
        try:
            for cells in self._reader:
                if any(cells):
                    yield first_line, cells
                first_line = self.lines_taken + 1
        except csv.Error as error:
            cause = "a quotation mark is not closed, or is followed by something other than the separator"
            raise Unreadable(cause, line=first_line) from error
