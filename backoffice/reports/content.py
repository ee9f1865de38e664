"""What a report is made of, and the kinds that the apps have registered."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from backoffice.explaining.addresses import Explained
from rulebook.frankfurt import FRANKFURT
from rulebook.money import Money

Cell = str | int | Decimal | Money | Explained | date | datetime | None

_TYPES = {
    int: "integer",
    Decimal: "decimal",
    Money: "money",
    Explained: "money",
    date: "date",
    datetime: "moment",
}


@dataclass(frozen=True, slots=True)
class Kind:
    name: str
    title: str
    clause: str


KINDS: dict[str, Kind] = {}


def register(name: str, title: str, clause: str) -> Kind:
    KINDS[name] = Kind(name, title, clause)
    return KINDS[name]


@dataclass(frozen=True, slots=True)
class Section:
    """One table. It is stored with each cell as text, or as {"currency", "amount"} for money.

    `types` says how each column's texts are to be read, so that the trade id 007 never becomes a number.
    `why` has the address of each `Explained` cell, by row and column. `formula` is for the other amounts.
    """

    title: str
    columns: Sequence[str]
    rows: Iterable[Sequence[Cell]]
    formula: str = ""

    def stored(self) -> dict[str, Any]:
        rows = list(self.rows)
        why = {
            f"{down},{across}": cell.why.get_absolute_url()
            for down, row in enumerate(rows)
            for across, cell in enumerate(row)
            if isinstance(cell, Explained)
        }
        return {
            "title": self.title,
            "columns": list(self.columns),
            "types": [_type_of(row[at] for row in rows if at < len(row)) for at in range(len(self.columns))],
            "rows": [[_stored(cell) for cell in row] for row in rows],
            **({"why": why} if why else {}),
            **({"formula": self.formula} if self.formula else {}),
        }


def _type_of(cells: Iterable[Cell]) -> str:
    found = {_TYPES.get(type(cell), "text") for cell in cells if cell is not None and cell != ""}
    if len(found) > 1 and found <= {"integer", "decimal", "money"}:
        return "decimal" if "decimal" in found else "integer"
    return found.pop() if len(found) == 1 else "text"


def _stored(cell: Cell) -> str | dict[str, str]:
    match cell:
        case None:
            return ""
        case Explained():
            return _stored(cell.money)
        case Money():
            return {"currency": cell.currency, "amount": f"{cell.rounded().amount:f}"}
        case datetime():
            return f"{cell.astimezone(FRANKFURT):%Y-%m-%d %H:%M:%S}"
        case Decimal():
            return f"{cell:f}"
    return str(cell)
