"""Reading columns of dates and numbers, each in the convention that its own values show.

One `13/04/2026` settles every `03/04/2026` in its column, and in any other column that has no such
value itself. What nothing settles is refused, because a guess would be wrong in silence.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from typing import Generic, TypeVar

from backoffice.files.conventions import DateOrder, DecimalMark
from backoffice.files.faults import Ambiguous, Faults
from backoffice.files.rows import Cell, Percentage
from backoffice.files.text import quoted
from rulebook.errors import Unreadable

Choice = TypeVar("Choice", DateOrder, DecimalMark)
Value = TypeVar("Value", date, Decimal)


@dataclass(frozen=True, slots=True)
class Column:
    name: str
    lines: Sequence[int]
    cells: Sequence[Cell]

    def refusal(self, cell: Cell, cause: str) -> Unreadable:
        return Unreadable(cause, line=self.line_of(cell), field=self.name)

    def line_of(self, cell: Cell) -> int:
        return self.lines[self.cells.index(cell)]

    def in_percent(self) -> "Column":
        """For a column whose unit is percent anyway, so that a cell may say so."""
        return replace(self, cells=[without_percent_sign(cell) for cell in self.cells])


def without_percent_sign(cell: Cell) -> Cell:
    if isinstance(cell, Percentage):
        return Decimal(cell.removesuffix("%"))
    return (cell.removesuffix("%").rstrip() or cell) if isinstance(cell, str) else cell


@dataclass(frozen=True)
class Notation(Generic[Choice, Value]):
    """A kind of value that can be written in two conventions.

    `chosen` is the sender's word and is final. `presumed` is heard only when the table shows nothing.
    """

    setting: str
    meanings: Callable[[Cell], Mapping[Choice, Value]]
    chosen: Choice | None
    presumed: Callable[[Cell], Choice | None]

    def read(self, columns: Sequence[Column]) -> list[list[Value | None]]:
        """Each column's values, with None for an empty cell."""
        faults = Faults()
        meanings = [self._meanings(column, faults) for column in columns]
        faults.refuse()
        shown = [self._shown(column, each) for column, each in zip(columns, meanings, strict=True)]
        in_table = set[Choice]().union(*shown)
        return [
            self._values(column, each, in_column or in_table)
            for column, each, in_column in zip(columns, meanings, shown, strict=True)
        ]

    def _meanings(self, column: Column, faults: Faults) -> dict[Cell, Mapping[Choice, Value]]:
        meanings: dict[Cell, Mapping[Choice, Value]] = {}
        for line, cell in zip(column.lines, column.cells, strict=True):
            if cell != "" and cell not in meanings:
                try:
                    meanings[cell] = self.meanings(cell)
                except Unreadable as error:
                    faults.add(error.cause, line=line, field=column.name)
        return meanings

    def _shown(self, column: Column, meanings: Mapping[Cell, Mapping[Choice, Value]]) -> set[Choice]:
        """The convention that the column's values prove, if they prove one."""
        proofs: dict[Choice, Cell] = {}
        for cell, fitting in meanings.items():
            if len(fitting) == 1:
                proofs.setdefault(next(iter(fitting)), cell)
        for choice, cell in proofs.items():
            if self.chosen and choice != self.chosen:
                cause = f"{quoted(cell)} has {choice.label}, which is not the {self.setting} that was chosen"
                raise column.refusal(cell, cause)
        if len(proofs) > 1:
            (usual, example), (other, cell) = proofs.items()
            earlier = f"{quoted(example)} on line {column.line_of(example)} has {usual.label}"
            raise column.refusal(cell, f"{quoted(cell)} has {other.label}, but {earlier}; write them alike")
        return set(proofs)

    def _values(
        self, column: Column, meanings: Mapping[Cell, Mapping[Choice, Value]], shown: set[Choice]
    ) -> list[Value | None]:
        settled = self.chosen or (next(iter(shown)) if len(shown) == 1 else None)
        values: dict[Cell, Value] = {}
        for cell, fitting in meanings.items():
            first, *others = fitting.values()
            if not others or others == [first]:
                values[cell] = first
            elif choice := settled or (None if shown else self.presumed(cell)):
                values[cell] = fitting[choice]
            else:
                raise self._doubt(column, cell, fitting)
        return [values.get(cell) for cell in column.cells]

    def _doubt(self, column: Column, cell: Cell, fitting: Mapping[Choice, Value]) -> Ambiguous:
        either = " and ".join(f"{value} with {choice.label}" for choice, value in fitting.items())
        options = " or ".join(f'"{choice}"' for choice in fitting)
        return Ambiguous(
            f"{quoted(cell)} is ambiguous: it is {either}; choose the {self.setting}, {options}",
            line=column.line_of(cell),
            field=column.name,
            value=str(cell),
            option=self.setting.replace(" ", "_"),
            meanings={str(choice): _spelt_out(value) for choice, value in fitting.items()},
        )


def _spelt_out(value: date | Decimal) -> str:
    return f"{value.day} {value:%B %Y}" if isinstance(value, date) else f"{value:f}"
