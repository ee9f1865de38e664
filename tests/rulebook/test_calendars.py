from datetime import date

import pytest
from dateutil.relativedelta import MO, TH, relativedelta

from rulebook.calendars import CENTRES, FIRST_DATE, LAST_DATE, Calendars
from rulebook.currencies import Pair
from tests.samples import sample

CALENDARS = Calendars()
day = date.fromisoformat


@pytest.mark.parametrize(
    ("centre", "name"),
    [
        ("EUTA", "target.observed-ecb-fx"),
        ("GBLO", "london.govuk"),
        ("USNY", "new-york-fed.strata"),
        ("USGS", "us-govt-securities.observed-sofr"),
        ("CHZU", "zurich.observed-saron"),
        ("JPTO", "tokyo.holiday-jp"),
    ],
)
def test_each_calendar_agrees_with_the_public_record_since_2004(centre, name):
    listed = map(day, sample(f"holidays/{name}.csv").read_text().split()[1:])
    holidays = [each for each in listed if each.year >= 2004]
    assert list(CALENDARS.of(centre).closed_weekdays(holidays[0], holidays[-1])) == holidays


@pytest.mark.parametrize("year", range(2019, 2028))
def test_new_york_keeps_the_federal_holidays_and_moves_only_those_on_a_sunday(year):
    fixed = [(1, 1), (7, 4), (11, 11), (12, 25), *([(6, 19)] if year >= 2022 else [])]
    floating = [(1, 1, MO(3)), (2, 1, MO(3)), (5, 31, MO(-1)), (9, 1, MO(1)), (10, 1, MO(2)), (11, 1, TH(4))]
    days = [date(year, *each) for each in fixed]
    days += [date(year, month, start) + relativedelta(weekday=nth) for month, start, nth in floating]
    kept = sorted(each + relativedelta(days=each.weekday() == 6) for each in days if each.weekday() != 5)
    assert list(CALENDARS.of("USNY").closed_weekdays(date(year, 1, 1), date(year, 12, 31))) == kept


@pytest.mark.parametrize("friday", ["2026-07-03", "2027-06-18"])
def test_new_york_is_open_on_the_friday_before_a_saturday_holiday(friday):
    assert CALENDARS.of("USNY").is_open(day(friday))


def test_good_friday_has_no_sofr_so_thursdays_rate_runs_four_days():
    assert CALENDARS.of("USGS").next(day("2023-04-06")) == day("2023-04-10")


@pytest.mark.parametrize(
    ("when", "house", "euro", "sterling"),
    [
        ("2026-03-17", True, True, True),
        ("2026-03-14", False, False, False),
        ("2026-05-01", False, False, False),  # TARGET
        ("2026-11-26", True, False, False),  # New York
        ("2026-08-31", True, True, False),  # London
    ],
)
def test_a_pair_is_open_only_when_all_its_centres_are(when, house, euro, sterling):
    calendars = (CALENDARS.house, CALENDARS.pair(Pair.EURUSD), CALENDARS.pair(Pair.GBPUSD))
    assert [calendar.is_open(day(when)) for calendar in calendars] == [house, euro, sterling]


def test_cls_closes_on_two_days_of_the_year():
    closed = CALENDARS.of("CLS").closed_weekdays(day("2026-01-01"), day("2026-12-31"))
    assert list(closed) == [day("2026-01-01"), day("2026-12-25")]


def test_a_sudden_holiday_moves_only_the_pairs_that_need_the_centre():
    assert CALENDARS.pair(Pair.GBPUSD).following(day("2022-09-19")) == day("2022-09-20")
    sudden = Calendars(frozenset({("GBLO", day("2026-03-17"))}))
    assert sudden.pair(Pair.GBPUSD).following(day("2026-03-17")) == day("2026-03-18")
    assert sudden.pair(Pair.EURUSD).following(day("2026-03-17")) == day("2026-03-17")


@pytest.mark.parametrize(
    ("start", "count", "end"),
    [("2026-04-02", 2, "2026-04-08"), ("2026-04-07", -1, "2026-04-02"), ("2026-04-04", 0, "2026-04-04")],
)
def test_shifting_counts_only_business_days(start, count, end):
    assert CALENDARS.house.shift(day(start), count) == day(end)


def test_every_calendar_reaches_past_the_first_and_last_dates():
    everywhere = CALENDARS.of(*CENTRES)
    assert (everywhere.previous(FIRST_DATE).year, everywhere.next(LAST_DATE).year) == (1949, 2150)


@pytest.mark.parametrize(
    ("centre", "closed"),
    [
        ("ATVI", "01-01 01-06 04-06 05-01 05-14 05-25 06-04 10-26 12-08 12-24 12-25"),
        ("BEBR", "01-01 04-03 04-06 05-01 05-14 05-15 05-25 07-21 11-11 12-25"),
        ("CZPR", "01-01 04-03 04-06 05-01 05-08 07-06 09-28 10-28 11-17 12-24 12-25"),
        ("DEFR", "01-01 04-03 04-06 05-01 05-14 05-25 06-04 12-24 12-25 12-31"),
        ("DKCO", "01-01 04-02 04-03 04-06 05-14 05-15 05-25 06-05 12-24 12-25 12-31"),
        ("ESMA", "01-01 01-06 04-02 04-03 05-01 05-15 10-12 11-02 11-09 12-07 12-08 12-25"),
        ("FIHE", "01-01 01-06 04-03 04-06 05-01 05-14 06-19 12-24 12-25"),
        ("FRPA", "01-01 04-06 05-01 05-08 05-14 05-25 07-14 11-11 12-25"),
        ("GRAT", "01-01 01-06 02-23 03-25 04-10 04-13 05-01 06-01 10-28 12-25"),
        ("HUBU", "01-01 01-02 04-03 04-06 05-01 05-25 08-20 08-21 10-23 12-24 12-25"),
        ("IEDU", "01-01 02-02 03-17 04-03 04-06 05-04 06-01 08-03 10-26 12-25 12-28"),
        ("ITMI", "01-01 01-06 04-06 05-01 06-02 12-07 12-08 12-25"),
        ("ITRO", "01-01 01-06 04-06 05-01 06-02 06-29 12-08 12-25"),
        ("NOOS", "01-01 04-02 04-03 04-06 05-01 05-14 05-25 12-24 12-25"),
        ("PLWA", "01-01 01-06 04-06 05-01 06-04 11-11 12-24 12-25"),
        ("SEST", "01-01 01-06 04-03 04-06 05-01 05-14 06-19 12-24 12-25 12-31"),
    ],
)
def test_the_other_centres_keep_their_bank_holidays_of_2026(centre, closed):
    days = CALENDARS.of(centre).closed_weekdays(day("2026-01-01"), day("2026-12-31"))
    assert " ".join(f"{each:%m-%d}" for each in days) == closed


def test_dublin_makes_up_for_a_whole_christmas_weekend():
    assert CALENDARS.of("IEDU").next(day("2027-12-24")) == day("2027-12-29")
