from decimal import Decimal
from fractions import Fraction

import pytest

from rulebook.swaps.indices import find_index
from tests.rulebook.swaps.examples import (
    first_floating,
    flat,
    published,
    swap,
)


@pytest.mark.parametrize("name", ["GBP-SONIA-COMPOUND", "GBP-SONIA-OIS Compound", "GBP-WMBA-SONIA-COMPOUND"])
def test_the_names_of_sonia_are_one_index(name):
    assert find_index(name).series == "SONIA"
    assert swap("ois", "GBP", index=name) == swap("ois", "GBP")


def test_sonia_at_five_percent_for_a_week_is_rounded_before_it_is_applied():
    coupon = first_floating(swap("ois", "GBP", start_date="2026-03-16", end_date="2026-03-23"))
    assert coupon.accruals[0].rate.value(flat(SONIA=5)) == Fraction("0.050018")
    assert coupon.amount(flat(SONIA=5)) == Decimal("95924.93")


def test_good_friday_has_no_sofr_so_thursdays_rate_runs_four_days():
    coupon = first_floating(swap("ois", "USD", start_date="2023-04-06", end_date="2023-04-11"))
    assert [str(each.day) for each in coupon.fixings()] == ["2023-04-06", "2023-04-10"]
    # (1 + 3.6 % x 4/360) (1 + 7.2 % x 1/360) = 1.00060008, or 4.320576 %, which is rounded to 4.32058 %.
    assert coupon.amount(published("SOFR", {"2023-04-06": "3.6", "2023-04-10": "7.2"})) == Decimal("60008.06")


def test_a_period_that_starts_on_a_holiday_takes_the_rate_of_the_day_before():
    coupon = first_floating(swap("ois", "USD", start_date="2023-04-07", end_date="2023-04-10"))
    assert coupon.amount(published("SOFR", {"2023-04-06": "3.6"})) == Decimal("30000.00")


@pytest.mark.parametrize(("level", "rate"), [("1.00005", "0.010001"), ("-1.00005", "-0.010001")])
def test_a_compounded_rate_exactly_on_a_half_is_rounded_away_from_zero(level, rate):
    coupon = first_floating(swap("ois", "GBP", start_date="2026-03-16", end_date="2026-03-17"))
    assert coupon.accruals[0].rate.value(flat(SONIA=level)) == Fraction(rate)
