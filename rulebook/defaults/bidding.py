"""Valid bids and winning ones (7.5.3 (3) (iv) and (vi); Auction Rules 5 to 7)."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal

from rulebook.money import to_cents


@dataclass(frozen=True, slots=True)
class Offer:
    """A price for each of some identical units, positive where the bidder pays. `receipt` counts upwards."""

    receipt: int
    member: str
    price: Decimal
    units: int = 1


def ranked(offers: Iterable[Offer]) -> list[Offer]:
    """The highest first, and of equal ones the earliest."""
    return sorted(offers, key=lambda offer: (-offer.price, offer.receipt))


def accept(offers: Iterable[Offer], units: int) -> dict[Offer, int]:
    """How many units each winning bid gets, at its own price. Units that nobody bid for are left over."""
    won = {}
    for offer in ranked(offers):
        if units:
            won[offer] = min(offer.units, units)
            units -= won[offer]
    return won


def spread(price: Decimal, opposite_price: Decimal) -> Decimal:
    """The gap in a two-way bid. Paying 3m for a portfolio and asking 4m for its opposite leaves 1m."""
    return abs(price + opposite_price)


def maximum_spread(recommended: Sequence[Decimal]) -> Decimal:
    """The committee's one figure, or the average of those that the mandatory participants recommend."""
    return to_cents(sum(recommended) / Decimal(len(recommended)))
