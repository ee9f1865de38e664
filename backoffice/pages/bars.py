"""Horizontal bars with their words in HTML, so that they read the same at any width."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple


class Part(NamedTuple):
    """`series` picks the colour, as for a `span.key`."""

    amount: Decimal
    series: int
    words: str


@dataclass(frozen=True, slots=True)
class Bar:
    label: str
    parts: Sequence[Part]
    caption: str
    limit: Decimal | None = None

    @property
    def total(self) -> Decimal:
        return sum((part.amount for part in self.parts), Decimal(0))


class DrawnBar(NamedTuple):
    """Each piece has its start and its width. They and the limit are percentages of the longest bar."""

    bar: Bar
    pieces: list[tuple[str, str, Part]]
    limit: str


def to_scale(bars: Sequence[Bar]) -> list[DrawnBar]:
    """For the template charts/bars.html."""
    longest = max((max(bar.total, bar.limit or Decimal(0)) for bar in bars), default=0) or Decimal(1)
    found = []
    for bar in bars:
        start, pieces = Decimal(0), []
        for part in bar.parts:
            if part.amount > 0:
                pieces.append((f"{start / longest:.2%}", f"{part.amount / longest:.2%}", part))
                start += part.amount
        found.append(DrawnBar(bar, pieces, "" if bar.limit is None else f"{bar.limit / longest:.2%}"))
    return found
