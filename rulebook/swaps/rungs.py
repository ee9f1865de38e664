"""Many rungs as one array, which is how they are stored, netted and valued."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from rulebook.currencies import Pair
from rulebook.curve_table import FIXINGS, OIS_CURVES
from rulebook.swaps.ladders import Rung

Places = NDArray[np.intp]

# One row for each quantity in each factor of each rung. Days are ordinals, and names are `CODES`.
ROW = np.dtype(
    [
        *(("weight", "<f8"), ("day", "<i4"), ("currency", "<u4")),
        *(("opens", "u1"), ("power", "i1"), ("constant", "<f8")),
        *(("slope", "<f8"), ("series", "<u4"), ("first", "<i4"), ("last", "<i4")),
    ]
)
# What a row is the first of.
NOTHING, FACTOR, RUNG = range(3)
# Stored arrays outlive releases, so a name's code follows from the name alone.
CODES = {str(name): crc32(name.encode()) for name in (*FIXINGS, *Pair, *OIS_CURVES)}
NAMES = {code: name for name, code in CODES.items()}

# What is left of weights that cancel, as a share of their sizes and at the least.
_DUST_SHARE, _DUST = 1e-13, 1e-5
_MIXER = np.uint64(0x9E3779B97F4A7C15)


@dataclass(frozen=True, eq=False)
class Rungs:
    """Payments that are not yet instructed, positive where their holder receives."""

    rows: NDArray[np.void] = field(default_factory=lambda: np.empty(0, ROW))

    @classmethod
    def of(cls, rungs: Iterable[tuple[date, str, Rung]]) -> "Rungs":
        return cls(np.array([row for each in rungs for row in _rows(*each)], ROW))

    @classmethod
    def read(cls, *stored: bytes | memoryview) -> "Rungs":
        return cls(np.frombuffer(b"".join(stored), ROW))

    @classmethod
    def joined(cls, parts: Iterable["Rungs"]) -> "Rungs":
        return cls.read(*map(bytes, parts))

    def __bytes__(self) -> bytes:
        return self.rows.tobytes()

    def __len__(self) -> int:
        return len(self.starts)

    def __bool__(self) -> bool:
        return len(self.rows) > 0

    def __neg__(self) -> "Rungs":
        rows = self.rows.copy()
        rows["weight"] *= -1
        return Rungs(rows)

    @cached_property
    def starts(self) -> Places:
        """Each rung's first row."""
        return np.flatnonzero(self.rows["opens"] == RUNG)

    @cached_property
    def heads(self) -> NDArray[np.void]:
        """One row for each rung, with its weight, day and currency."""
        return self.rows.take(self.starts)

    @property
    def days(self) -> list[date]:
        return [date.fromordinal(day) for day in np.unique(self.rows["day"]).tolist()]

    def after(self, day: date) -> "Rungs":
        return Rungs(self.rows.compress(self.rows["day"] > day.toordinal()))

    def until(self, day: date) -> "Rungs":
        return Rungs(self.rows.compress(self.rows["day"] <= day.toordinal()))

    def known(self) -> "Rungs":
        """Those that depend on nothing."""
        return Rungs(self.rows[self.rows["series"] == 0])

    def in_pieces(self, size: int) -> Iterator["Rungs"]:
        cuts = self.starts[size::size]
        return map(Rungs, np.split(self.rows, cuts)) if self else iter(())

    def netted(self) -> "Rungs":
        """One for all that differ in weight alone, and none where they cancel. Like ones lie together."""
        if not self:
            return self
        first, place = self._distinct()
        own = self.rows["weight"][self.starts]
        weights = np.bincount(place, own).astype(np.float64)
        left = np.abs(weights) > _DUST + _DUST_SHARE * np.bincount(place, np.abs(own))
        return self._taken(first[left], weights[left])

    @classmethod
    def shared_by(cls, parts: Sequence["Rungs"]) -> tuple["Rungs", NDArray[np.float64]]:
        """Every distinct rung with a weight of one, and a row for each part with how much it has of them."""
        joined = cls.joined(parts)
        first, place = joined._distinct()
        cells = np.repeat(np.arange(len(parts)), list(map(len, parts))) * len(first) + place
        weights = np.bincount(cells, joined.rows["weight"][joined.starts], len(parts) * len(first))
        return joined._taken(first, np.ones(len(first))), weights.reshape(len(parts), -1).astype(np.float64)

    @cached_property
    def _sizes(self) -> Places:
        return np.diff(self.starts, append=len(self.rows))

    def _distinct(self) -> tuple[Places, Places]:
        """One rung of each kind, by series and day, and which of those each rung is."""
        keys = np.add.reduceat(_digests(self.rows, _counting(self._sizes)), self.starts)
        distinct, place = np.unique(keys, return_inverse=True)
        first = np.empty(len(distinct), np.intp)
        first[place] = np.arange(len(place))
        rows = self.starts[first]
        order = np.lexsort((self.rows["day"][rows], self.rows["series"][rows], self._sizes[first] > 1))
        return first[order], np.argsort(order)[place]

    def _taken(self, chosen: Places, weights: NDArray[np.float64]) -> "Rungs":
        sizes = self._sizes[chosen]
        rows = self.rows.take(np.repeat(self.starts[chosen], sizes) + _counting(sizes))
        rows["weight"] = np.repeat(weights, sizes)
        return Rungs(rows)


def _rows(day: date, currency: str, rung: Rung) -> Iterator[tuple[float, ...]]:
    head, opens = (rung.weight, day.toordinal(), CODES[currency]), RUNG
    if not (rung.factors or rung.divisors):
        yield *head, RUNG, 1, 1.0, 0.0, 0, 0, 0
    for power, factors in ((1, rung.factors), (-1, rung.divisors)):
        for constant, parts in factors:
            for slope, (series, *days) in parts:
                quantity = (CODES[series], days[0].toordinal(), days[-1].toordinal())
                yield *head, opens, power, constant if opens else 0.0, slope, *quantity
                opens = NOTHING
            opens = FACTOR


def _counting(sizes: Places) -> Places:
    """0, 1, 2, 0, 1 for the sizes 3 and 2."""
    return np.asarray(np.arange(sizes.sum()) - np.repeat(np.cumsum(sizes) - sizes, sizes))


def _digests(rows: NDArray[np.void], places: Places) -> NDArray[np.uint64]:
    """64 bits of all but the weight. Two of a million different rungs agree once in 37 million books."""
    digests = places.astype(np.uint64)
    for name in (ROW.names or ())[1:]:
        digests ^= (rows[name] + 0.0).astype(np.float64).view(np.uint64)
        for _ in range(2):
            digests ^= digests >> np.uint64(32)
            digests *= _MIXER
    return digests ^ digests >> np.uint64(29)
