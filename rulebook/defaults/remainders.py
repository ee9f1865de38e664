"""What no auction covers: cash settlement, allocated hedges and additional transactions (7.5.4)."""

from collections.abc import Mapping
from decimal import Decimal
from enum import StrEnum
from typing import TypeVar

from rulebook.contracts import ClearedTerms, resized
from rulebook.errors import Refused
from rulebook.events.parts import notional_of
from rulebook.money import ZERO, smallest_unit
from rulebook.shares import pro_rata
from rulebook.trades import Product

ByMemberAndAccount = Mapping[str, Mapping[str, Decimal]]
Price = TypeVar("Price")

_TYPES = (
    (Product.FX_SPOT, Product.FX_FORWARD, Product.FX_SWAP, Product.XCCY),
    (Product.IRS, Product.BASIS),
)


class PriceSource(StrEnum):
    """In the order in which they apply. Only a cash settlement can take the first."""

    AUCTION = "auction"
    SETTLEMENT = "settlement"
    MARKET = "market"
    MODEL = "model"

    @property
    def label(self) -> str:
        return "The best accepted bid" if self is PriceSource.AUCTION else f"The last {self} price"


def cash_settlement_price(prices: Mapping[PriceSource, Price]) -> tuple[PriceSource, Price]:
    """The first that there is (7.5.4.1 (4)). An auction's is the best price accepted in a partial success."""
    for source in PriceSource:
        if source in prices:
            return source, prices[source]
    raise Refused("There is no settlement price, market price or model price.")


def allocation_price(prices: Mapping[PriceSource, Price]) -> tuple[PriceSource, Price]:
    """For an allocated hedge or an additional transaction (7.5.4.2 (1) (a) and (3) (a))."""
    return cash_settlement_price(
        {each: price for each, price in prices.items() if each != PriceSource.AUCTION}
    )


def product_type(product: str) -> frozenset[str]:
    """The products whose margin decides who is allocated this one, within its currency or pair (7.5.4.2).

    A basis swap is an IRS (FCM II 2.1.5.1), and currency products go by their pair alone.
    """
    return next((frozenset(each) for each in _TYPES if product in each), frozenset([product]))


def shape_of(terms: ClearedTerms) -> ClearedTerms:
    """Without their amounts. Only terms of one shape can be alike."""
    return resized(terms, lambda amount, currency: Decimal(1))


def are_alike(first: ClearedTerms, second: ClearedTerms) -> bool:
    """Identical but for their size (7.5.4.1 (1)), and for the rounding of a part that was split off."""
    small, large = sorted((first, second), key=lambda each: notional_of(each).amount)
    scale = notional_of(small).amount / notional_of(large).amount
    return shape_of(small) == shape_of(large) and all(
        abs(amount - scale * other) <= 2 * smallest_unit(currency)
        for (amount, currency), (other, _) in zip(_amounts(small), _amounts(large), strict=True)
    )


def _amounts(terms: ClearedTerms) -> list[tuple[Decimal, str]]:
    found = []

    def note(amount: Decimal, currency: str) -> Decimal:
        found.append((amount, currency))
        return amount

    resized(terms, note)
    return found


def by_open_interest(size: Decimal, open_interest: ByMemberAndAccount) -> dict[tuple[str, str], Decimal]:
    """How much of each account's opposite position is ended (7.5.4.1 (2)). None gives more than it holds."""
    held = sum((each for accounts in open_interest.values() for each in accounts.values()), ZERO)
    return _to_accounts(min(size, held), open_interest)


def by_average_margin(size: Decimal, margins: ByMemberAndAccount) -> dict[tuple[str, str], Decimal]:
    """Each account's share, by its average requirement without supplementary margin (7.5.4.2 (1) and (3))."""
    if size and not any(each > 0 for accounts in margins.values() for each in accounts.values()):
        raise Refused("No member had a margin requirement for these products, so nothing can be allocated.")
    return _to_accounts(size, margins)


def _to_accounts(size: Decimal, weights: ByMemberAndAccount) -> dict[tuple[str, str], Decimal]:
    """First among members, so that a member's share does not depend on how many accounts it keeps."""
    members = pro_rata(size, {member: sum(own.values(), ZERO) for member, own in weights.items()})
    return {
        (member, account): part
        for member, share in members.items()
        for account, part in pro_rata(share, weights[member]).items()
    }
