"""From bytes to text, in whichever encoding a program happened to save them."""

import codecs
import re
from contextlib import suppress

from backoffice.files.text import without_colour_codes
from rulebook.errors import Unreadable

# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_OPENING_BYTES = 4096

_NON_WESTERN_WORD = re.compile(r"[^\x00-\x7f]{4,}")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
# Bytes that Windows-1252 leaves undefined or Western text has no use for, but Asian code pages lead with.
_FOREIGN_BYTE = re.compile("[\udc81\udc83\udc88\udc8d\udc8f\udc90\udc98\udc9d]")
_WINDOWS_1252 = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(0x80, 0x100)}


class ForeignText(Unreadable):
    """Words in a script whose code page cannot be told."""


def decode(content: bytes, declared: str | None = None) -> str:
    """The text, with every kind of line end turned into a line feed.

    What the bytes show outranks what the file declares, because editors re-encode a file and leave its
    declaration alone.
    """
    text = without_colour_codes(_decode(content, declared)).lstrip("\ufeff")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def opening(content: bytes) -> str:
    """The first visible characters, decoded well enough to tell one format from another."""
    text = content[:_OPENING_BYTES].decode(wide_encoding(content) or "utf-8", "replace")
    return text.lstrip("\ufeff").lstrip()


def wide_encoding(content: bytes) -> str | None:
    """UTF-16 or UTF-32, known by its mark or by the zero byte beside each Latin letter."""
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if content.startswith(mark):
            return encoding
    even, odd = content[0:_OPENING_BYTES:2], content[1:_OPENING_BYTES:2]
    for encoding, high, low in (("utf-16-le", odd, even), ("utf-16-be", even, odd)):
        if high.count(0) > len(high) / 2 > low.count(0) * 4:
            return encoding
    return None


def is_unicode(content: bytes) -> bool:
    try:
        return bool(wide_encoding(content) or content.isascii() or content.decode("utf-8"))
    except UnicodeDecodeError:
        return False


def _decode(content: bytes, declared: str | None) -> str:
    if encoding := wide_encoding(content):
        try:
            return content.decode(encoding)
        except UnicodeDecodeError as error:
            raise Unreadable(f"the file is {encoding.upper()} text, but damaged or cut short") from error
    with suppress(UnicodeDecodeError):
        return content.decode("utf-8")
    if declared and not declared.lower().startswith("utf"):
        with suppress(LookupError, ValueError):
            return content.decode(declared)
    return _western(content)


def _western(content: bytes) -> str:
    """Windows-1252, alone or mixed into UTF-8.

    Western words have an accent here and there. Whole words of such bytes are another script, and a few
    words cannot tell one of its code pages from the next, so that is refused and not guessed.
    """
    text = content.decode("utf-8", "surrogateescape")
    foreign_words = (word for word in _NON_WESTERN_WORD.finditer(text) if _STRAY_BYTE.search(word[0]))
    if foreign := _FOREIGN_BYTE.search(text) or next(foreign_words, None):
        cause = "the text is in an encoding that the file does not name; save it as UTF-8"
        raise ForeignText(cause, line=text.count("\n", 0, foreign.start()) + 1)
    return text.translate(_WINDOWS_1252)
