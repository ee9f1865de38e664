"""Taking a swap apart (2.7.2 (2), 2.7.4, 2.8.1 (1), 2.8.2, 4.9 (4))."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

from rulebook.contracts import ClearedTerms, leading_leg, split
from rulebook.errors import Refused
from rulebook.money import Money, payable
from rulebook.swaps.terms import AnySwap, FixedAmount, FixedRate, FloatingRate, Leg
from rulebook.trades import FxTerms


def notional_of(terms: ClearedTerms) -> Money:
    """The first notional of the leading leg, or of the other if that one only states amounts."""
    if isinstance(terms, FxTerms):
        return terms.near.base.amount
    leg = next(each for each in (leading_leg(terms), *terms.legs) if each.notional)
    assert leg.notional
    return Money(leg.notional.initial, leg.currency)


def has_schedule(terms: ClearedTerms) -> bool:
    """Whether a notional, a fixed rate or a spread changes over the swap's life."""
    return isinstance(terms, AnySwap) and any(map(_is_stepped, terms.legs))


def cut(terms: ClearedTerms, notionals: Sequence[Decimal]) -> tuple[list[ClearedTerms], ClearedTerms | None]:
    """Parts of these notionals, and what is left over. Every amount in them adds up to the whole's."""
    whole = notional_of(terms)
    for notional in notionals:
        if notional <= 0 or notional != payable(notional, whole.currency):
            raise Refused(f"{notional:f} is no notional that can be booked in {whole.currency}.")
    if (asked := Money(sum(notionals, Decimal()), whole.currency)) > whole:
        raise Refused(f"{asked} is more than the notional, which is {whole}.")
    parts, left = [], whole.amount
    for notional in notionals:
        part, terms = split(terms, Fraction(notional) / Fraction(left))
        parts.append(part)
        left -= notional
    return parts, terms if left else None


def check_divisible(terms: ClearedTerms, notionals: Sequence[Decimal], clause: str) -> None:
    if has_schedule(terms) and list(notionals) != [notional_of(terms).amount]:
        raise Refused(
            f"A swap with a schedule of notionals, rates or spreads goes only as a whole ({clause})."
        )


def _is_stepped(leg: Leg) -> bool:
    match leg.rate:
        case FixedRate(steps) | FixedAmount(steps) | FloatingRate(spread=steps) if steps.changes:
            return True
    return bool(leg.notional and leg.notional.changes)
