"""Trades that pass or fail as one (2024 text, 1.2.3 (1) (j) and (k))."""

from datetime import datetime, time

from rulebook.calendars import Calendar
from rulebook.frankfurt import day_of, moment, time_of
from rulebook.reasons import Code, Reason
from rulebook.trades import Package

AS_ONE = "1.2.3 (1) (j)"
SENT_APART = "1.2.3 (1) (k)"


def business_day_ends(first_arrival: datetime, house: Calendar, novation_closes: time) -> datetime:
    """When a package must be whole. What comes after the close on a Friday belongs to Monday."""
    day = day_of(first_arrival)
    if not house.is_open(day) or time_of(first_arrival) >= novation_closes:
        day = house.shift(day, 1)
    return moment(day, novation_closes)


def wrong_size(package: Package, arrived: int) -> list[Reason]:
    if arrived == package.size:
        return []
    message = f"Package {package.id} has a size of {package.size:,}, and {arrived:,} arrived."
    return [Reason(Code.PACKAGE, SENT_APART, message)]


def fails_with_the_rest(package: Package) -> Reason:
    """It names no other trade, since that may be between other members."""
    return Reason(Code.PACKAGE, AS_ONE, f"Another trade of package {package.id} was rejected.")


def not_in_a_package(what: str) -> Reason:
    return Reason(Code.PACKAGE, AS_ONE, f"{what} cannot be in a package.")
