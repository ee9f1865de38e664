from argparse import ArgumentParser
from datetime import date
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from backoffice.files.dates import iso_date
from backoffice.files.text import quoted
from rulebook.calendars import CENTRES, Calendars
from rulebook.errors import Unreadable


class Command(BaseCommand):
    help = "Print the weekdays on which a business centre is closed, without days that operators have added."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("centre", metavar="CENTRE", help=", ".join(CENTRES))
        parser.add_argument("first", metavar="FROM", help="the first day, such as 2026-01-01")
        parser.add_argument("last", metavar="TO", help="the last day, which is included")

    def handle(self, *args: Any, **options: Any) -> None:
        centre = options["centre"].upper()
        if centre not in CENTRES:
            known = ", ".join(CENTRES)
            raise CommandError(
                f"{quoted(centre)} is not a business centre; choose from {known}", returncode=2
            )
        first, last = _day(options["first"], "FROM"), _day(options["last"], "TO")
        if first > last:
            raise CommandError(f"FROM ({first}) is after TO ({last})", returncode=2)
        for day in Calendars().of(centre).closed_weekdays(first, last):
            self.stdout.write(day.isoformat())


def _day(text: str, argument: str) -> date:
    try:
        return iso_date(text)
    except Unreadable as error:
        raise CommandError(f"{argument}: {error.cause}", returncode=2) from error
