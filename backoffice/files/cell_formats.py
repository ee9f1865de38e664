"""What a workbook's number means under the format that it is shown in."""

import re
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from enum import Enum, auto

from backoffice.files import xml
from backoffice.files.rows import Cell, Percentage

# The formats that ECMA-376 gives a fixed number and no definition in the file.
_BUILT_IN_PERCENT = {"9", "10"}
_BUILT_IN_DATE = {str(each) for each in (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))}
_LITERALS = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].')
_LONGEST_FORMAT = 255
_SECONDS_A_DAY = 86_400


class Shown(Enum):
    NUMBER = auto()
    PERCENT = auto()
    DATE = auto()


def by_style(styles: xml.Element) -> dict[str, Shown]:
    """How each style shows a number, by the index that cells name it with."""
    codes = {each.get("numFmtId"): each.get("formatCode") for each in xml.find_all(styles, "numFmts/numFmt")}
    formats = (style.get("numFmtId", "") for style in xml.find_all(styles, "cellXfs/xf"))
    return {str(index): _shown(number, codes.get(number) or "") for index, number in enumerate(formats)}


def as_shown(stored: str, shown: Shown, epoch: date) -> Cell:
    """The cell as its author saw it: 0.0425 shown as a percentage is `4.25%`, never a bare 0.0425."""
    try:
        # A spreadsheet keeps 15 digits; the rest is the noise of binary fractions.
        number = Decimal(f"{float(stored):.15g}")
        if shown is Shown.DATE:
            return _moment(number, epoch)
    except (ValueError, OverflowError):
        return stored
    return Percentage(f"{number.scaleb(2):f}%") if shown is Shown.PERCENT else number


def _shown(format_number: str, code: str) -> Shown:
    symbols = _LITERALS.sub("", code[:_LONGEST_FORMAT]).lower()
    if format_number in _BUILT_IN_PERCENT or "%" in symbols:
        return Shown.PERCENT
    if format_number in _BUILT_IN_DATE or re.search("[dmyhs]", symbols):
        return Shown.DATE
    return Shown.NUMBER


def _moment(days: Decimal, epoch: date) -> str:
    moment = datetime.combine(epoch, time()) + timedelta(seconds=round(days * _SECONDS_A_DAY))
    return moment.time().isoformat() if 0 <= days < 1 else moment.isoformat().removesuffix("T00:00:00")
