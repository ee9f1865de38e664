from datetime import date, time
from decimal import Decimal

import pytest

from backoffice.files.dates import date_meanings, iso_date, time_of_day
from backoffice.files.numbers import number_meanings, plain_number
from backoffice.files.text import clean
from tests.backoffice.files.examples import refused


@pytest.mark.parametrize(
    "text",
    [
        *("2026-03-17", "2026/3/17", "20260317", "17.03.2026", "17/3/26", "03/17/2026", "46098"),
        *("17 Mar 26", "17-MAR-2026", "17th March 2026", "March 17, 2026", "17. März 2026"),
        *("2026-03-17Z", "2026-03-17T23:30:00-05:00", "3/17/2026 12:00:00 AM"),
    ],
)
def test_the_usual_spellings_of_a_date_mean_one_day(text):
    assert set(date_meanings(text).values()) == {date(2026, 3, 17)}


@pytest.mark.parametrize(("text", "year"), [("02 Jan 69", 1969), ("02 Jan 97", 1997), ("02 Jan 68", 2068)])
def test_two_digit_years_run_from_1969_to_2068(text, year):
    assert set(date_meanings(text).values()) == {date(year, 1, 2)}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("2026-02-29", "not a date in the calendar"),
        ("17.03.2026", "in the form YYYY-MM-DD"),
        ("1949-12-31", "outside the dates"),
        ("2150-01-01", "outside the dates"),
    ],
)
def test_an_iso_date_is_refused_with_its_true_fault(text, cause):
    with refused(cause):
        iso_date(text)


@pytest.mark.parametrize(
    ("text", "expected"), [("7:00", time(7)), ("2:30:15 pm", time(14, 30, 15)), ("12:05 AM", time(0, 5))]
)
def test_a_time_is_read_on_either_clock(text, expected):
    assert time_of_day(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        *("-1250000.5", "-1,250,000.50", "-1.250.000,50", "-1 250 000,5", "-1'250'000.5", "-1.2500005E+6"),
        *("\N{MINUS SIGN}1250000.5", "(1,250,000.50)", "1250000,5-"),
    ],
)
def test_the_usual_spellings_of_a_number_mean_one_value(text):
    assert set(number_meanings(text).values()) == {Decimal("-1250000.5")}


@pytest.mark.parametrize(
    "text", ["NaN", "Infinity", "12,34,5", "1_000", "$5", "5m", "5%", "5²", "(-5)", "#REF!"]
)
def test_what_only_resembles_a_number_is_refused(text):
    with refused("is not a number"):
        number_meanings(text)


@pytest.mark.parametrize(
    ("text", "cause"),
    [("1e15", "too large"), ("1e9999", "too large"), ("1e-21", "decimal places"), ("0" * 41, "longer than")],
)
def test_a_number_that_the_books_cannot_hold_is_refused(text, cause):
    with refused(cause):
        plain_number(text)


def test_the_largest_amount_keeps_every_digit():
    assert str(plain_number("999999999999999.99")) == "999999999999999.99"


def test_text_is_cleaned_of_what_the_database_or_a_reader_could_not_bear():
    assert clean(" a\x00b\n\u202ec\u200b e\u0301\ud800") == "a b c é\ufffd"
