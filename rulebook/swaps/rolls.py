"""The unadjusted dates on which a leg's periods begin and end."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date, timedelta
from enum import StrEnum
from functools import cache
from itertools import count, repeat, takewhile

from rulebook.swaps.tenors import TERM, day_in_month, third_wednesday
from rulebook.swaps.terms import END_OF_MONTH, IMM, Schedule

ROLLS = (*map(str, range(1, 31)), END_OF_MONTH, IMM)

# No business day convention moves a date further than this.
HOLIDAY_REACH = timedelta(days=10)


class StubKind(StrEnum):
    SHORT_FRONT = "short-front"
    LONG_FRONT = "long-front"
    SHORT_BACK = "short-back"
    LONG_BACK = "long-back"

    @property
    def is_front(self) -> bool:
        return self in (StubKind.SHORT_FRONT, StubKind.LONG_FRONT)

    @property
    def is_long(self) -> bool:
        return self in (StubKind.LONG_FRONT, StubKind.LONG_BACK)


def boundaries(schedule: Schedule) -> list[date]:
    """From the effective date to the termination date.

    From 10 January, regular and quarterly from 15 March to 15 September, to 20 October gives those four
    dates and 15 June.
    """
    start, end = _regular_span(schedule)
    dates = [schedule.effective, start, *_inner_rolls(schedule, start, end), end, schedule.termination]
    return list(dict.fromkeys(dates))


def fits_its_rolls(schedule: Schedule) -> bool:
    """Whether whole periods fill the time between the stubs."""
    start, end = _regular_span(schedule)
    if schedule.frequency == TERM or start == end:
        return True
    first, last = _roll_meant(schedule, start), _roll_meant(schedule, end)
    return bool(first and last and last in takewhile(last.__ge__, rolls_from(schedule, first, 1)))


def rolls_from(schedule: Schedule, anchor: date, direction: int) -> Iterator[date]:
    """Each is counted from the anchor, so that a short February does not pull the later ones forward."""
    step = schedule.frequency.months * direction
    if not (step and schedule.roll):
        return (schedule.frequency.after(anchor, n) for n in count(direction, direction))
    return map(_roll_in, repeat(schedule.roll), count(_month_number(anchor) + step, step))


def completed(schedule: Schedule, stub: StubKind | None = None) -> Schedule:
    """State the roll day and the stub that a record left to be worked out, and nothing that is idle."""
    if schedule.first_regular == schedule.effective:
        schedule = replace(schedule, first_regular=None)
    if schedule.last_regular == schedule.termination:
        schedule = replace(schedule, last_regular=None)
    if schedule.frequency == TERM:
        return replace(schedule, roll="")
    start, end = _regular_span(schedule)
    if stub and (schedule.first_regular if stub.is_front else schedule.last_regular):
        stub = None
    anchor = end if stub and stub.is_front else start
    own_roll = END_OF_MONTH if anchor.day == 31 else str(anchor.day)
    schedule = replace(schedule, roll=(schedule.roll or own_roll) if schedule.frequency.months else "")
    if fits_its_rolls(schedule):
        return schedule
    if stub:
        return _with_stub(schedule, stub)
    is_one_short_period = len(boundaries(schedule)) == 2 and end < schedule.frequency.after(start)
    return replace(schedule, first_regular=end) if is_one_short_period else schedule


def _with_stub(schedule: Schedule, stub: StubKind) -> Schedule:
    start, end = _regular_span(schedule)
    anchor, direction = (end, -1) if stub.is_front else (start, 1)
    rolls = rolls_from(schedule, _roll_meant(schedule, anchor) or anchor, direction)
    regular = [anchor, *takewhile(lambda day: start < day < end, rolls)]
    edge = regular[-2] if stub.is_long and len(regular) > 1 else regular[-1]
    return replace(schedule, first_regular=edge) if stub.is_front else replace(schedule, last_regular=edge)


def _regular_span(schedule: Schedule) -> tuple[date, date]:
    return schedule.first_regular or schedule.effective, schedule.last_regular or schedule.termination


def _inner_rolls(schedule: Schedule, start: date, end: date) -> list[date]:
    if schedule.frequency == TERM:
        return []
    first, last = _roll_meant(schedule, start), _roll_meant(schedule, end)
    if first:
        return list(takewhile((last or end).__gt__, rolls_from(schedule, first, 1)))
    return sorted(takewhile(start.__lt__, rolls_from(schedule, last or end, -1)))


def _month_number(day: date) -> int:
    return day.year * 12 + day.month - 1


@cache
def _roll_in(roll: str, month_number: int) -> date:
    year, month = divmod(month_number, 12)
    if roll == IMM:
        return third_wednesday(year, month + 1)
    return day_in_month(year, month + 1, 31 if roll == END_OF_MONTH else int(roll))


def _roll_meant(schedule: Schedule, day: date) -> date | None:
    """The roll date that this day is, or that it stands for: records often state a date as adjusted."""
    if not schedule.roll or _roll_in(schedule.roll, _month_number(day)) == day:
        return day
    nearby = (_roll_in(schedule.roll, _month_number(day) + months) for months in (0, -1, 1))
    return next((roll for roll in nearby if schedule.adjustment(roll) == day), None)
