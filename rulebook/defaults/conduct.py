"""What follows for a mandatory participant that bid poorly or not at all (7.5.3 (3) (v) and (4))."""

from collections.abc import Mapping
from decimal import Decimal
from enum import StrEnum
from fractions import Fraction

from rulebook.money import ZERO, to_cents
from rulebook.parameters import Parameters
from rulebook.shares import pro_rata


class Grade(StrEnum):
    SUFFICIENT = "sufficient"
    MEDIUM = "medium"
    INSUFFICIENT = "insufficient"
    # Where there are several units, only their number counts.
    COMPLETE = "complete"
    MISSING = "missing"


def classify(
    bid: Decimal, winning_bid: Decimal, unit_margin: Decimal, parameters: Parameters
) -> tuple[Grade, Fraction]:
    """A bid's class, and the share of the bidder's contribution that is used first.

    With a unit margin of 10m and a winning bid of -2m, -12m is medium and puts half of it first.
    """
    beyond = winning_bid - bid - parameters.sufficient_bid_margins * unit_margin
    if beyond <= 0:
        return Grade.SUFFICIENT, Fraction(0)
    if winning_bid - bid > parameters.insufficient_bid_margins * unit_margin:
        return Grade.INSUFFICIENT, Fraction(1)
    return Grade.MEDIUM, min(Fraction(beyond) / Fraction(unit_margin), Fraction(1))


def non_bidder_penalty(part: Decimal | int, whole: Decimal | int, parameters: Parameters) -> Decimal:
    """In euros, by the member's share of the contributions or, of several units, the share that it missed.

    4 % costs EUR 2m, and 12 % the cap of EUR 5m.
    """
    percent = 100 * Fraction(part) / Fraction(whole) if whole else Fraction(0)
    return min(
        to_cents(percent * Fraction(parameters.non_bidder_penalty)),
        to_cents(parameters.non_bidder_penalty_cap),
    )


def after_realisation(penalty: Decimal, contribution_used: Decimal) -> Decimal:
    """What the waterfall took of the non-bidder's contribution comes off its penalty."""
    return max(penalty - contribution_used, ZERO)


def residual_shares(missed: Mapping[str, int], *, sold: int, units: int) -> dict[str, Fraction]:
    """Each non-bidder's share of the unsold units. It has one only if some were sold and some were not."""
    if not 0 < sold < units:
        return {}
    return {member: Fraction(count, sum(missed.values())) for member, count in missed.items() if count}


def residual_payments(
    exposure: Decimal, missed: Mapping[str, int], paid: Mapping[str, Decimal], parameters: Parameters
) -> dict[str, Decimal]:
    """Non-bidders' shares of what the unsold units cost on a due date, in euros, within each one's cap."""
    shares = pro_rata(exposure, {member: Decimal(count) for member, count in missed.items()})
    return {
        member: min(share, max(parameters.residual_exposure_cap - paid.get(member, ZERO), ZERO))
        for member, share in shares.items()
    }


def residual_price(highest_accepted: Decimal, unsold: int, share: Fraction) -> Decimal:
    """What a non-bidder pays to take its share of the unsold units instead (7.5.3 (3) (v) (d))."""
    return to_cents(Fraction(highest_accepted) * unsold * share)
