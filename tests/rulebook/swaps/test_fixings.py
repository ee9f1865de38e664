"""Which fixings a period takes, and what stands in for one that does not appear."""

from decimal import Decimal
from fractions import Fraction

import pytest

from rulebook.swaps.fixings import Fixing, MissingFixing
from rulebook.swaps.payments import MtmAmount
from rulebook.swaps.tenors import tenors
from rulebook.swaps.terms import StubRate
from tests.rulebook.swaps.examples import (
    changed,
    day,
    first_floating,
    flat,
    payments,
    published,
    swap,
)


def test_a_term_rate_is_fixed_on_its_own_calendar_before_the_reset():
    coupon = first_floating(swap("irs", start_date="2026-04-07", end_date="2027-04-07"))
    assert coupon.fixings() == [Fixing("EURIBOR-6M", day("2026-04-01"), deadline=day("2026-04-07"))]


def test_a_reset_that_would_fall_on_the_payment_day_moves_back():
    terms = swap("irs", start_date="2026-03-21", end_date="2026-03-23", frequency="1T")
    assert first_floating(terms).fixings()[0].deadline == day("2026-03-20")


STUBBED = swap("irs", start_date="2026-03-19", end_date="2027-07-20")


@pytest.mark.parametrize(
    ("stub", "rate"),
    [
        # The stub has 123 days, between 92 and 186: 2 % + 31/94 x 1 % = 2.32979 %.
        (StubRate(tenors=tenors("3M 6M")), "0.02330"),
        (StubRate(tenors=tenors("3M")), "0.02"),
        (StubRate(tenors=tenors("4M")), "0.02330"),
        (StubRate(rate=Decimal("0.0123")), "0.0123"),
        (None, "0.03"),
    ],
)
def test_a_stubs_rate_is_agreed_or_one_tenors_or_interpolated_by_days(stub, rate):
    coupon = first_floating(changed(STUBBED, 1, part="rate", front_stub=stub))
    assert coupon.accruals[0].rate.value(flat(EURIBOR_3M=2, EURIBOR_6M=3)) == Fraction(rate)


def test_an_interpolated_rate_keeps_three_places_though_its_index_has_two():
    coupon = first_floating(swap("irs", "NOK", start_date="2026-03-19", end_date="2027-07-20"))
    assert coupon.accruals[0].rate.value(flat(NIBOR_3M=2, NIBOR_6M=3)) == Fraction("0.02330")


def test_an_initial_rate_is_that_of_the_first_regular_period():
    coupons = payments(changed(STUBBED, 1, part="rate", initial_rate=Decimal("0.01")), payer="B")
    assert [len(each.fixings()) for each in coupons] == [2, 0, 1]


def test_a_missing_fixing_is_awaited_until_its_reset_date_and_then_the_last_one_stands_in():
    coupon, earlier = first_floating(swap("irs")), {"2026-03-13": 9, "2026-03-16": "3.6", "2026-03-18": 9}
    with pytest.raises(MissingFixing, match="no EURIBOR-6M fixing for 2026-03-17"):
        coupon.amount(published("EURIBOR-6M", earlier, through=day("2026-03-18")))
    late = published("EURIBOR-6M", earlier, through=day("2026-03-19"))
    assert (coupon.amount(late), late.substituted(coupon.fixings())) == (1_860_000, coupon.fixings())


def test_an_overnight_rate_is_awaited_until_the_day_of_its_publication():
    coupon = first_floating(swap("ois", start_date="2026-03-20", end_date="2026-03-23"))
    with pytest.raises(MissingFixing):
        coupon.amount(published("ESTR", {"2026-03-19": "3.6"}, through=day("2026-03-20")))
    assert coupon.amount(published("ESTR", {"2026-03-19": "3.6"}, through=day("2026-03-23"))) == 30_000


def test_nothing_stands_in_for_an_exchange_rate_or_an_index_that_has_ceased():
    terms = swap("xccy", index="USD-LIBOR", tenor="3M", usd_notional=1)
    for payment in (payments(terms, MtmAmount)[0], first_floating(terms)):
        with pytest.raises(MissingFixing):
            payment.amount(flat(EURUSD=1, USD_LIBOR_3M=1))
