"""Variation margin and price alignment interest (3.1.6 (2) and (3)), in dollars, as the member sees them."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from rulebook.currencies import Pair
from rulebook.flows import Flow
from rulebook.market import Market
from rulebook.money import ZERO, to_cents


class Variation(NamedTuple):
    present_value: Decimal
    mark: Decimal
    variation_margin: Decimal
    interest: Decimal


def daily_variation(
    flows: Sequence[Flow], pair: Pair, *, previous_mark: Decimal, market: Market, next_day: date
) -> Variation:
    """One transaction at the close of a business day of its pair. Both amounts settle on `next_day`.

    The mark leaves out what settles on that next day, so variation margin is handed back together with
    the flows that it stood for, and adds up to zero over the transaction's life.
    """
    present_value = market.present_value(flows)
    dollars, base = (_due(flows, currency, next_day) for currency in ("USD", pair.base))
    mark = present_value - dollars - to_cents(base * market.spot(pair.base))
    days = (next_day - market.day).days
    return Variation(
        present_value,
        mark,
        mark - previous_mark,
        price_alignment(previous_mark, market.overnight_rate(), days),
    )


def price_alignment(previous_mark: Decimal, overnight_rate: Decimal, days: int) -> Decimal:
    """Interest on the variation margin held. USD 2m for one day at 3.6 % costs its holder USD 200."""
    return to_cents(Fraction(-previous_mark * overnight_rate * days) / 360)


def _due(flows: Sequence[Flow], currency: str, day: date) -> Decimal:
    return sum((flow.amount for flow in flows if flow.day == day and flow.currency == currency), ZERO)
