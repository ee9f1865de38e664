"""The terms of a transaction, which name no firm: its member is the buyer or the seller in them."""

from collections.abc import Callable, Iterable
from dataclasses import fields, is_dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import cache
from typing import Any, TypeVar

from rulebook.money import Money, payable
from rulebook.series import plain
from rulebook.swaps.indices import index_named
from rulebook.swaps.terms import (
    AnySwap,
    FixedAmount,
    FixedRate,
    FloatingRate,
    FraTerms,
    Leg,
    Steps,
    Successor,
    SwapTerms,
)
from rulebook.trades import Exchange, FxTerms

ClearedTerms = FxTerms | SwapTerms | FraTerms
Resize = Callable[[Decimal, str], Decimal]
Part = TypeVar("Part")

BUYER, SELLER = "BUYER", "SELLER"
_PARTY_FIELDS = ("payer", "receiver", "buyer", "seller")


def buyer_of(terms: ClearedTerms) -> str:
    """Who first receives a pair's base currency, or else pays the fixed leg, or else the first leg."""
    if isinstance(terms, FxTerms):
        return terms.near.base.receiver
    return leading_leg(terms).payer


def leading_leg(terms: AnySwap) -> Leg:
    """The leg that the buyer pays."""
    is_cross = len({leg.currency for leg in terms.legs}) > 1
    return min(
        terms.legs,
        key=lambda leg: (
            is_cross and leg.currency == "USD",
            not isinstance(leg.rate, FixedRate | FixedAmount),
        ),
    )


def describe_rate(leg: Leg) -> str:
    """As it starts: "2.65 % fixed", or "EUR-EURIBOR 3M +6.5 bp"."""
    match leg.rate:
        case FixedRate(rate):
            return f"{plain(rate.initial * 100)} % fixed"
        case FixedAmount(amount):
            return f"{Money(amount.initial, leg.currency)} fixed"
        case FloatingRate(spread=spread, successors=successors):
            own = f"{leg.label} {in_basis_points(spread.initial)}" if spread.initial else leg.label
            return f"{own} ({describe_successors(successors)})" if successors else own
    return leg.label


def describe_successors(successors: Iterable[Successor]) -> str:
    """Such as "ESTR +20 bp for fixings from 2026-04-01"."""
    return ", then ".join(
        f"{index_named(each.index).series} {in_basis_points(each.spread)} for fixings from {each.since}"
        for each in successors
    )


def in_basis_points(spread: Decimal) -> str:
    return f"{(spread * 10_000).normalize():+f} bp"


def anonymous(terms: ClearedTerms) -> ClearedTerms:
    """The same terms between `BUYER` and `SELLER`, so that they can pass from one member to another."""
    return _renamed(terms, buyer_of(terms))


def split(terms: ClearedTerms, share: Decimal | Fraction) -> tuple[ClearedTerms, ClearedTerms]:
    """That share of every notional and stated amount, and the rest, so that the two add up to the whole."""

    def part(amount: Decimal, currency: str) -> Decimal:
        return payable(Fraction(amount) * Fraction(share), currency)

    return resized(terms, part), resized(terms, lambda amount, currency: amount - part(amount, currency))


def resized(terms: ClearedTerms, size: Resize) -> ClearedTerms:
    """With each notional, stated amount and fee put through a function of the amount and its currency."""

    def money(whole: Money) -> Money:
        return Money(size(whole.amount, whole.currency), whole.currency)

    def exchange(whole: Exchange) -> Exchange:
        return Exchange(*(replace(each, amount=money(each.amount)) for each in whole.payments))

    fees: Any = tuple(replace(fee, amount=money(fee.amount)) for fee in terms.fees)
    match terms:
        case FxTerms():
            return replace(terms, near=exchange(terms.near), far=terms.far and exchange(terms.far), fees=fees)
        case FraTerms():
            return replace(terms, notional=money(terms.notional), fees=fees)
    return replace(terms, legs=tuple(_resized_leg(leg, size) for leg in terms.legs), fees=fees)


def _resized_leg(leg: Leg, size: Resize) -> Leg:
    def steps(whole: Steps) -> Steps:
        changes = tuple((day, size(value, leg.currency)) for day, value in whole.changes)
        return Steps(size(whole.initial, leg.currency), changes)

    rate = FixedAmount(steps(leg.rate.amount)) if isinstance(leg.rate, FixedAmount) else leg.rate
    return replace(leg, notional=leg.notional and steps(leg.notional), rate=rate)


def _renamed(part: Part, buyer: str) -> Part:
    content: Any = part
    if isinstance(part, tuple):
        content = tuple(_renamed(each, buyer) for each in part)
    elif is_dataclass(part):
        kind: Any = type(part)
        parties, holders = _naming_fields(kind)
        names = {name: BUYER if getattr(part, name) == buyer else SELLER for name in parties}
        content = replace(
            content, **names, **{name: _renamed(getattr(part, name), buyer) for name in holders}
        )
    renamed: Part = content
    return renamed


@cache
def _naming_fields(kind: Any) -> tuple[list[str], list[str]]:
    """Those that name a party, and those that hold something which does."""
    names = [each.name for each in fields(kind)]
    holders = ("near", "far", "first", "second", "legs", "fees")
    return [name for name in names if name in _PARTY_FIELDS], [name for name in names if name in holders]
