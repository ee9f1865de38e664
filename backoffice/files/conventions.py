"""The choices that a sender can make where a table leaves its dates or numbers in doubt."""

from dataclasses import dataclass
from enum import StrEnum


class DateOrder(StrEnum):
    DMY = "dmy"
    MDY = "mdy"

    @property
    def label(self) -> str:
        return "the day first" if self is DateOrder.DMY else "the month first"


class DecimalMark(StrEnum):
    POINT = "."
    COMMA = ","

    @property
    def label(self) -> str:
        return "a decimal point" if self is DecimalMark.POINT else "a decimal comma"


@dataclass(frozen=True, slots=True)
class Conventions:
    """A choice holds for the whole table. Where none is made, the table's own values decide."""

    date_order: DateOrder | None = None
    decimal_mark: DecimalMark | None = None


UNSTATED = Conventions()
