"""What the end of an index does to a swap (1.8.2, 1.8.4 of the 2024 text; 4.2.5 (1) (e) of 2018)."""

import re
from collections.abc import Mapping, Reversible
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal

from rulebook.errors import Refused
from rulebook.swaps.fixings import Fixing, Fixings
from rulebook.swaps.indices import BY_SERIES, INDICES, Index, Style, index_named
from rulebook.swaps.payments import DelayInterest, SwapPayment
from rulebook.swaps.terms import AnySwap, FloatingRate, FraTerms, InflationRate, Leg, Successor

# An index ceases with all its tenors. Two indices that read one series, as CIBOR's do, cease together.
BENCHMARKS = {index.series: index for index in reversed(INDICES)}
EVERY_TENOR = ""

_SPREAD = re.compile(r"(?:(\d{1,2}[WMY])[ =:]+)?([+-]?\d{1,3}(?:\.\d{1,6})?)", re.ASCII)


@dataclass(frozen=True)
class Cessation:
    """`benchmark` has no fixing for `since` or any later day."""

    benchmark: str
    since: date

    def affects(self, terms: AnySwap, unpaid: Reversible[SwapPayment]) -> bool:
        """A swap whose last fixing comes in time runs off as it is."""
        return any(map(self._is_on_it, terms.legs)) and any(
            self.is_of(fixing) and fixing.day >= self.since
            for payment in reversed(unpaid)
            if not isinstance(payment, DelayInterest)
            for fixing in payment.fixings()
        )

    def is_of(self, fixing: Fixing) -> bool:
        return fixing.series in BY_SERIES and BY_SERIES[fixing.series][0].series == self.benchmark

    def amended(self, terms: AnySwap, successor: Index, spreads: Mapping[str, Decimal]) -> AnySwap:
        """No date moves but an FRA's payment: it goes to the period's end, undiscounted (1.8.2 (5))."""

        def successors(leg: Leg) -> tuple[Successor, ...]:
            assert isinstance(leg.rate, FloatingRate)
            spread = spreads[EVERY_TENOR if EVERY_TENOR in spreads else str(leg.rate.tenor)]
            return *leg.rate.successors, Successor(successor.name, spread, self.since)

        def taken_over(leg: Leg) -> Leg:
            if not (isinstance(leg.rate, FloatingRate) and self._is_on_it(leg)):
                return leg
            return replace(leg, rate=replace(leg.rate, successors=successors(leg)))

        if isinstance(terms, FraTerms):
            day = max(terms.end, terms.payment_day)
            return replace(terms, successors=successors(terms.legs[1]), payment_day=day, discounted=False)
        return replace(terms, legs=tuple(map(taken_over, terms.legs)))

    def _is_on_it(self, leg: Leg) -> bool:
        match leg.rate:
            case FloatingRate(successors=(*_, Successor(index=name))):
                return index_named(name).series == self.benchmark
            case FloatingRate(index=name) | InflationRate(index=name):
                return index_named(name).series == self.benchmark
        return False


@dataclass(frozen=True, eq=False, kw_only=True)
class AtLastLevel(Fixings):
    """For a cash settlement, the last level of a ceased index stands for all later ones (1.8.2 (4)).

    `latest` has that index's levels up to this moment, which the last close may not have had.
    """

    cessation: Cessation
    latest: Fixings

    def is_settled(self, fixing: Fixing) -> bool:
        return self.cessation.is_of(fixing) or super().is_settled(fixing)

    def level(self, fixing: Fixing) -> Decimal:
        if not self.cessation.is_of(fixing):
            return super().level(fixing)
        day = min(fixing.day, self.cessation.since)
        return self.latest.level(Fixing(fixing.series, day, day))


def successors_of(index: Index) -> list[Index]:
    """The overnight indices of its currency that the house clears. A price index has none."""
    overnight = (each for each in INDICES if each.style is Style.OVERNIGHT and each is not index)
    return [
        each for each in overnight if each.currency == index.currency and index.style is not Style.INFLATION
    ]


def read_spreads(text: str, index: Index) -> dict[str, Decimal]:
    """Basis points as fractions by tenor, from one figure for all or from "1M 3.26, 3M 11.93, ..."."""
    spreads: dict[str, Decimal] = {}
    for part in text.upper().split(","):
        if not (match := _SPREAD.fullmatch(part.strip())):
            raise Refused("Write one spread in basis points, or one for each tenor: 1M 3.26, 3M 11.93.")
        tenor = {"12M": "1Y"}.get(match[1], match[1] or EVERY_TENOR)
        if tenor in spreads:
            raise Refused(f"There are two spreads for {tenor or 'all tenors'}. Decimals take a point.")
        spreads[tenor] = Decimal(match[2]) / 10_000
    published = [str(tenor) for tenor in index.tenors]
    if set(spreads) not in ({EVERY_TENOR}, set(published)):
        each = f", or one for each of {', '.join(published)}" if published else ""
        raise Refused(f"{index.series} needs one spread{each}.")
    return spreads
