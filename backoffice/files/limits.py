"""How much a file may hold. Each limit sits well above real use, and is checked before the work it bounds."""

from backoffice.files.faults import TooMuch
from rulebook.errors import Unreadable

MEGABYTE = 1024 * 1024

MAXIMUM_FILE_BYTES = 50 * MEGABYTE
MAXIMUM_UNPACKED_BYTES = 200 * MEGABYTE
MAXIMUM_ROWS = 250_000
MAXIMUM_COLUMNS = 256
MAXIMUM_CELLS = 10_000_000
MAXIMUM_TITLE_ROWS = 50
# A spreadsheet may save every row of its sheet, filled or not.
MAXIMUM_LINES = 1_048_576
MAXIMUM_LINE_LENGTH = 100_000
MAXIMUM_CELL_LENGTH = 2_000
MAXIMUM_NUMBER_LENGTH = 40
MAXIMUM_DECIMAL_PLACES = 20
MAXIMUM_JSON_DEPTH = 20
MAXIMUM_XML_TAGS = 5_000_000


def check_size(content: bytes) -> None:
    if len(content) > MAXIMUM_FILE_BYTES:
        raise TooMuch(f"the file is larger than {MAXIMUM_FILE_BYTES // MEGABYTE} MB; split it")
    if not content or content.isspace():
        raise Unreadable("the file is empty")


def check_count(count: int, limit: int, things: str, *, line: int | None = None) -> None:
    if count > limit:
        raise TooMuch(f"there are more than {limit:,} {things}, which is the limit", line=line)
