"""Numbers as programs and people write them."""

import re
import unicodedata
from decimal import Context, Decimal

from backoffice.files.conventions import DecimalMark
from backoffice.files.limits import MAXIMUM_DECIMAL_PLACES, MAXIMUM_NUMBER_LENGTH
from backoffice.files.text import bounded, quoted
from rulebook.errors import Unreadable
from rulebook.money import AMOUNT_LIMIT

# Wide enough that the product of two numbers from a file is never rounded.
EXACT = Context(prec=2 * MAXIMUM_NUMBER_LENGTH)

_FINEST = Decimal(1).scaleb(-MAXIMUM_DECIMAL_PLACES)
_EXPONENT = r"(?:[eE][+-]?[0-9]{1,4})?"
_PLAIN = re.compile(rf"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+){_EXPONENT}")
_BOOKKEEPERS_NEGATIVE = re.compile(r"\((.+)\)|(.+)-")
_TYPOGRAPHY = str.maketrans({"\N{MINUS SIGN}": "-", "\N{RIGHT SINGLE QUOTATION MARK}": "'"})


def _pattern(mark: str, separators: str) -> re.Pattern[str]:
    grouped = rf"[1-9][0-9]{{0,2}}(?P<separator>[{separators}])[0-9]{{3}}(?:(?P=separator)[0-9]{{3}})*"
    return re.compile(rf"[+-]?(?:(?:{grouped}|[0-9]+)(?:[{mark}][0-9]*)?|[{mark}][0-9]+){_EXPONENT}")


_PATTERNS = {DecimalMark.POINT: _pattern(".", ",' "), DecimalMark.COMMA: _pattern(",", ".' ")}


def plain_number(text: str) -> Decimal:
    """A number as XML and JSON have it: with a decimal point and no separators."""
    if not _PLAIN.fullmatch(bounded(text, MAXIMUM_NUMBER_LENGTH)):
        raise Unreadable(f"{quoted(text)} is not a number; write it like 1250000.25")
    return checked(Decimal(text))


def number_meanings(cell: str | Decimal) -> dict[DecimalMark, Decimal]:
    """What a cell says under each decimal mark that fits it. `1,250` fits both, and `1,25` only the comma."""
    if isinstance(cell, Decimal):
        return dict.fromkeys(_PATTERNS, checked(cell))
    text = bounded(cell, MAXIMUM_NUMBER_LENGTH)
    if not text.isascii():
        text = _without_typography(text)
    if negative := _BOOKKEEPERS_NEGATIVE.fullmatch(text):
        text = f"-{negative[1] or negative[2]}"
    meanings = {}
    for mark, pattern in _PATTERNS.items():
        if match := pattern.fullmatch(text):
            digits = text.replace(match["separator"], "") if match["separator"] else text
            meanings[mark] = Decimal(digits.replace(mark, "."))
    if not meanings:
        raise Unreadable(f"{quoted(cell)} is not a number; write it like 1250000.25, without a unit")
    return {mark: checked(value) for mark, value in meanings.items()}


def checked(value: Decimal) -> Decimal:
    """A number that the books can hold, in its shortest form, so that 1.50 and 1.5 are stored alike."""
    if not value.is_finite():
        raise Unreadable(f"{quoted(value)} is not a number")
    if value.copy_abs() >= AMOUNT_LIMIT:
        raise Unreadable(f"{quoted(value)} is too large; a number must be below {AMOUNT_LIMIT:,f}")
    whole = value.to_integral_value()
    if value == whole:
        return Decimal(int(whole))
    if value != value.quantize(_FINEST, None, EXACT):
        raise Unreadable(f"{quoted(value)} has more than {MAXIMUM_DECIMAL_PLACES} decimal places")
    return value.normalize(EXACT)


def round_to(value: Decimal, places: int) -> Decimal:
    return value.quantize(Decimal(1).scaleb(-places), context=EXACT)


def _without_typography(text: str) -> str:
    """Full-width digits and typeset signs as ASCII. A raised footnote mark must not become a digit."""
    narrow = (
        unicodedata.normalize("NFKC", each) if unicodedata.east_asian_width(each) == "F" else each
        for each in text
    )
    return "".join(narrow).translate(_TYPOGRAPHY)
