"""The ways in which the house says no. Every message is written for the person who must act on it."""


class HouseError(Exception):
    """Something that a user or an operator can put right, as opposed to a bug."""

    code = "error"


class Refused(HouseError):
    """The rules, or the state of the books, do not allow what was asked."""

    code = "refused"


class Conflict(HouseError):
    """An identifier was used before with other content."""

    code = "conflict"


class MissingMarketData(HouseError):
    """A rate, curve or history that a figure depends on is absent or too old."""

    code = "missing-market-data"


class Unreadable(HouseError):
    """Input that cannot be understood. It names the line and the field wherever they are known."""

    code = "unreadable"

    def __init__(self, cause: str, *, line: int | None = None, field: str | None = None) -> None:
        self.cause = cause
        self.line = line
        self.field = field
        place = ", ".join(filter(None, [f"line {line}" if line else None, field]))
        super().__init__(f"{place}: {cause}" if place else cause)
