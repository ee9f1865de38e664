"""Variation margin and price alignment (3.1.6, 4.1.6; 2.2.1 (5) of 2024), as the member sees them."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from rulebook.calendars import Calendars
from rulebook.currencies import Pair
from rulebook.curve_table import CURVES
from rulebook.flows import Flow
from rulebook.market import Market
from rulebook.money import ZERO, payable, to_cents
from rulebook.segments import Segment

DOLLAR_BASIS = 360


class Variation(NamedTuple):
    """`interest_base` is the `MtM_exCF` on which the next close pays interest."""

    present_value: Decimal
    mark: Decimal
    variation_margin: Decimal
    interest: Decimal
    interest_base: Decimal


def daily_variation(
    flows: Sequence[Flow],
    pair: Pair,
    *,
    previous_mark: Decimal,
    market: Market,
    next_day: date,
    later: float = 0,
) -> Variation:
    """One transaction at the close of a business day of its pair. Both amounts settle on `next_day`.

    The mark leaves out what settles on that next day, so variation margin is handed back together with
    the flows that it stood for, and adds up to zero over the transaction's life. `later` is the value
    of a cross-currency swap's rungs.
    """
    present_value = market.present_value(flows, plus=Decimal(later))
    dollars, base = (_due(flows, currency, next_day) for currency in ("USD", pair.base))
    mark = present_value - dollars - to_cents(base * market.spot(pair.base))
    days = (next_day - market.day).days
    return Variation(
        present_value,
        mark,
        mark - previous_mark,
        price_alignment(previous_mark, market.overnight_rate(), days),
        mark,
    )


@dataclass(frozen=True)
class RateClose:
    """The close of one business day of one rate currency.

    The overnight rate is the latest that is out, which for EUR, GBP and USD is that of the night before.
    """

    segment: Segment
    market: Market
    calendars: Calendars

    def variation(
        self, flows: Sequence[Flow], later: float, *, previous_mark: Decimal, previous_base: Decimal
    ) -> Variation:
        """`later` is the value of the transaction's rungs. The mark leaves out all that is instructed."""
        currency, market = self.segment.currency, self.market
        value = base = Decimal(later)
        instructed = ZERO
        for day, _, amount in flows:
            if day > market.day:
                value += (discounted := amount * market.discount(market.discounting[currency], day))
                if day <= self.settles_on:
                    instructed += amount
                else:
                    base += discounted
        present_value = payable(value, currency)
        mark = present_value - instructed
        interest = payable(-Fraction(previous_base) * self._accrual, currency) if previous_base else ZERO
        return Variation(present_value, mark, mark - previous_mark, interest, payable(base, currency))

    @cached_property
    def settles_on(self) -> date:
        return self.segment.instructed_through(self.market.day, self.calendars)

    @property
    def days(self) -> int:
        """Of the night that ends when the cash settles: from T to T+1, or from T+1 to T+2."""
        return (self.settles_on - self.segment.calendar(self.calendars).previous(self.settles_on)).days

    @property
    def index(self) -> str:
        return self.market.discounting[self.segment.currency]

    @property
    def basis(self) -> int:
        return CURVES[self.index].basis

    @cached_property
    def _accrual(self) -> Fraction:
        return Fraction(self.market.overnight_rate(self.index)) * self.days / self.basis


def price_alignment(previous_mark: Decimal, overnight_rate: Decimal, days: int) -> Decimal:
    """Interest on the variation margin held. USD 2m for one day at 3.6 % costs its holder USD 200."""
    return to_cents(Fraction(-previous_mark * overnight_rate * days) / DOLLAR_BASIS)


def _due(flows: Sequence[Flow], currency: str, day: date) -> Decimal:
    return sum((flow.amount for flow in flows if flow.day == day and flow.currency == currency), ZERO)
