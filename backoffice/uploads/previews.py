"""What was understood of a file, in a form that can be stored and shown."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, time
from decimal import Decimal
from itertools import islice
from typing import Any

from rulebook.money import Money

ROWS_SHOWN = 50

Figure = int | Decimal | Money
Cell = Figure | str | date | time | None


@dataclass(frozen=True)
class Preview:
    """`facts` are about the whole file. Only the first of its `count` rows are read from `rows`."""

    facts: Mapping[str, Cell]
    headings: Sequence[str]
    rows: Iterable[Sequence[Cell]]
    count: int
    warnings: Sequence[str] = ()

    def stored(self) -> dict[str, Any]:
        rows = list(islice(self.rows, ROWS_SHOWN))
        return {
            "facts": [{"name": name, "value": _text(value)} for name, value in self.facts.items()],
            "columns": [
                {"name": name, "figures": any(isinstance(row[place], Figure) for row in rows)}
                for place, name in enumerate(self.headings)
            ],
            "rows": [list(map(_text, row)) for row in rows],
            "count": self.count,
            "warnings": list(self.warnings[:ROWS_SHOWN]),
        }


def _text(cell: Cell) -> str:
    if isinstance(cell, int | Decimal):
        return f"{Decimal(cell):,f}"
    return "" if cell is None else str(cell)
