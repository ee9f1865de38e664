import json
from argparse import ArgumentParser
from collections.abc import Iterable
from datetime import date, datetime
from pathlib import Path
from typing import Any

from backoffice.files import formats
from backoffice.files.code_pages import legible
from backoffice.files.conventions import Conventions
from backoffice.files.formats import Format
from clearing.management import arguments
from clearing.management.file_reports import BankReport, MarketReport, Report
from clearing.management.printing import PrintingCommand
from clearing.management.trade_reports import TradeReport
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
        arguments.add_conventions(parser)

    def lines(self, options: dict[str, Any]) -> Iterable[str]:
        conventions = arguments.conventions(options)
        on = _novation_day(options["on"])
        report = _report(arguments.content(options["file"]), conventions, on)
        return [json.dumps(report.data(), indent=2)] if options["json"] else report.lines()


def _novation_day(option: str | None) -> date | None:
    if option is None:
        return datetime.now(FRANKFURT).date()
    return None if option == "trade-date" else arguments.day(option, "--on")


def _report(content: bytes, conventions: Conventions, on: date | None) -> Report:
    content = formats.unwrap(content)
    if is_bank_file(content):
        return BankReport(read_bank_file(content))
    content = legible(content, conventions)
    is_table = formats.detect(content) is Format.TABLE
    if not (is_table and is_trade_table(content)):
        if is_market_file(content):
            return MarketReport(read_market_data(content, conventions))
        if is_table:
            raise Unreadable(_UNKNOWN_KIND)
    return TradeReport(read_trades(content, conventions), on)
