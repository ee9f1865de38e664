"""A table of typed cells, and how any spreadsheet lays it out."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal

from rulebook.frankfurt import FRANKFURT
from rulebook.money import Money, to_cents

Plain = str | int | Decimal | date | datetime | None
Cell = Plain | Money


@dataclass(frozen=True, slots=True)
class Heading:
    name: str
    holds_money: bool = False
    holds_moments: bool = False

    def names(self) -> tuple[str, ...]:
        """A column of money becomes two: the currency, then the amount."""
        if self.holds_money:
            return f"{self.name} currency", self.name
        says_zone = "Frankfurt" in self.name
        return (f"{self.name} (Frankfurt time)" if self.holds_moments and not says_zone else self.name,)


@dataclass(frozen=True, slots=True)
class Sheet:
    """`rows` may be read only once."""

    title: str
    headings: Sequence[Heading]
    rows: Iterable[Sequence[Cell]]

    def names(self) -> list[str]:
        return [name for heading in self.headings for name in heading.names()]

    def lines(self) -> Iterator[list[Plain]]:
        """The rows to go under `names`, with moments as Frankfurt's clocks show them."""
        split = [each.holds_money for each in self.headings]
        for row in self.rows:
            line: list[Plain] = []
            for holds_money, cell in zip(split, row, strict=False):
                if isinstance(cell, Money):
                    line += (cell.currency, to_cents(cell.amount)) if holds_money else (str(cell),)
                    continue
                if isinstance(cell, datetime):
                    cell = cell.astimezone(FRANKFURT).replace(tzinfo=None, microsecond=0)
                line += (None, cell) if holds_money else (cell,)
            yield line
