from typing import NamedTuple

# The large book holds each trade of the usual one so many times.
TIMES = 10


class Size(NamedTuple):
    """The usual book's members and trades, and how many timings a median is taken from."""

    name: str
    members: int
    fx: int
    rate_swaps: int
    cross_currency_swaps: int
    repeats: int
    rows_in_a_file: int

    @property
    def trades(self) -> int:
        return self.fx + self.rate_swaps + self.cross_currency_swaps


USUAL = Size("full", 50, 80_000, 15_000, 5_000, repeats=1_000, rows_in_a_file=100_000)
QUICK = Size("quick", 5, 640, 120, 40, repeats=50, rows_in_a_file=5_000)
