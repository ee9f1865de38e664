"""The choices that a sender can make where a table leaves its dates, numbers or letters in doubt."""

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


class CodePage(StrEnum):
    WESTERN = "cp1252"
    CENTRAL_EUROPEAN = "cp1250"
    CYRILLIC = "cp1251"
    GREEK = "cp1253"
    TURKISH = "cp1254"
    HEBREW = "cp1255"
    ARABIC = "cp1256"
    BALTIC = "cp1257"
    JAPANESE = "cp932"
    SIMPLIFIED_CHINESE = "cp936"
    KOREAN = "cp949"
    TRADITIONAL_CHINESE = "cp950"

    @property
    def script(self) -> str:
        return self.name.replace("_", " ").title()

    @property
    def label(self) -> str:
        return f"the {self.script} code page"


@dataclass(frozen=True, slots=True)
class Conventions:
    """A choice holds for the whole table. Where none is made, the table's own values decide."""

    date_order: DateOrder | None = None
    decimal_mark: DecimalMark | None = None
    code_page: CodePage | None = None


UNSTATED = Conventions()
