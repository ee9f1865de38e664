import json
from argparse import ArgumentParser
from datetime import date, datetime
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from backoffice.files import formats
from backoffice.files.conventions import Conventions, DateOrder, DecimalMark
from backoffice.files.dates import iso_date
from backoffice.files.faults import at
from backoffice.files.limits import MAXIMUM_FILE_BYTES
from clearing.management.file_reports import BankReport, MarketReport, Report, TradeReport
from clearing.market.readers import is_market_file, read_market_data
from clearing.payments.messages.reading import is_bank_file, read_bank_file
from clearing.trades.readers import is_trade_file, read_trades
from rulebook.errors import Unreadable
from rulebook.frankfurt import FRANKFURT

UNKNOWN_KIND = (
    "this is not a file of trades, market data or bank entries. A table of trades has columns such as "
    "trade_id, buyer and seller, and one of market data has date, name and value"
)


class Command(BaseCommand):
    help = "Show what an upload would understand from a file of trades, market data or bank entries."
    requires_system_checks = []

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

    def handle(self, *args: Any, **options: Any) -> None:
        conventions = Conventions(options["date_order"], options["decimal_mark"])
        try:
            on = _novation_day(options["on"])
            report = _report(_content(options["file"]), conventions, on)
        except Unreadable as error:
            raise CommandError(str(error), returncode=2) from error
        if options["json"]:
            self.stdout.write(json.dumps(report.data(), indent=2))
        else:
            self._write("\n".join(line.rstrip() for line in report.lines()))

    def _write(self, text: str) -> None:
        """A terminal that cannot show a letter gets its escape, not a traceback."""
        encoding = getattr(self.stdout, "encoding", None) or "utf-8"
        self.stdout.write(text.encode(encoding, "backslashreplace").decode(encoding))


def _novation_day(option: str | None) -> date | None:
    if option is None:
        return datetime.now(FRANKFURT).date()
    with at(field="--on"):
        return None if option == "trade-date" else iso_date(option)


def _content(path: Path) -> bytes:
    if path.is_dir():
        raise Unreadable(f"{path} is a folder; name one file")
    try:
        with path.open("rb") as file:
            return file.read(MAXIMUM_FILE_BYTES + 1)
    except OSError as error:
        raise Unreadable(f"{path} cannot be opened: {error.strerror}") from error


def _report(content: bytes, conventions: Conventions, on: date | None) -> Report:
    content = formats.unwrap(content)
    if is_bank_file(content):
        return BankReport(read_bank_file(content))
    if is_market_file(content):
        return MarketReport(read_market_data(content, conventions))
    if is_trade_file(content):
        return TradeReport(read_trades(content, conventions), on)
    raise Unreadable(UNKNOWN_KIND)
