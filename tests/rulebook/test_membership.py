from datetime import date
from decimal import Decimal

import pytest

from rulebook.calendars import Calendars
from rulebook.membership import earliest_cut, end_of_notice, first_day_cut, quarter_of, substitution_day

day = date.fromisoformat


@pytest.mark.parametrize(
    ("notice", "earliest"),
    [("2026-11-30", "2027-02-28"), ("2027-11-30", "2028-02-29"), ("2026-03-02", "2026-06-02")],
)
def test_a_cut_waits_three_calendar_months(notice, earliest):
    assert earliest_cut(day(notice), 3) == day(earliest)


@pytest.mark.parametrize(
    ("amount", "cut_on"), [(99, day("2026-03-02")), (100, day("2026-04-01")), (500, None), (501, None)]
)
def test_taking_back_an_announced_increase_is_a_cut(amount, cut_on):
    notified = [(day("2026-01-01"), Decimal(100)), (day("2026-04-01"), Decimal(500))]
    assert first_day_cut(notified, Decimal(amount), day("2026-03-02")) == cut_on


@pytest.mark.parametrize(
    ("notice", "approved", "effective"),
    [
        ("2026-03-02", "2026-03-02", "2026-06-01"),  # the 90th day is a Sunday
        ("2026-03-04", "2026-03-04", "2026-06-02"),
        ("2026-03-02", "2026-06-10", "2026-06-10"),
        ("2026-01-03", "2026-01-05", "2026-04-07"),  # the 90th day is Good Friday
    ],
)
def test_a_substitution_waits_for_ninety_days_and_for_approval(notice, approved, effective):
    assert substitution_day(end_of_notice(day(notice), 90), day(approved), Calendars().house) == day(
        effective
    )


@pytest.mark.parametrize("within", ["2026-10-01", "2026-11-15", "2026-12-31"])
def test_quarters_follow_the_calendar(within):
    assert quarter_of(day(within)) == (day("2026-10-01"), day("2026-12-31"))
