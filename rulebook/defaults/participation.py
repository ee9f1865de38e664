"""Who must bid, for how much, and who may be released (7.5.3 (3) (ii); Auction Rules 3.3 and 4.1)."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction
from math import ceil

from dateutil.relativedelta import relativedelta

from rulebook.money import ZERO
from rulebook.parameters import Parameters


@dataclass(frozen=True, slots=True)
class Activity:
    """A member's business in one currency or pair before the termination. Amounts are daily averages."""

    booked: int = 0
    notional: Decimal = ZERO
    margin: Decimal = ZERO

    @classmethod
    def total(cls, parts: Iterable["Activity"]) -> "Activity":
        return sum(parts, cls())

    def __add__(self, other: "Activity") -> "Activity":
        return Activity(
            self.booked + other.booked, self.notional + other.notional, self.margin + other.margin
        )


def look_back_to(terminated_on: date, parameters: Parameters) -> date:
    """The first day whose business counts. For 31 May that is 28 February."""
    return terminated_on - relativedelta(months=parameters.auction_lookback_months)


def must_bid(*, licensed: bool, booked_in_group: int, terminated: bool) -> bool:
    return licensed and booked_in_group > 0 and not terminated


def must_bid_for_bonds(*, cash_provider_only: bool, on_trading_sheet: bool, terminated: bool) -> bool:
    """For a member with business in the bond's cluster (7.5.3 (5) (iii))."""
    return not terminated and (on_trading_sheet or not cash_provider_only)


def ground_for_release(own: Activity, everyone: Activity, parameters: Parameters) -> str:
    """Why the house may release a member, or nothing. Margin and notional must both be small."""
    least, share = parameters.auction_release_trades, parameters.auction_release_share
    if own.booked < least:
        return f"Fewer than {least} transactions"
    if own.margin < share * everyone.margin and own.notional < share * everyone.notional:
        return f"Under {share:%} of both margin and notional"
    return ""


def minimum_units(units: int, obliged: Mapping[str, Activity]) -> dict[str, int]:
    """By the mean of a member's shares of transactions, notional and margin, rounded up, and at least one.

    Rounding up means that the duties together cover every unit.
    """
    whole = Activity.total(obliged.values())
    measures = [name for name in ("booked", "notional", "margin") if getattr(whole, name)]

    def share(own: Activity) -> Fraction:
        shares = [Fraction(getattr(own, name)) / Fraction(getattr(whole, name)) for name in measures]
        return sum(shares, Fraction(0)) / len(shares) if shares else Fraction(1, len(obliged))

    return {member: max(ceil(units * share(own)), 1) for member, own in obliged.items()}
