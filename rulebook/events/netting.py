"""What is left of swaps that differ only in notional, direction and fixed rate (2.6.2, 4.8.2)."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from decimal import Decimal
from enum import IntEnum, StrEnum
from fractions import Fraction
from typing import NamedTuple

from rulebook.money import AMOUNT_LIMIT, ZERO, payable, to_places

_RATE_PLACES = 10  # 2.1.5.1 (8)


class Method(StrEnum):
    BOTH = "both"
    NETTING = "netting"
    ACCUMULATION = "accumulation"

    @property
    def label(self) -> str:
        return "Netting and accumulation" if self is Method.BOTH else f"{self.capitalize()} only"


class Level(IntEnum):
    """How much must match. Each level also nets all that a lower one does (2.6.2 (3))."""

    SAME_HISTORY = 1
    SAME_FUTURE = 2
    ANY_FIXED_RATE = 3

    @property
    def label(self) -> str:
        words = ("All periods match", "Unpaid periods match", "Unpaid periods match, and fixed rates blend")
        return f"{self.value}: {words[self - 1]}"


class Line(NamedTuple):
    """The notional's sign is the direction. A swap without a plain fixed rate has a rate of nought."""

    notional: Decimal
    rate: Decimal = ZERO


class Replacement(NamedTuple):
    ended: list[int]
    started: list[Line]


def net(lines: Mapping[int, Line], method: Method, currency: str, *, blend: bool) -> list[Replacement]:
    """Replacements that each leave fewer swaps. `lines` are by id, and the lowest id is the oldest.

    Blending both offsets and merges, so it needs both methods.
    """
    by_rate: defaultdict[Decimal, dict[int, Line]] = defaultdict(dict)
    for key, line in sorted(lines.items()):
        by_rate[line.rate][key] = line
    found = [each for alike in by_rate.values() for each in _at_one_rate(alike, method)]
    if blend and method is Method.BOTH:
        left = [line for alike in by_rate.values() for line in _sum(alike).started]
        if len(left) > 1 and len(blended := _blended(left, currency)) < len(left):
            found = [Replacement(sorted(lines), blended)]
    return [
        each
        for each in found
        if len(each.started) < len(each.ended)
        and all(abs(line.notional) < AMOUNT_LIMIT for line in each.started)
    ]


def _at_one_rate(lines: dict[int, Line], method: Method) -> Iterator[Replacement]:
    long = {key: line for key, line in lines.items() if line.notional > 0}
    short = {key: line for key, line in lines.items() if line.notional < 0}
    if method is Method.BOTH:
        yield _sum(lines)
    elif method is Method.ACCUMULATION:
        yield from (_sum(side) for side in (long, short) if side)
    elif long and short:
        yield _offset(*sorted((long, short), key=lambda side: abs(_notional(side))))


def _offset(smaller: dict[int, Line], larger: dict[int, Line]) -> Replacement:
    """The smaller side goes, with as much of the larger as it takes, oldest first."""
    used, wanted = dict(smaller), abs(_notional(smaller))
    for key, line in larger.items():
        if wanted > 0:
            used[key] = line
            wanted -= abs(line.notional)
    return _sum(used)


def _sum(lines: dict[int, Line]) -> Replacement:
    total, rate = _notional(lines), next(iter(lines.values())).rate
    return Replacement(sorted(lines), [Line(total, rate)] if total else [])


def _notional(lines: dict[int, Line]) -> Decimal:
    return sum((line.notional for line in lines.values()), ZERO)


def _blended(lines: list[Line], currency: str) -> list[Line]:
    """At most two swaps with the same net notional and the same fixed coupon, at rates within the range.

    100 at 2 % and 300 at 3 % are 400 at 2.75 %. Paying 3 % on 300 and receiving 2 % on 100 would be 200 at
    3.5 %, which nobody traded, so such sets end as one swap at their lowest rate and one at their highest.
    """
    total = sum((line.notional for line in lines), ZERO)
    coupon = sum(Fraction(line.notional) * Fraction(line.rate) for line in lines)
    low, high = min(line.rate for line in lines), max(line.rate for line in lines)
    if total:
        average = to_places(coupon / Fraction(total), _RATE_PLACES)
        if low <= average <= high and Fraction(average) * Fraction(total) == coupon:
            return [Line(total, average)]
    at_high = payable((coupon - Fraction(low) * Fraction(total)) / Fraction(high - low), currency)
    return [line for line in (Line(total - at_high, low), Line(at_high, high)) if line.notional]
