"""Tables that Windows saved in the code page of its language, which the file does not name."""

import re
from contextlib import suppress

from backoffice.files import archives, formats
from backoffice.files.conventions import CodePage, Conventions
from backoffice.files.decoding import ForeignText, decode, is_unicode
from backoffice.files.faults import Ambiguous
from backoffice.files.formats import Format
from backoffice.files.text import abridged, clean
from rulebook.errors import Unreadable

_SEPARATOR = re.compile(r'[,;\t|"\r]')


def legible(content: bytes, conventions: Conventions) -> bytes:
    """The unwrapped file, as UTF-8 if it is a table in a code page that has to be chosen."""
    content = formats.unwrap(content)
    if archives.is_archive(content) or is_unicode(content) or formats.detect(content) is not Format.TABLE:
        return content
    if chosen := conventions.code_page:
        try:
            return content.decode(chosen).encode()
        except UnicodeDecodeError as error:
            cause = f"the text is not in {chosen.label}, which was chosen; save it as UTF-8"
            raise Unreadable(cause, line=content.count(b"\n", 0, error.start) + 1) from error
    try:
        return decode(content).encode()
    except ForeignText as error:
        raise _doubt(content, error) from error


def _doubt(content: bytes, error: ForeignText) -> Unreadable:
    """Shows the foreign words under each code page in which the whole file can be read."""
    line = error.line or 1
    saved = content.split(b"\n", line)[line - 1]
    meanings = {}
    for page in CodePage:
        with suppress(UnicodeDecodeError):
            content.decode(page)
            meanings[str(page)] = _foreign_cell(saved.decode(page))
    if not meanings:
        return error
    return Ambiguous(
        f"{error.cause}, or choose its code page, one of {', '.join(meanings)}",
        line=line,
        field="text",
        value=_foreign_cell(saved.decode("ascii", "replace")),
        option="code_page",
        meanings=meanings,
    )


def _foreign_cell(line: str) -> str:
    return abridged(clean(next((cell for cell in _SEPARATOR.split(line) if not cell.isascii()), line)))
