"""Text from outside, made fit to store, to compare and to show."""

import re
import string
import unicodedata

from rulebook.errors import Unreadable

_COLOUR_CODES = re.compile("\x1b\\[[0-9;]*m")
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f]")
# Soft hyphens, zero-width spaces, byte-order marks, and the marks that turn the direction of writing.
_INVISIBLE = re.compile("[\xad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]")
_NOT_CHARACTERS = re.compile("[\ud800-\udfff\ufffe\uffff]")
# East Asian keyboards type Latin letters and digits at full width.
_NARROWED = {ord(each) + 0xFEE0: each for each in string.ascii_letters + string.digits}
_QUOTED_LENGTH = 60


def without_colour_codes(text: str) -> str:
    """Text that was copied from a terminal has them."""
    return _COLOUR_CODES.sub("", text)


def clean(text: str) -> str:
    """One line of composed Unicode, with single spaces and nothing that PostgreSQL or XML would refuse."""
    if not (text.isascii() and text.isprintable()):
        text = _INVISIBLE.sub("", _CONTROLS.sub(" ", without_colour_codes(text))).translate(_NARROWED)
        text = unicodedata.normalize("NFC", _NOT_CHARACTERS.sub("\ufffd", text))
    return " ".join(text.split())


def bounded(text: str, length: int, *, line: int | None = None, field: str | None = None) -> str:
    if len(text) > length:
        raise Unreadable(f"{quoted(text)} is longer than {length:,} characters", line=line, field=field)
    return text


def key(heading: str) -> str:
    """A name without its case, spacing and punctuation: `Trade Date` and `trade_date` are one."""
    return "".join(filter(str.isalnum, heading.casefold()))


def abridged(text: str) -> str:
    """As much of the sender's text as belongs in a message."""
    return clean(text[:_QUOTED_LENGTH]) + ("..." if len(text) > _QUOTED_LENGTH else "")


def quoted(value: object) -> str:
    return f'"{abridged(str(value))}"'
