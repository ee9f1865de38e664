"""One way in for a file of market data, whoever published it."""

from collections.abc import Iterable, Sequence
from datetime import date, time

from backoffice.files import formats, tables
from backoffice.files.code_pages import legible
from backoffice.files.conventions import UNSTATED, Conventions
from backoffice.files.formats import Format
from backoffice.files.limits import check_count
from backoffice.files.memory import without_cycle_collection
from clearing.market.readers import ecb_xml, long_tables, wide_tables
from clearing.market.readers.values import Found
from rulebook.errors import Unreadable
from rulebook.series import Reading, implausible

# The ECB's whole history of exchange rates is about a quarter of this.
MAXIMUM_READINGS = 1_000_000

_UNKNOWN = (
    "no market data was found: send a table with the columns date, name and value, or with a column of "
    "dates and one for each known series, such as EURUSD or SOFR"
)


@without_cycle_collection()
def read_market_data(content: bytes, conventions: Conventions = UNSTATED) -> list[Reading]:
    """Every value in the file, once each, by date, name and time. Or `Unreadable` and none of them."""
    content = legible(content, conventions)
    if formats.detect(content) is Format.XML:
        return _distinct(ecb_xml.read(content))
    table = tables.read_table(content, _is_header)
    if table is None:
        raise Unreadable(_UNKNOWN)
    reader = long_tables.read if long_tables.is_start(table.headings) else wide_tables.read
    return _distinct(reader(table, conventions))


def is_market_file(content: bytes) -> bool:
    """Whether the file sets out to hold market data. It may still have faults."""
    content = formats.unwrap(content)
    match formats.detect(content):
        case Format.XML:
            return ecb_xml.is_reference_rates(content)
        case Format.JSON:
            return False
        case Format.TABLE:
            return tables.has_table(content, _is_header)


def _is_header(headings: Sequence[str]) -> bool:
    return long_tables.is_start(headings) or wide_tables.is_header(headings)


def _distinct(values: Iterable[Found]) -> list[Reading]:
    first_by_key: dict[tuple[date, str, bool, time], Found] = {}
    for count, found in enumerate(values, start=1):
        line, reading, label = found
        check_count(count, MAXIMUM_READINGS, "values", line=line)
        if why := implausible(reading):
            raise Unreadable(
                f"{reading.value:f} cannot be right: {why}", line=line, field=label or reading.name
            )
        key = (reading.date, reading.name, reading.time is not None, reading.time or time.min)
        first = first_by_key.setdefault(key, found)
        if first.reading.value != reading.value:
            when = f"{reading.date} at {reading.time}" if reading.time else reading.date
            cause = (
                f"{when} has two values: {reading.value:f}, and {first.reading.value:f} on line {first.line}"
            )
            raise Unreadable(cause, line=line, field=label or reading.name)
    if not first_by_key:
        raise Unreadable("the file holds no values")
    return [first_by_key[key].reading for key in sorted(first_by_key)]
