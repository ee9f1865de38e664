"""A leg's calculation periods, and the day on which each is paid (2.3)."""

from datetime import date
from enum import StrEnum
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from rulebook.swaps.adjustments import Adjustment, date_rule
from rulebook.swaps.rolls import HOLIDAY_REACH, boundaries
from rulebook.swaps.tenors import TERM
from rulebook.swaps.terms import Leg, PaymentDates, Schedule


class Stub(StrEnum):
    FRONT = "front"
    BACK = "back"


class Period(NamedTuple):
    """From `start` up to but not including `end`. `payment` is the day that the terms give."""

    start: date
    end: date
    payment: date
    unadjusted_start: date
    unadjusted_end: date
    stub: Stub | None

    @property
    def step_day(self) -> date:
        """Where to read a schedule of notionals or rates, whose steps may be dated adjusted or not."""
        return max(self.start, self.unadjusted_start)


def periods(leg: Leg) -> list[Period]:
    return [period for together in paid_together(leg.schedule, leg.payments) for period in together]


@lru_cache(maxsize=1024)
def paid_together(schedule: Schedule, payments: PaymentDates) -> tuple[tuple[Period, ...], ...]:
    """The periods of each payment. Terms that contradict each other still give some, to be shown."""
    rolls = boundaries(schedule)
    dates = [
        schedule.effective_adjustment(rolls[0]),
        *map(date_rule(schedule.adjustment), rolls[1:-1]),
        schedule.termination_adjustment(rolls[-1]),
    ]
    stubs: list[Stub | None] = [None] * (len(rolls) - 1)
    if schedule.last_regular:
        stubs[-1] = Stub.BACK
    if schedule.first_regular:
        stubs[0] = Stub.FRONT
    pay = date_rule(Adjustment(payments.adjustment.convention, payments.adjustment.centres, payments.lag))
    spans = list(pairwise(_payment_breaks(schedule, payments, rolls)))
    days: list[date] = []
    for first, last in spans:
        days += [pay(payments.day or dates[first if payments.in_advance else last])] * (last - first)
    every = tuple(map(Period._make, zip(dates, dates[1:], days, rolls, rolls[1:], stubs, strict=False)))
    return tuple([every[first:last] for first, last in spans])


def periods_per_payment(schedule: Schedule, payments: PaymentDates) -> int | None:
    """None if a payment would fall inside a period. A zero coupon takes them all, and has no number."""
    period, payment = schedule.frequency, payments.frequency
    if period == TERM:
        return 1 if payment.after(schedule.effective) + HOLIDAY_REACH >= schedule.termination else None
    short, long = (period.months, payment.months) if period.months else (period.days, payment.days)
    return long // short if long and not long % short else None


def period_end_near(rolls: list[date], day: date) -> int | None:
    """The place of the boundary that a stated payment date means, adjusted or not."""
    nearest = min(range(len(rolls)), key=lambda place: abs(rolls[place] - day))
    return nearest if abs(rolls[nearest] - day) <= HOLIDAY_REACH else None


def _payment_breaks(schedule: Schedule, payments: PaymentDates, rolls: list[date]) -> list[int]:
    end = len(rolls) - 1
    if payments.frequency == TERM:
        return [0, end]
    first = payments.first and period_end_near(rolls, payments.first)
    last = payments.last_regular and period_end_near(rolls, payments.last_regular)
    first = first or (1 if schedule.first_regular else 0)
    last = last or (end - 1 if schedule.last_regular else end)
    return sorted({0, *range(first, last, periods_per_payment(schedule, payments) or 1), last, end})
