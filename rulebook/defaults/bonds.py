"""Bond auctions and purchases (7.5.3 (5) and (6)). A bond's price is in percent of its nominal."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from rulebook.defaults.bidding import Offer, ranked
from rulebook.money import ZERO, to_cents, to_places
from rulebook.parameters import Parameters

PRICE_PLACES = 6
PURCHASE_CREDITS = (Decimal("0.01"), Decimal("0.1"))


def worth(nominal: Decimal, price: Decimal) -> Decimal:
    return to_cents(Fraction(nominal) * Fraction(price) / 100)


def risk_parameter(margin: Decimal, nominal: Decimal, price: Decimal) -> Fraction:
    """A margin of 2m on a nominal of 100m at 80 is 2.5 %."""
    return 100 * Fraction(margin) / (Fraction(nominal) * Fraction(price))


def reference_price(won: Mapping[Offer, int], risk: Fraction, parameters: Parameters) -> Fraction:
    """The average accepted price of a unit, less half its risk. It is compared with bids unrounded."""
    average = Fraction(sum(offer.price * units for offer, units in won.items())) / sum(won.values())
    return average * (1 - Fraction(parameters.bond_reference_factor) * risk)


@dataclass(frozen=True, slots=True)
class Tally:
    """A participant's record over bond auctions. All four are in terms of Additional Margin."""

    credits: Decimal = ZERO
    debits: Decimal = ZERO
    missed: Decimal = ZERO
    obliged: Decimal = ZERO

    def __add__(self, other: "Tally") -> "Tally":
        return Tally(
            self.credits + other.credits,
            self.debits + other.debits,
            self.missed + other.missed,
            self.obliged + other.obliged,
        )

    @property
    def used_first(self) -> Fraction:
        """Of its contribution for bonds. The text prints credits less debits, the wrong way round."""
        if not self.obliged:
            return Fraction(0)
        return Fraction(max(self.debits + self.missed - self.credits, ZERO)) / Fraction(self.obliged)

    def penalty(self, parameters: Parameters) -> Decimal:
        """In euros. It is due only if other members' contributions are used."""
        if not self.obliged:
            return ZERO
        share = Fraction(self.missed) / Fraction(self.obliged)
        return min(to_cents(share * Fraction(parameters.bond_penalty_cap)), self.obliged)


def tally(
    offers: Iterable[Offer], minimum: int, reference: Fraction, unit_margin: Decimal, parameters: Parameters
) -> Tally:
    """One participant in one auction. Its best bids are its mandatory ones, and only those can be debited."""
    prices = [Fraction(offer.price) for offer in ranked(offers) for _ in range(offer.units)]
    good = sum(price >= reference for price in prices)
    poor = sum(price < reference for price in prices[:minimum])
    return Tally(
        credits=to_cents(good * parameters.bond_credit_factor * unit_margin),
        debits=to_cents(poor * parameters.bond_debit_factor * unit_margin),
        missed=max(minimum - len(prices), 0) * unit_margin,
        obliged=minimum * unit_margin,
    )


def maximum_price(
    last_price: Decimal, price_before_termination: Decimal, risk: Fraction, parameters: Parameters
) -> Decimal:
    """The most that the house pays for a bond, and the price of a cash settlement.

    At a risk of 2 %, a bond that stood at 98 and now stands at 100 may cost 100.2: 98 + 2.2, not 100 + 1.
    """
    limits = (
        Fraction(price) + 100 * Fraction(factor) * risk
        for price, factor in (
            (last_price, parameters.bond_price_factor),
            (price_before_termination, parameters.bond_price_cap_factor),
        )
    )
    return to_places(min(limits), PRICE_PLACES)
