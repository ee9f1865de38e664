from datetime import date, timedelta
from decimal import Decimal
from math import exp

import pytest
import QuantLib as ql  # noqa: N813

from rulebook.currencies import Pair
from rulebook.curves import DiscountCurve
from rulebook.errors import MissingMarketData
from tests.rulebook.markets import FLAT, SLOPED, flows, market

DAY = "2026-03-02"
IN_A_YEAR = "2027-03-02"


@pytest.mark.parametrize("rates", [(0.045, 0.041, 0.037, 0.039), (-0.006, -0.001, 0.004, 0.02)])
def test_discount_factors_agree_with_quantlib_on_every_day_up_to_the_last_point(rates):
    today, days = ql.Date(2, 3, 2026), (7, 91, 365, 730)
    factors = [exp(-rate * count / 365) for rate, count in zip(rates, days, strict=True)]
    theirs = ql.DiscountCurve([today, *(today + count for count in days)], [1, *factors], ql.Actual365Fixed())
    ours = DiscountCurve(tuple(count / 365 for count in days), rates)
    for count in range(731):
        assert ours.discount(count / 365) == pytest.approx(theirs.discount(today + count), rel=1e-13)


def test_the_zero_rate_is_flat_beyond_the_last_point():
    assert DiscountCurve((1, 2), (0.01, 0.03)).discount(5) == pytest.approx(exp(-0.15))


def test_each_currency_is_discounted_on_its_own_curve():
    # 110m * exp(-0.011) - 112m * exp(-0.037)
    value = market(DAY, SLOPED).present_value(flows(IN_A_YEAR, EUR=100_000_000, USD=-112_000_000))
    assert float(value) == round(110e6 * exp(-0.011) - 112e6 * exp(-0.037), 2)


def test_a_present_value_counts_only_flows_after_today():
    paid = flows("2026-03-01", USD=1) + flows(DAY, USD=10) + flows("2026-03-03", USD=100)
    assert market(DAY).present_value(paid) == 100


def test_a_forward_rate_follows_interest_parity_and_is_spot_for_a_day_that_has_come():
    today = market(DAY, SLOPED)
    assert float(today.forward(Pair.GBPUSD, date(2027, 3, 2))) == pytest.approx(1.25 * exp(0.037 - 0.048))
    assert today.forward(Pair.GBPUSD, today.day - timedelta(days=3)) == Decimal("1.25")


def test_sterling_is_crossed_through_the_euro_only_without_a_quote_of_its_own():
    assert market(DAY, GBPUSD=None, EURGBP="0.87").spot("GBP") == Decimal("1.264368")
    assert market(DAY, EURGBP="0.87").spot("GBP") == Decimal("1.25")


@pytest.mark.parametrize(
    ("incomplete", "named"),
    [
        (market(DAY, GBPUSD=None), "GBPUSD"),
        (market(DAY, GBPUSD=None, EURGBP="100000000"), "GBPUSD"),
        (market(DAY, {"USD": FLAT["USD"]}), "GBP discount curve"),
    ],
)
def test_nothing_is_valued_at_zero_for_want_of_a_quote(incomplete, named):
    with pytest.raises(MissingMarketData, match=named):
        incomplete.present_value(flows(IN_A_YEAR, GBP=1))
