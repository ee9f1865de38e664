"""Saying where in a file a fault lies."""

from collections.abc import Iterator
from contextlib import contextmanager

from rulebook.errors import Unreadable


@contextmanager
def at(*, line: int | None = None, field: str | None = None) -> Iterator[None]:
    """Give a place to any refusal inside the block that does not know its own."""
    try:
        yield
    except Unreadable as error:
        raise Unreadable(error.cause, line=error.line or line, field=error.field or field) from error
