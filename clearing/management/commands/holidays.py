from argparse import ArgumentParser
from collections.abc import Iterable
from datetime import date
from typing import Any

from backoffice.files.text import quoted
from clearing.management import arguments
from clearing.management.printing import PrintingCommand
from rulebook.calendars import CENTRES, Calendars
from rulebook.errors import Unreadable


class Command(PrintingCommand):
    help = "Print the weekdays on which a business centre is closed, without days that operators have added."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("centre", metavar="CENTRE", help=", ".join(CENTRES))
        parser.add_argument("first", metavar="FROM", help="the first day, such as 2026-01-01")
        parser.add_argument("last", metavar="TO", help="the last day, which is included")

    def lines(self, options: dict[str, Any]) -> Iterable[str]:
        centre = options["centre"].upper()
        if centre not in CENTRES:
            raise Unreadable(f"{quoted(centre)} is not a business centre; choose from {', '.join(CENTRES)}")
        first, last = arguments.day(options["first"], "FROM"), arguments.day(options["last"], "TO")
        if first > last:
            raise Unreadable(f"FROM ({first}) is after TO ({last})")
        return map(date.isoformat, Calendars().of(centre).closed_weekdays(first, last))
