"""What a compression must leave unchanged, and the shares of a member's fee (2.5)."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple, cast

from rulebook.contracts import resized
from rulebook.events.parts import notional_of
from rulebook.money import CENT, Money, payable, smallest_unit, to_cents
from rulebook.shares import pro_rata
from rulebook.swaps.rungs import NAMES, Rungs
from rulebook.swaps.terms import AnySwap


class Imbalance(NamedTuple):
    day: date
    amount: Money
    allowed: Money


def imbalances(changes: Sequence[Rungs], units_a_swap: int) -> Iterator[Imbalance]:
    """The days on which the swaps that start, less those that end, do not offset (2.5.2 (3) (d)).

    Payments offset only if they depend on the same fixings in the same way, so the answer holds whatever
    rates do. Each swap that pays on a day may account for so many of its currency's smallest units.
    """
    paying = Counter(key for each in changes for key in set(each.heads[["day", "currency"]].tolist()))
    left: defaultdict[tuple[int, int], float] = defaultdict(float)
    for weight, day, code in Rungs.joined(changes).netted().heads[["weight", "day", "currency"]].tolist():
        left[day, code] += abs(weight)
    for (day, code), weight in sorted(left.items()):
        currency = NAMES[code]
        allowed = Money(paying[day, code] * units_a_swap * smallest_unit(currency), currency)
        if (amount := Money(to_cents(weight), currency)) > allowed:
            yield Imbalance(date.fromordinal(day), amount, allowed)


def with_notional(terms: AnySwap, notional: Decimal) -> AnySwap:
    """A schedule of notionals is scaled with the first. Fees stay as they are."""
    scale = Fraction(notional) / Fraction(notional_of(terms).amount)
    scaled = resized(terms, lambda amount, currency: payable(Fraction(amount) * scale, currency))
    return replace(cast(AnySwap, scaled), fees=terms.fees)


def shares_of_fee(fee: Money, values: Mapping[int, Decimal]) -> dict[int, Decimal]:
    """A member's fee by the size of each terminated swap's value, or else equally (2018: 2.5.1 (7))."""
    weights = {key: abs(value) if any(values.values()) else CENT for key, value in values.items()}
    cents_a_unit = smallest_unit(fee.currency) / CENT
    shares = pro_rata(abs(fee.amount) / cents_a_unit, weights)
    return {key: (share * cents_a_unit).copy_sign(fee.amount) for key, share in shares.items()}
