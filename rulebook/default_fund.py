"""The default fund's size and its contributions. Chapter I 6 leaves both to the house; see docs/risk.md."""

from collections.abc import Mapping
from decimal import Decimal

from rulebook.money import ZERO, to_cents
from rulebook.parameters import Parameters
from rulebook.shares import pro_rata

FUND_CURRENCY = "EUR"


def fund_size(peak_loss: Decimal, members: int, parameters: Parameters) -> Decimal:
    """The two largest members' worst loss beyond margin with a buffer, or else everyone's minimum."""
    buffered = peak_loss * (1 + parameters.fund_buffer)
    return max(to_cents(buffered), members * minimum_contribution(parameters))


def minimum_contribution(parameters: Parameters) -> Decimal:
    return to_cents(parameters.fund_minimum_contribution)


def contributions(size: Decimal, margins: Mapping[str, Decimal], minimum: Decimal) -> dict[str, Decimal]:
    """Pro rata to average margin. Whoever that leaves under the minimum pays it, and others share the rest.

    With margins of 70, 28 and 2 and a minimum of 16, a fund of 100 is 60, 24 and 16.
    """
    sharing = dict(margins) if any(margins.values()) else dict.fromkeys(margins, Decimal(1))
    while True:
        rest, whole = size - minimum * (len(margins) - len(sharing)), sum(sharing.values())
        above = {member: margin for member, margin in sharing.items() if rest * margin >= minimum * whole}
        if above == sharing:
            shares = pro_rata(rest, sharing)
            return {member: shares.get(member, ZERO) if member in sharing else minimum for member in margins}
        sharing = above
