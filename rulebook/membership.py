"""The notice periods of membership."""

from collections.abc import Iterable
from datetime import date, timedelta
from decimal import Decimal

from dateutil.relativedelta import relativedelta

from rulebook.calendars import Calendar


def earliest_cut(notice: date, months: int) -> date:
    """The first day on which a maximum amount may be lower, by ordinary notice (3.2.1 (1) (d)).

    Three months from 2026-11-30 end on 2027-02-28.
    """
    return notice + relativedelta(months=months)


def first_day_cut(notified: Iterable[tuple[date, Decimal]], amount: Decimal, start: date) -> date | None:
    """The first day on which a new maximum amount is below what the member has been told.

    `notified` holds each amount that was to apply from `start` on, with its first day. Taking back an
    increase that has been announced is a cut too.
    """
    return min((max(first_day, start) for first_day, told in notified if amount < told), default=None)


def end_of_notice(notice: date, days: int) -> date:
    """The day on which the notice for substituting a nostro bank has run, in calendar days (3.13 (2))."""
    return notice + timedelta(days=days)


def substitution_day(notice_ends: date, approved: date, calendar: Calendar) -> date:
    """The first business day on which the notice has run and the new bank is approved (3.13 (2)).

    Notice on 2026-03-02 ends on Sunday 2026-05-31, which gives 2026-06-01.
    """
    return calendar.following(max(notice_ends, approved))


def quarter_of(day: date) -> tuple[date, date]:
    """The first and last day of the calendar quarter, in which members must test once (3.11)."""
    first = date(day.year, day.month - (day.month - 1) % 3, 1)
    return first, first + relativedelta(months=3, days=-1)
