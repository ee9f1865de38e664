"""The one form that every reader gives a swap, so that equal swaps have equal terms."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date
from decimal import Decimal

from backoffice.files.text import bounded, quoted
from rulebook.calendars import FIRST_DATE
from rulebook.errors import Unreadable
from rulebook.swaps.adjustments import UNADJUSTED, Adjustment, Convention
from rulebook.swaps.indices import find_index, primary_name
from rulebook.swaps.periods import paid_together, period_end_near, periods_per_payment
from rulebook.swaps.products import is_overnight
from rulebook.swaps.rolls import HOLIDAY_REACH, StubKind, boundaries, completed
from rulebook.swaps.tenors import HALF_YEAR, MONTH, QUARTER, TERM, YEAR, Tenor
from rulebook.swaps.terms import FloatingRate, Leg, PaymentDates, Schedule, Steps, StubRate, SwapFee

MAXIMUM_PERIODS = 2_500
MAXIMUM_OFFSET = 120
MAXIMUM_NAME_LENGTH = 80

_USUAL_FREQUENCIES = (MONTH, QUARTER, HALF_YEAR, YEAR)


def tenor(text: str) -> Tenor:
    try:
        return Tenor.of(text)
    except ValueError as error:
        raise Unreadable(f"{quoted(text)} is not a length of time, such as 6M or 1Y") from error


def convention(text: str) -> Convention:
    if text.upper() == "NOTAPPLICABLE":
        return Convention.NONE
    if text.upper() not in Convention.__members__.values():
        raise Unreadable(f"{quoted(text)} is not a business day convention, such as MODFOLLOWING")
    return Convention(text.upper())


def offset(number: Decimal) -> int:
    if abs(number) > MAXIMUM_OFFSET or number % 1:
        raise Unreadable(f"must be a whole number from -{MAXIMUM_OFFSET} to {MAXIMUM_OFFSET}, not {number:f}")
    return int(number)


def index_name(text: str) -> str:
    if not text:
        raise Unreadable("is empty")
    return primary_name(bounded(text, MAXIMUM_NAME_LENGTH))


def adjustment(how: Convention, centres: Iterable[str]) -> Adjustment:
    return UNADJUSTED if how is Convention.NONE else Adjustment(how, tuple(sorted(set(centres))))


def fixing(index: str, stated: Adjustment | None) -> Adjustment | None:
    """Where a record is silent, the index's own centre applies, and an overnight rate needs no dates."""
    known = find_index(index)
    own_centres = (known.centre,) if known else ()
    if stated is None:
        return Adjustment(centres=own_centres) if is_overnight(index) else None
    how = Convention.NONE if stated.days or is_overnight(index) else stated.convention
    return Adjustment(how, stated.centres or own_centres, stated.days)


def tenors_in_order(tenors: Iterable[Tenor]) -> tuple[Tenor, ...]:
    return tuple(sorted(set(tenors), key=lambda each: each.after(FIRST_DATE)))


def steps(initial: Decimal, changes: Iterable[tuple[date, Decimal]], end: date) -> Steps:
    """Without the steps that change nothing."""
    by_day: dict[date, Decimal] = {}
    for day, value in changes:
        if by_day.setdefault(day, value) != value:
            raise Unreadable(f"has two values from {day}")
    kept: list[tuple[date, Decimal]] = []
    for day, value in sorted(by_day.items()):
        if day < end and value != (kept[-1][1] if kept else initial):
            kept.append((day, value))
    return Steps(initial, tuple(kept))


def schedule(stated: Schedule, stub: StubKind | None) -> Schedule:
    start, end, frequency = stated.effective, stated.termination, stated.frequency
    if end <= start:
        raise Unreadable(f"the termination date, {end}, must be after the effective date, {start}")
    if not start <= (stated.first_regular or start) <= (stated.last_regular or end) <= end:
        raise Unreadable(f"the regular periods must lie between {start} and {end}, the first before the last")
    if frequency.days and (end - start).days > frequency.days * MAXIMUM_PERIODS:
        raise Unreadable(f"a leg may have {MAXIMUM_PERIODS:,} periods at most")
    has_stub = stated.first_regular or stated.last_regular
    if frequency not in _USUAL_FREQUENCIES and not has_stub and spans_one_period(stated, frequency):
        stated = replace(stated, frequency=TERM)
    return completed(stated, stub)


def spans_one_period(periods: Schedule, frequency: Tenor) -> bool:
    """Whether something that comes at this frequency comes just once."""
    if frequency == TERM:
        return len(boundaries(periods)) == 2
    return frequency.after(periods.effective) + HOLIDAY_REACH * bool(frequency.months) >= periods.termination


def plain_leg(leg: Leg) -> Leg:
    """Without what only repeats the other terms."""
    rate = _plain_rate(leg.rate) if isinstance(leg.rate, FloatingRate) else leg.rate
    return replace(leg, payments=_plain_payments(leg.schedule, leg.payments), rate=rate)


def fees_in_order(fees: Iterable[SwapFee]) -> tuple[SwapFee, ...]:
    owed = (fee for fee in fees if fee.amount)
    return tuple(
        sorted(owed, key=lambda fee: (fee.day or date.max, fee.amount.currency, fee.amount.amount, fee.payer))
    )


def _plain_payments(periods: Schedule, stated: PaymentDates) -> PaymentDates:
    if stated.frequency in _USUAL_FREQUENCIES and not (stated.first or stated.last_regular):
        return stated
    usual = replace(stated, first=None, last_regular=None)
    are_period_ends = all(
        period_end_near(boundaries(periods), day) for day in (stated.first, stated.last_regular) if day
    )
    if stated.in_advance or (
        are_period_ends and paid_together(periods, usual) == paid_together(periods, stated)
    ):
        stated = usual
    # One payment after 30 years is a zero coupon, whether its frequency is written 1T or 30Y.
    is_odd = stated.frequency not in _USUAL_FREQUENCIES and periods_per_payment(periods, stated)
    return replace(usual, frequency=TERM) if is_odd and len(paid_together(periods, stated)) == 1 else stated


def _plain_rate(rate: FloatingRate) -> FloatingRate:
    if is_overnight(rate.index):
        rate = replace(rate, tenor=None, reset=UNADJUSTED, reset_in_arrears=False)

    def plain(stub: StubRate | None) -> StubRate | None:
        says_nothing = stub and stub.rate is None and (not rate.tenor or stub.tenors in ((), (rate.tenor,)))
        return None if says_nothing else stub

    first_fixing = None if rate.first_fixing == rate.fixing else rate.first_fixing
    return replace(
        rate, front_stub=plain(rate.front_stub), back_stub=plain(rate.back_stub), first_fixing=first_fixing
    )
