"""The kinds of fault in a file, and saying where one lies."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager

from rulebook.errors import Unreadable

MOST_FAULTS_LISTED = 100


class Ambiguous(Unreadable):
    """A value with two meanings. `option` names the convention that decides, and `meanings` go by choice."""

    code = "ambiguous"

    def __init__(
        self, cause: str, *, line: int, field: str, value: str, option: str, meanings: Mapping[str, str]
    ) -> None:
        super().__init__(cause, line=line, field=field)
        self.value, self.option, self.meanings = value, option, meanings


class TooMuch(Unreadable):
    """A limit is exceeded, so nothing more of the file is looked at."""


class Several(Unreadable):
    """Faults that were found together. It reads as the first of them."""

    def __init__(self, faults: Iterable[Unreadable]) -> None:
        self.faults = sorted(faults, key=lambda fault: fault.line or 0)
        first = self.faults[0]
        super().__init__(first.cause, line=first.line, field=first.field)


def each_of(error: Unreadable) -> list[Unreadable]:
    return error.faults if isinstance(error, Several) else [error]


class Faults:
    """Gathers faults until there are as many as anyone would read. Whoever adds one must call `refuse`."""

    def __init__(self) -> None:
        self._found: list[Unreadable] = []

    def add(self, cause: str, *, line: int, field: str | None) -> None:
        self._found.append(Unreadable(cause, line=line, field=field))
        if len(self._found) >= MOST_FAULTS_LISTED:
            self.refuse()

    def refuse(self) -> None:
        if self._found:
            raise Several(self._found)


@contextmanager
def at(*, line: int | None = None, field: str | None = None) -> Iterator[None]:
    """Give a place to any refusal inside the block that does not know its own."""
    try:
        yield
    except Unreadable as error:
        if error.line and error.field:
            raise
        raise Unreadable(error.cause, line=error.line or line, field=error.field or field) from error
