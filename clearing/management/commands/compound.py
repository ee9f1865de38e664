from argparse import ArgumentParser
from collections.abc import Iterable
from datetime import date
from pathlib import Path
from typing import Any

from backoffice.files.text import quoted
from clearing.management import arguments
from clearing.management.printing import PrintingCommand
from clearing.market.readers import read_market_data
from rulebook.calendars import Calendars
from rulebook.errors import Unreadable
from rulebook.money import to_places
from rulebook.swaps.fixings import Fixings
from rulebook.swaps.indices import INDICES, Index, Style, find_index
from rulebook.swaps.observables import PERCENT
from rulebook.swaps.overnight import CompoundedRate

_BY_SERIES = {index.series: index for index in INDICES if index.style is Style.OVERNIGHT}
_NICKNAMES = {"€STR": "ESTR", "EUROSTR": "ESTR", "TONAR": "TONA", "FEDFUNDS": "EFFR"}


class Command(PrintingCommand):
    help = "Print an overnight rate compounded over a period, in percent and rounded by the rules."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "index", metavar="INDEX", help=f"{', '.join(_BY_SERIES)}, or the index's FpML name"
        )
        parser.add_argument("start", metavar="FROM", help="the first day, such as 2026-01-02")
        parser.add_argument("end", metavar="TO", help="the day on which the period ends, which is left out")
        parser.add_argument(
            "--fixings", type=Path, required=True, metavar="FILE", help="a file of market data"
        )
        arguments.add_conventions(parser)

    def lines(self, options: dict[str, Any]) -> Iterable[str]:
        index = _overnight_index(options["index"])
        start, end = arguments.day(options["start"], "FROM"), arguments.day(options["end"], "TO")
        if start >= end:
            raise Unreadable(f"FROM ({start}) must be before TO ({end})")
        readings = read_market_data(arguments.content(options["fixings"]), arguments.conventions(options))
        fixings = Fixings.of(readings, through=date.max)
        rate = CompoundedRate(index, start, end, Calendars().of(index.centre))
        _check_covered(rate, fixings)
        for missing in fixings.substituted(rate.fixings()):
            self.stderr.write(
                f"{index.series} has no value for {missing.day}; the last before it is used (1.8.3)."
            )
        return [f"{to_places(rate.value(fixings) * PERCENT, index.places):f}"]


def _overnight_index(name: str) -> Index:
    index = _BY_SERIES.get(_NICKNAMES.get(name.upper(), name.upper())) or find_index(name)
    if index is None or index.style is not Style.OVERNIGHT:
        raise Unreadable(f"{quoted(name)} is not an overnight index; choose from {', '.join(_BY_SERIES)}")
    return index


def _check_covered(rate: CompoundedRate, fixings: Fixings) -> None:
    """A gap inside the file is a day without publication. Beyond its ends, the file is simply too short."""
    series, needed = rate.index.series, rate.fixings()
    days = fixings.levels.get(series)
    if not days:
        raise Unreadable(f"the file has no {series} fixings")
    if needed[0].day < min(days) or needed[-1].day > max(days):
        span = f"from {needed[0].day} to {needed[-1].day}"
        raise Unreadable(
            f"the period needs {series} {span}, and the file has it from {min(days)} to {max(days)}"
        )
