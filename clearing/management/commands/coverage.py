from argparse import ArgumentParser
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from statistics import fmean
from typing import Any

from clearing.management import arguments
from clearing.management.printing import PrintingCommand
from clearing.market.readers import read_market_data
from rulebook.backtesting import Coverage
from rulebook.calendars import LAST_DATE
from rulebook.errors import MissingMarketData, Unreadable
from rulebook.parameters import Parameters
from rulebook.past_coverage import Held, daily_markets, replay

_HEADINGS = ("Position", "Days", "Breaches", "Covered", "Worst fifth", "Kupiec p", "Test", "Mean margin")


class Command(PrintingCommand):
    help = "Back-test the margin of long and short EUR/USD and GBP/USD over a file of daily rates."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE", help="such as the ECB's eurofxref-hist.csv")
        parser.add_argument("--from", default="2005-01-01", metavar="DATE", help="default: %(default)s")
        parser.add_argument("--to", default=str(LAST_DATE), metavar="DATE", help="default: the file's end")
        parser.add_argument("--breaches", action="store_true", help="also list each breach")

    def lines(self, options: dict[str, Any]) -> Iterable[str]:
        first, last = (arguments.day(options[name], f"--{name}") for name in ("from", "to"))
        parameters = Parameters()
        markets = daily_markets(read_market_data(arguments.content(options["file"])))
        try:
            results = list(replay(markets, first, last, parameters))
        except MissingMarketData as missing:
            raise Unreadable(str(missing)) from missing
        yield f"From {results[0].day} to {results[-1].day}, aiming at {parameters.margin_confidence:.1%}"
        yield from _summary(results, parameters)
        for each in results if options["breaches"] else ():
            if each.breached:
                yield f"{each.day}  {each.position:<13}  lost {each.loss:.2%} against {each.margin:.2%}"


def _summary(results: list[Held], parameters: Parameters) -> Iterator[str]:
    positions: defaultdict[str, list[Held]] = defaultdict(list)
    for each in results:
        positions[each.position].append(each)
    yield _row(*_HEADINGS)
    for position, own in positions.items():
        coverage = Coverage([each.breached for each in own], parameters.margin_confidence)
        worst = coverage.worst_series
        yield _row(
            position,
            str(coverage.days),
            str(coverage.breaches),
            f"{coverage.percent}%",
            f"{worst.breaches} of {worst.days}",
            f"{coverage.p_value:.3f}",
            "fails" if coverage.fails else "passes",
            f"{fmean(each.margin for each in own):.2%}",
        )


def _row(position: str, *cells: str) -> str:
    return f"{position:<13}" + "".join(f"{cell:>13}" for cell in cells)
