"""Finding a table's other faults once its reader has stopped at the first.

The table is read again without the rows that were refused, so no reader has to know how to carry on.
What such a reading returns is never used.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import TypeVar

from backoffice.files.faults import MOST_FAULTS_LISTED, Ambiguous, Several, TooMuch, each_of
from backoffice.files.limits import MEGABYTE
from backoffice.files.rows import Row
from rulebook.errors import HouseError, Unreadable

Read = TypeVar("Read")

# Dates, numbers and whole rows are checked in turn, so even the largest file is read this often.
_FEWEST_READINGS = 3
_BYTES_TO_SPEND = MEGABYTE // 2


@dataclass
class _Marks:
    """Lines of the table's body."""

    seen: set[int] = field(default_factory=set)
    refused: set[int] = field(default_factory=set)


_marks: ContextVar[_Marks | None] = ContextVar("marks", default=None)


def is_left_out(row: Row) -> bool:
    marks = _marks.get()
    if marks is None:
        return False
    marks.seen.add(row.line)
    return row.line in marks.refused


def proofread(read: Callable[[], Read], size: int) -> Read:
    """What `read` returns. If it refuses a row, `Several` with the faults of the other rows too."""
    with _marking() as marks:
        try:
            return read()
        except Unreadable as error:
            if not _is_of_rows(error, marks):
                raise
            found = each_of(error)
        for _ in range(max(_FEWEST_READINGS, _BYTES_TO_SPEND // size) - 1):
            marks.refused.update(fault.line for fault in found if fault.line)
            if len(found) >= MOST_FAULTS_LISTED or not (more := _further(read, marks)):
                break
            found = [*found, *more]
    raise Several(found)


def _further(read: Callable[[], object], marks: _Marks) -> list[Unreadable]:
    """What is said of the table as a whole may only be due to the rows that it now lacks."""
    try:
        read()
    except HouseError as error:
        if isinstance(error, Unreadable) and _is_of_rows(error, marks):
            return each_of(error)
    return []


def _is_of_rows(error: Unreadable, marks: _Marks) -> bool:
    is_new = error.line in marks.seen and error.line not in marks.refused
    return is_new and not isinstance(error, Ambiguous | TooMuch)


@contextmanager
def _marking() -> Iterator[_Marks]:
    token = _marks.set(marks := _Marks())
    try:
        yield marks
    finally:
        _marks.reset(token)
