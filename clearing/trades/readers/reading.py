"""One way in for a file of trades, whatever its format."""

from collections.abc import Iterable

from backoffice.files import formats, tables
from backoffice.files.code_pages import legible
from backoffice.files.conventions import UNSTATED, Conventions
from backoffice.files.formats import Format
from backoffice.files.limits import MAXIMUM_ROWS, check_count
from backoffice.files.memory import without_cycle_collection
from backoffice.files.text import quoted
from clearing.trades.readers import fpml, json, table
from clearing.trades.readers.records import Found
from rulebook.errors import Unreadable
from rulebook.trades import TradeRecord


@without_cycle_collection()
def read_trades(content: bytes, conventions: Conventions = UNSTATED) -> list[TradeRecord]:
    """Every trade in the file, once each and in its order, or `Unreadable` and none of them."""
    content = legible(content, conventions)
    match formats.detect(content):
        case Format.XML:
            return _distinct(fpml.read(content))
        case Format.JSON:
            return _distinct(json.read(content))
        case Format.TABLE:
            return _distinct(table.read(content, conventions))


def is_trade_table(content: bytes) -> bool:
    """Whether a table's header is one of trades. It may still have faults."""
    return tables.has_table(content, table.is_header)


def _distinct(trades: Iterable[Found]) -> list[TradeRecord]:
    first_by_id: dict[str, Found] = {}
    for count, found in enumerate(trades, start=1):
        check_count(count, MAXIMUM_ROWS, "trades", line=found.line)
        first = first_by_id.setdefault(found.record.id, found)
        if first is not found and first.record != found.record:
            cause = f"trade {quoted(found.record.id)} is also on line {first.line}, with other content"
            raise Unreadable(cause, line=found.line)
    if not first_by_id:
        raise Unreadable("the file holds no trades")
    return [found.record for found in first_by_id.values()]
