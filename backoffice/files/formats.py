"""Telling a file's format from its content, since names and media types are so often wrong."""

import re
from enum import StrEnum

from backoffice.files import archives, workbooks
from backoffice.files.decoding import opening
from backoffice.files.limits import check_size
from rulebook.errors import Unreadable

_NOT_READ = {
    b"\xd0\xcf\x11\xe0": "an old .xls workbook, or one with a password; save it as plain XLSX or CSV",
    b"%PDF": "a PDF document; send the data that it was made from",
    b"\x1f\x8b": "a gzip archive; unpack it first",
    b"\x89PNG": "a picture; send the data that it shows",
    b"\xff\xd8\xff": "a picture; send the data that it shows",
}
# JSON that was copied with a code fence, or has a comment above it, is still meant as JSON.
_ABOVE_JSON = re.compile(r"(?:(?:```|//)[^\r\n]*\s+|/\*.*?\*/\s*)*+", re.DOTALL)
# A table's title may start with a bracket too, as in "[Draft] Trades".
_JSON = re.compile(r'\{|\[\s*(?:[\[\]{"]|null|\d+\s*[,\]]|$)')


class Format(StrEnum):
    XML = "xml"
    JSON = "json"
    TABLE = "table"


def unwrap(content: bytes) -> bytes:
    """The file itself, taken out of its ZIP archive if it came in one, and within the size limit."""
    check_size(content)
    if archives.is_archive(content):
        with archives.opened(content) as archive:
            if not workbooks.is_workbook(archive):
                content = archives.only_file(archive)
        check_size(content)
    return content


def detect(content: bytes) -> Format:
    for signature, description in _NOT_READ.items():
        if content.startswith(signature):
            raise Unreadable(f"this is {description}")
    start = opening(content)
    if start.startswith("<"):
        return Format.XML
    return Format.JSON if _JSON.match(_ABOVE_JSON.sub("", start, count=1)) else Format.TABLE
