"""A swap as netting sees it: a shape, which holds its trade criteria (2.6.1, 4.8.1), times a line."""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import cast

from rulebook.calendars import Calendars
from rulebook.contracts import BUYER, SELLER, leading_leg, resized
from rulebook.events.netting import Line
from rulebook.money import AMOUNT_LIMIT, ZERO, Money, payable, to_cents
from rulebook.swaps.payments import FeePayment, SwapPayment
from rulebook.swaps.resolving import resolve
from rulebook.swaps.terms import AnySwap, FixedRate, FraTerms, InflationRate, Leg, Steps, SwapFee

_OTHER = {BUYER: SELLER, SELLER: BUYER}
# Beyond this ratio between its notionals, a shape would outgrow a decimal's digits.
_WIDEST_SCHEDULE = 10**9


@dataclass(frozen=True)
class Swap:
    """One member's side of a swap, whose payments up to one day are instructed or were never the house's."""

    terms: AnySwap
    buys: bool
    instructed_through: date
    bilateral_until: date = date.min

    def owes(self, payment: SwapPayment) -> bool:
        return payment.day > self.instructed_through and payment.scheduled > self.bilateral_until

    @cached_property
    def line(self) -> Line:
        rate = plain_rate(self.terms)
        return Line(self._size if self.buys != self._is_reversed else -self._size, rate or ZERO)

    @cached_property
    def shape(self) -> AnySwap:
        """The terms without size, direction, fees and plain fixed rate."""
        scale = Fraction(AMOUNT_LIMIT) / Fraction(self._size)
        bare = at_rate(replace(self.terms, fees=()), ZERO)
        terms = cast(AnySwap, resized(bare, lambda amount, _: to_cents(Fraction(amount) * scale)))
        if isinstance(terms, FraTerms):
            return terms
        first, second = sorted(terms.legs, key=_rank)
        legs = replace(first, payer=BUYER, receiver=SELLER), replace(second, payer=SELLER, receiver=BUYER)
        return replace(terms, legs=legs)

    def future(self, calendars: Calendars) -> Hashable:
        """The trade criteria: the conventions, and each unpaid payment with its dates, fixings and rates."""
        shape = self.shape
        conventions = tuple(
            (leg.label, leg.day_count, leg.schedule.adjustment, leg.payments.adjustment) for leg in shape.legs
        )
        return conventions, plain_rate(shape) is None, tuple(filter(self.owes, resolve(shape, calendars)))

    def unpaid_fees(self, calendars: Calendars) -> list[SwapFee]:
        """With the member as the buyer."""
        return [
            fee if self.buys else _reversed(fee)
            for fee in self.terms.fees
            for payment in resolve(replace(self.terms, fees=(fee,)), calendars)
            if isinstance(payment, FeePayment) and self.owes(payment)
        ]

    def like(self, line: Line, fees: Iterable[SwapFee]) -> "Swap":
        """A swap of this shape with another size, direction, fixed rate and fees."""
        scale = Fraction(abs(line.notional)) / Fraction(self._size)
        terms = resized(self.terms, lambda amount, currency: payable(Fraction(amount) * scale, currency))
        buys = (line.notional > 0) != self._is_reversed
        carried = tuple(fee if buys else _reversed(fee) for fee in fees)
        return replace(self, terms=replace(at_rate(cast(AnySwap, terms), line.rate), fees=carried), buys=buys)

    @cached_property
    def _size(self) -> Decimal:
        """The last notional, since earlier ones may belong to periods that are over."""
        values = next(leg.notional.values for leg in sorted(self.terms.legs, key=_rank) if leg.notional)
        return values[-1] if max(values) < values[-1] * _WIDEST_SCHEDULE else max(values)

    @cached_property
    def _is_reversed(self) -> bool:
        """The records of one basis swap may list its legs in either order."""
        return min(self.terms.legs, key=_rank).payer != BUYER


def net_fees(fees: Iterable[SwapFee]) -> list[SwapFee]:
    """One for each day and currency in which anything is left."""
    sums: defaultdict[SwapFee, Decimal] = defaultdict(Decimal)
    for fee in fees:
        blank = replace(fee, amount=Money.zero(fee.amount.currency), payer=BUYER, receiver=SELLER)
        sums[blank] += fee.amount.amount if fee.payer == BUYER else -fee.amount.amount
    return [
        replace(fee if total > 0 else _reversed(fee), amount=Money(abs(total), fee.amount.currency))
        for fee, total in sums.items()
        if total
    ]


def _reversed(fee: SwapFee) -> SwapFee:
    return replace(fee, payer=_OTHER[fee.payer], receiver=_OTHER[fee.receiver])


def _rank(leg: Leg) -> tuple[bool, bool, str]:
    return leg.fx_fixing is not None, not isinstance(leg.rate, FixedRate), leg.label


def plain_rate(terms: AnySwap) -> Decimal | None:
    """A fixed rate to which the coupons are proportional. That of an inflation swap compounds."""
    rate = leading_leg(terms).rate
    if any(isinstance(leg.rate, InflationRate) for leg in terms.legs):
        return None
    return rate.rate.initial if isinstance(rate, FixedRate) and not rate.rate.changes else None


def at_rate(terms: AnySwap, rate: Decimal) -> AnySwap:
    if isinstance(terms, FraTerms):
        return replace(terms, fixed_rate=rate)
    if plain_rate(terms) is None:
        return terms
    fixed = FixedRate(Steps(rate))
    legs = (replace(leg, rate=fixed) if isinstance(leg.rate, FixedRate) else leg for leg in terms.legs)
    return replace(terms, legs=tuple(legs))
