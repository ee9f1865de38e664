import json
from argparse import ArgumentParser
from collections.abc import Iterable
from datetime import date, datetime
from pathlib import Path
from typing import Any

from backoffice.files import formats
from backoffice.files.conventions import Conventions, DateOrder, DecimalMark
from backoffice.files.dates import iso_date
from backoffice.files.faults import at
from backoffice.files.formats import Format
from backoffice.files.limits import MAXIMUM_FILE_BYTES
from clearing.management.file_reports import BankReport, MarketReport, Report, TradeReport
from clearing.management.printing import PrintingCommand
from clearing.market.readers import is_market_file, read_market_data
from clearing.payments.messages.reading import is_bank_file, read_bank_file
from clearing.trades.readers import is_trade_table, read_trades
from rulebook.errors import Unreadable
from rulebook.frankfurt import FRANKFURT

_UNKNOWN_KIND = (
    "this is not a file of trades, market data or bank entries. A table of trades has columns such as "
    "trade_id, buyer and seller, and one of market data has date, name and value, or a date and known "
    "series such as EURUSD and SOFR"
)


class Command(PrintingCommand):
    help = "Show what an upload would understand from a file of trades, market data or bank entries."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE")
        parser.add_argument(
            "--on", metavar="DATE|trade-date", help="the day of novation to judge trades for (default: today)"
        )
        parser.add_argument("--json", action="store_true", help="print one JSON object")
        parser.add_argument(
            "--date-order", type=DateOrder, choices=list(DateOrder), help="how a table means 03/04/2026"
        )
        parser.add_argument(
            "--decimal-mark",
            type=DecimalMark,
            choices=list(DecimalMark),
            metavar=".|,",
            help="how a table means 1,250",
        )

    def lines(self, options: dict[str, Any]) -> Iterable[str]:
        conventions = Conventions(options["date_order"], options["decimal_mark"])
        on = _novation_day(options["on"])
        report = _report(_content(options["file"]), conventions, on)
        return [json.dumps(report.data(), indent=2)] if options["json"] else report.lines()


def _novation_day(option: str | None) -> date | None:
    if option is None:
        return datetime.now(FRANKFURT).date()
    with at(field="--on"):
        return None if option == "trade-date" else iso_date(option)


def _content(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(MAXIMUM_FILE_BYTES + 1)
    except IsADirectoryError as error:
        raise Unreadable(f"{path} is a folder; name one file") from error
    except OSError as error:
        raise Unreadable(f"{path} cannot be opened: {error.strerror}") from error


def _report(content: bytes, conventions: Conventions, on: date | None) -> Report:
    content = formats.unwrap(content)
    if is_bank_file(content):
        return BankReport(read_bank_file(content))
    is_table = formats.detect(content) is Format.TABLE
    if not (is_table and is_trade_table(content)):
        if is_market_file(content):
            return MarketReport(read_market_data(content, conventions))
        if is_table:
            raise Unreadable(_UNKNOWN_KIND)
    return TradeReport(read_trades(content, conventions), on)
