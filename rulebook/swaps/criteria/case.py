"""A swap that is being judged, and the form of a criterion."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import NamedTuple

from rulebook.calendars import Calendars
from rulebook.parameters import Parameters
from rulebook.reasons import Code
from rulebook.swaps.indices import Index, find_index
from rulebook.swaps.periods import periods
from rulebook.swaps.terms import AnySwap, FloatingRate, Leg
from rulebook.trades import Product


class Floating(NamedTuple):
    leg: Leg
    rate: FloatingRate
    known_index: Index | None


@dataclass(frozen=True)
class Case:
    terms: AnySwap
    product: Product
    on: date
    calendars: Calendars
    parameters: Parameters

    @cached_property
    def legs(self) -> tuple[Leg, ...]:
        return self.terms.legs

    @cached_property
    def floating(self) -> list[Floating]:
        rates = ((leg, leg.rate) for leg in self.legs)
        return [
            Floating(leg, rate, find_index(rate.index))
            for leg, rate in rates
            if isinstance(rate, FloatingRate)
        ]

    @property
    def currency(self) -> str:
        return self.legs[0].currency

    @cached_property
    def effective(self) -> date:
        return min(periods(leg)[0].start for leg in self.legs)

    @cached_property
    def termination(self) -> date:
        return max(periods(leg)[-1].end for leg in self.legs)

    @cached_property
    def last_payment(self) -> date:
        return max(periods(leg)[-1].payment for leg in self.legs)


class Criterion(NamedTuple):
    """`failures` says what is wrong with a swap, if anything."""

    clause: str
    code: Code
    failures: Callable[[Case], Iterable[str]]
    products: Collection[Product] = (Product.XCCY,)


def listed(choices: Iterable[object], word: str = "or") -> str:
    *others, last = map(str, choices)
    return f"{', '.join(others)} {word} {last}" if others else last


def between(allowed: range) -> str:
    """In business days, such as "1 to 2"."""
    return f"{allowed[0]} to {allowed[-1]}" if len(allowed) > 1 else str(allowed[0])
