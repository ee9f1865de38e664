import random
from dataclasses import replace
from datetime import date, timedelta
from fractions import Fraction

import pytest
import QuantLib as ql  # noqa: N813

from rulebook.swaps.day_counts import DAY_COUNTS, day_count_code
from rulebook.swaps.periods import Period, Stub, paid_together, periods
from rulebook.swaps.rolls import StubKind, boundaries, completed, fits_its_rolls
from rulebook.swaps.tenors import QUARTER, TERM, YEAR, Tenor
from rulebook.swaps.terms import PaymentDates, Schedule
from tests.rulebook.swaps.examples import adjustment, changed, day, swap

TARGET = adjustment("EUTA")


def schedule(start, end, frequency="3M", stub=None, **more):
    return completed(Schedule(day(start), day(end), Tenor.of(frequency), **more), stub and StubKind(stub))


def dates(*arguments, **options):
    return " ".join(f"{each:%m-%d}" for each in boundaries(schedule(*arguments, **options)))


def quantlib_date(when):
    return ql.Date(when.day, when.month, when.year)


@pytest.mark.parametrize(("roll", "end"), [("EOM", "07-31"), ("30", "07-30"), ("", "07-30")])
def test_three_months_from_30_april_end_on_31_july_only_with_an_end_of_month_roll(roll, end):
    assert dates("2026-04-30", "2027-04-30", roll=roll).split()[1] == end


def test_between_two_stubs_the_periods_roll_on_the_day_of_the_regular_ones():
    regular = {"first_regular": day("2026-03-15"), "last_regular": day("2026-09-15")}
    assert dates("2026-01-10", "2026-10-20", **regular) == "01-10 03-15 06-15 09-15 10-20"


def test_february_does_not_pull_later_rolls_forward():
    assert dates("2026-01-30", "2026-04-30", "1M") == "01-30 02-28 03-30 04-30"
    assert dates("2026-02-28", "2026-04-30", "1M", roll="30") == "02-28 03-30 04-30"


def test_an_imm_roll_is_the_third_wednesday():
    assert dates("2026-03-18", "2027-03-17", roll="IMM") == "03-18 06-17 09-16 12-16 03-17"


@pytest.mark.parametrize(
    ("stub", "expected"),
    [
        ("short-front", "01-10 01-20 04-20 07-20 10-20"),
        ("long-front", "01-10 04-20 07-20 10-20"),
        ("short-back", "01-10 04-10 07-10 10-10 10-20"),
        ("long-back", "01-10 04-10 07-10 10-20"),
    ],
)
def test_a_stub_is_worked_out_from_its_kind(stub, expected):
    assert dates("2026-01-10", "2026-10-20", stub=stub) == expected


def test_whole_periods_need_no_stub_whatever_kind_is_named():
    assert schedule("2026-01-10", "2026-10-10", stub="long-front") == schedule("2026-01-10", "2026-10-10")


def test_a_start_that_is_stated_as_adjusted_stands_for_its_roll_date():
    # 31 January 2026 is a Saturday.
    stated = schedule("2026-02-02", "2026-07-31", roll="EOM", adjustment=adjustment("EUTA", how="FOLLOWING"))
    assert fits_its_rolls(stated)
    assert boundaries(stated) == [day("2026-02-02"), day("2026-04-30"), day("2026-07-31")]


@pytest.mark.parametrize(
    ("how", "adjusted"),
    [("FOLLOWING", "06-01"), ("MODFOLLOWING", "05-29"), ("PRECEDING", "05-29"), ("NONE", "05-30")],
)
def test_each_convention_moves_a_saturday_at_the_end_of_a_month(how, adjusted):
    assert adjustment("EUTA", how=how)(day("2026-05-30")) == day(f"2026-{adjusted}")


def test_a_payment_lag_counts_business_days_from_the_adjusted_end():
    # The period's end moves from Good Friday to the Tuesday after Easter.
    leg = swap("ois", start_date="2025-04-03", end_date="2027-04-03", payment_lag=2).legs[1]
    assert periods(leg)[0][1:3] == (day("2026-04-07"), day("2026-04-09"))


def test_unadjusted_periods_keep_their_days_while_their_payments_move():
    terms = changed(swap("irs"), 1, part="schedule", adjustment=adjustment(how="NONE"))
    assert periods(terms.legs[1])[0][1:3] == (day("2026-09-19"), day("2026-09-21"))


@pytest.mark.parametrize(
    ("payments", "sizes"),
    [
        (PaymentDates(Tenor(6), TARGET), [1, 2, 2]),
        (PaymentDates(Tenor(6), TARGET, first=day("2026-04-20")), [2, 2, 1]),
        (PaymentDates(TERM, TARGET), [5]),
    ],
)
def test_a_stub_is_paid_by_itself_unless_the_first_payment_says_otherwise(payments, sizes):
    groups = paid_together(schedule("2026-01-10", "2027-01-20", stub="short-front"), payments)
    assert list(map(len, groups)) == sizes


def test_random_schedules_agree_with_quantlib():
    chance = random.Random(1)
    for _ in range(300):
        start = date(2020, 1, 1) + timedelta(chance.randrange(3000))
        end, months = start + timedelta(chance.randrange(400, 4000)), chance.choice([1, 3, 6, 12])
        stub, rule = chance.choice([("short-front", "Backward"), ("short-back", "Forward")])
        stated = schedule(str(start), str(end), f"{months}M", stub, adjustment=TARGET)
        stated = replace(stated, termination_adjustment=TARGET, effective_adjustment=TARGET)
        ours = [
            each.end
            for (each,) in paid_together(stated, PaymentDates(Tenor(months), TARGET))
            if each.start < each.end
        ]
        theirs = ql.Schedule(
            *(quantlib_date(start), quantlib_date(end), ql.Period(months, ql.Months), ql.TARGET()),
            *(ql.ModifiedFollowing, ql.ModifiedFollowing, getattr(ql.DateGeneration, rule), False),
        )
        assert ours == [each.to_date() for each in theirs][1:]


def fraction(code, start, end, stub=None, frequency=YEAR, last=False):
    start, end = day(start), day(end)
    whole = Schedule(start, end if last else date.max, frequency)
    return DAY_COUNTS[code](Period(start, end, end, start, end, stub), whole)


@pytest.mark.parametrize(
    ("start", "end", "last", "bond", "eurobond", "isda"),
    [
        ("2026-01-15", "2026-07-31", False, 196, 195, 195),
        ("2026-01-31", "2026-07-31", False, 180, 180, 180),
        ("2026-02-28", "2026-08-31", False, 183, 182, 180),
        ("2026-08-31", "2027-02-28", False, 178, 178, 180),
        ("2026-08-31", "2027-02-28", True, 178, 178, 178),
    ],
)
def test_the_three_thirty_day_counts_differ_at_the_ends_of_months(start, end, last, bond, eurobond, isda):
    days = [fraction(code, start, end, last=last) * 360 for code in ("30/360", "30E/360", "30E/360.ISDA")]
    assert days == [bond, eurobond, isda]


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("ACT/360", Fraction(182, 360)),
        ("ACT/365.FIXED", Fraction(182, 365)),
        ("ACT/ACT.ISDA", Fraction(61, 365) + Fraction(121, 366)),
        ("ACT/ACT.ICMA", Fraction(1, 2)),
        ("1/1", 1),
    ],
)
def test_the_other_day_counts_over_a_leap_day(code, expected):
    assert fraction(code, "2003-11-01", "2004-05-01", frequency=Tenor(6)) == expected


@pytest.mark.parametrize(
    ("start", "end", "stub", "frequency", "expected"),
    [  # The cases of ISDA's 1998 paper on actual/actual.
        ("1999-02-01", "1999-07-01", Stub.FRONT, YEAR, Fraction(150, 365)),
        ("2002-08-15", "2003-07-15", Stub.FRONT, Tenor(6), Fraction(181, 362) + Fraction(153, 368)),
        ("2000-01-30", "2000-06-30", Stub.BACK, Tenor(6), Fraction(152, 364)),
        ("1999-11-30", "2000-04-30", Stub.BACK, QUARTER, Fraction(91, 364) + Fraction(61, 4 * 91)),
    ],
)
def test_icma_measures_a_stub_against_the_regular_periods_that_it_overlaps(
    start, end, stub, frequency, expected
):
    assert fraction("ACT/ACT.ICMA", start, end, stub, frequency) == expected


def test_the_labels_of_the_2000_definitions_are_todays_day_counts():
    labels = ["ACT/365.ISDA", "Act/Act.ISMA", "30E*/360", "Act/365"]
    assert list(map(day_count_code, labels)) == ["ACT/ACT.ISDA", "ACT/ACT.ICMA", "30E/360", "ACT/365.FIXED"]
