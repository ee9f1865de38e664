from dataclasses import replace
from datetime import date
from decimal import Decimal
from fractions import Fraction

import pytest

from rulebook.calendars import Calendars
from rulebook.money import Money, payable
from rulebook.swaps.coupons import Coupon
from rulebook.swaps.fixings import Fixing, Fixings, MissingFixing
from rulebook.swaps.indices import find_index
from rulebook.swaps.observables import rounded_rate
from rulebook.swaps.payments import DelayInterest, FeePayment, MtmAmount, PrincipalExchange
from rulebook.swaps.settling import owed
from rulebook.swaps.tenors import HALF_YEAR, TERM, tenors
from rulebook.swaps.terms import Compounding, FixedAmount, FixedRate, Steps, StubRate
from tests.rulebook.swaps.examples import (
    adjustment,
    changed,
    day,
    flat,
    payments,
    published,
    steps,
    swap,
    with_fee,
)

NOTHING = Fixings({})


def amounts(terms, fixings=NOTHING, **which):
    return [str(each.amount(fixings)) for each in payments(terms, **which)]


def first_floating(terms):
    return payments(terms, Coupon, payer="B")[0]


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


@pytest.mark.parametrize(
    ("rate", "rounded"),
    [("0.09876541", "0.0987654"), ("0.09876545", "0.0987655"), ("-0.09876545", "-0.0987655")],
)
def test_percentages_are_rounded_as_in_the_examples_of_the_text(rate, rounded):
    assert rounded_rate(Fraction(rate), 5) == Fraction(rounded)


@pytest.mark.parametrize(
    ("amount", "euros", "forints", "yen"),
    [
        ("10.674", "10.67", "11.00", "10.00"),
        ("10.495", "10.50", "10.00", "10.00"),
        ("-10.5", "-10.50", "-11.00", "-10.00"),
    ],
)
def test_forints_are_rounded_to_the_nearest_and_yen_down(amount, euros, forints, yen):
    assert [str(payable(Decimal(amount), each)) for each in ("EUR", "HUF", "JPY")] == [euros, forints, yen]


def test_a_yen_coupon_is_cut_to_whole_yen():
    # 100m x 2 % x 367/365 is 2,010,958.90.
    assert amounts(
        swap("ois", "JPY", start_date="2026-03-18", end_date="2027-03-20", frequency="1T", convention="NONE"),
        payer="A",
    ) == ["2010958.00"]


def test_notionals_rates_and_spreads_step_at_the_start_of_a_period():
    terms = changed(
        swap("irs", end_date="2028-03-19"), 0, 1, notional=steps(100_000_000, "2027-03-19", 50_000_000)
    )
    terms = changed(terms, 0, rate=FixedRate(steps("0.02", "2027-03-19", "0.03")))
    terms = changed(terms, 1, part="rate", spread=steps("0.001", "2026-09-19", "0.002"))
    assert amounts(terms, payer="A") == ["2000000.00", "1504166.67"]  # The last runs 361/360.
    # 186 days at 3.6 % and 179 at 3.7 % on 100m, then 185 and 182 days at 3.7 % on 50m.
    assert amounts(terms, flat(EURIBOR_6M="3.5"), payer="B") == [
        "1860000.00",
        "1839722.22",
        "950694.44",
        "935277.78",
    ]


def test_a_notional_with_fractions_of_a_cent_is_rounded_before_it_is_used():
    assert amounts(swap("irs", notional="0.334", fixed_rate_percent=1000), payer="A")[0] == "3.30"


def test_the_other_party_pays_a_negative_floating_amount():
    payment = first_floating(swap("irs")).payment(flat(EURIBOR_6M="-0.36"))
    assert (payment.amount, payment.payer, payment.receiver) == (Money(Decimal(186_000), "EUR"), "A", "B")


@pytest.mark.parametrize(
    ("method", "amount"), [("None", 2_500_000), ("Straight", 2_515_625), ("Flat", 2_512_500)]
)
def test_earlier_interest_earns_the_spread_only_under_straight_compounding(method, amount):
    terms = swap(
        "irs", start_date="2026-01-15", end_date="2027-01-15", tenor="3M", spread_bp=100, day_count="30/360"
    )
    terms = changed(
        changed(terms, 1, compounding=Compounding(method)), 1, part="payments", frequency=HALF_YEAR
    )
    assert first_floating(terms).amount(flat(EURIBOR_3M=4)) == amount


def test_a_zero_coupon_is_simple_interest_or_the_stated_sum():
    terms = swap("irs", end_date="2031-03-19", fixed_frequency="1T")
    assert amounts(terms, payer="A") == ["10000000.00"]
    lump_sum = changed(terms, 0, notional=None, rate=FixedAmount(Steps(Decimal(7))))
    assert (terms.legs[0].payments.frequency, amounts(lump_sum, payer="A")) == (TERM, ["7.00"])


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


@pytest.mark.parametrize(
    ("discounted", "level", "paid", "amount"),
    [
        ("yes", 3, "2026-06-17", "492610.84"),
        ("no", 3, "2026-12-14", "500000.00"),
        ("yes", 1, "2026-06-17", "-497512.44"),
    ],
)
def test_an_fra_pays_the_difference_discounted_at_its_fixing(discounted, level, paid, amount):
    (payment,) = payments(swap("fra", end_date="2026-12-14", discounted=discounted))
    assert (payment.payer, payment.day, payment.amount(flat(EURIBOR_6M=level))) == (
        "B",
        day(paid),
        Decimal(amount),
    )


@pytest.mark.parametrize(
    ("interpolated", "amount"),
    [("no", "10000000.00"), ("yes", "10837438.42")],  # 110/100 - 1, and 112.5/101.5 - 1.
)
def test_an_inflation_swap_pays_the_rise_in_its_index_against_a_rate_that_compounds(interpolated, amount):
    terms = swap("zcis", start_date="2026-06-16", end_date="2028-06-16", interpolated=interpolated)
    levels = {"2026-03-01": 100, "2026-04-01": 103, "2028-03-01": 110, "2028-04-01": 115}
    assert amounts(terms, published("HICPXT", levels)) == ["4040000.00", amount]


def test_an_agreed_initial_level_replaces_the_first_fixing():
    terms = changed(swap("zcis", "GBP"), 1, part="rate", initial_level=Decimal(400))
    assert amounts(terms, published("UKRPI", {"2028-01-01": 410}), payer="B") == ["2500000.00"]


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


XCCY = swap(
    "xccy",
    start_date="2026-03-19",
    end_date="2026-12-21",
    roll="21",
    stub="long-front",
    usd_notional=110_000_000,
    payment_lag=0,
)
RESETS = {day("2026-06-17"): Decimal("1.12"), day("2026-09-17"): Decimal("1.09")}


def test_the_dollar_notional_follows_the_exchange_rate_and_each_change_is_paid():
    fixings = Fixings({"EURUSD": RESETS})
    made = [each.payment(fixings) for each in payments(XCCY, (PrincipalExchange, MtmAmount))]
    assert [f"{each.date} {each.payer} {each.amount}" for each in made] == [
        "2026-03-19 B EUR 100,000,000.00",
        "2026-03-19 A USD 110,000,000.00",
        "2026-06-22 A USD 2,000,000.00",  # Fixed on the 17th, since New York is closed on the 19th.
        "2026-09-21 B USD 3,000,000.00",
        "2026-12-21 A EUR 100,000,000.00",
        "2026-12-21 B USD 109,000,000.00",
    ]


def test_each_dollar_coupon_accrues_on_its_own_periods_notional():
    fixings = Fixings({"EURUSD": RESETS, "SOFR": {date.min: Decimal(0)}}, date.max)
    terms = changed(XCCY, 1, part="rate", spread=Steps(Decimal("0.036")))
    assert amounts(terms, fixings, kind=Coupon, payer="B") == ["1045000.00", "1019200.00", "991900.00"]


def test_without_a_stated_dollar_notional_the_first_is_fixed_too():
    exchange = payments(changed(XCCY, 1, notional=None), PrincipalExchange, payer="A")[0]
    assert exchange.amount(published("EURUSD", {"2026-03-17": "1.23456789015"})) == Decimal("123456789.02")


def test_a_cross_currency_payment_waits_for_a_pair_business_day_with_interest():
    # By TARGET alone the swap ends on Thanksgiving. Wednesday's instructions know Tuesday's rates.
    terms = swap(
        "xccy",
        start_date="2026-08-26",
        end_date="2026-11-26",
        centres="EUTA",
        usd_notional=10**8,
        payment_lag=0,
    )
    late = [each for each in payments(terms, DelayInterest) if isinstance(each.delayed, PrincipalExchange)]
    fixings = Fixings(
        {"ESTR": {day("2026-11-24"): Decimal("1.8")}, "EFFR": {day("2026-11-24"): Decimal("3.6")}}
    )
    assert [(str(each.day), each.payer, each.currency, each.amount(fixings)) for each in late] == [
        ("2026-11-27", "A", "EUR", 5_000),
        ("2026-11-27", "B", "USD", 10_000),
    ]


def test_a_rate_swap_pays_on_the_next_target_day_without_interest():
    terms = swap("ois", "GBP", start_date="2025-05-01", end_date="2026-05-01")
    assert [(each.scheduled, each.day) for each in payments(terms)] == [
        (day("2026-05-01"), day("2026-05-04"))
    ] * 2


def test_a_sudden_holiday_moves_a_payment_forward_and_leaves_its_period_alone():
    terms = swap("ois", "GBP", start_date="2025-06-30", end_date="2026-06-30")
    coupon = payments(terms, payer="A", closed=[("GBLO", "2026-06-30")])[0]
    assert (coupon.day, coupon.accruals[0].period.end) == (day("2026-07-01"), day("2026-06-30"))


def test_a_fee_is_paid_on_its_day_or_else_at_maturity():
    (undated,), (dated,) = (payments(with_fee(swap("irs"), on=on), FeePayment) for on in (None, "2026-04-03"))
    assert (undated.day, dated.day, dated.amount(NOTHING)) == (day("2028-03-20"), day("2026-04-07"), 100)
    adjusted = replace(
        swap("irs"),
        fees=(
            replace(
                with_fee(swap("irs"), on="2026-04-03").fees[0], adjustment=adjustment("EUTA", how="PRECEDING")
            ),
        ),
    )
    assert payments(adjusted, FeePayment)[0].day == day("2026-04-02")


@pytest.mark.parametrize(
    ("currency", "novation", "count"),
    [("EUR", "2027-03-18", 5), ("EUR", "2027-03-19", 3), ("NOK", "2027-03-17", 5), ("NOK", "2027-03-18", 3)],
)
def test_payments_that_are_due_by_novation_stay_bilateral_and_a_day_longer_in_slow_currencies(
    currency, novation, count
):
    terms = swap("irs", currency)
    assert len(owed(payments(terms), terms, day(novation), Calendars())) == count


def test_an_exchange_rate_is_taken_from_the_day_before_one_on_which_the_house_is_closed():
    # London and New York are open on 1 May; London is closed on the 4th.
    exchange = payments(swap("xccy", "GBP", start_date="2026-05-06"), PrincipalExchange, payer="A")[0]
    assert exchange.fixings() == [Fixing("GBPUSD", day("2026-04-30"), deadline=None)]


def test_a_reset_is_fixed_before_its_mtm_amount_is_instructed_even_if_the_payment_rolls_back():
    terms = swap("xccy", start_date="2026-03-30", end_date="2026-07-30", frequency="2M", payer_frequency="2M")
    terms = changed(terms, 0, 1, part="schedule", adjustment=adjustment(how="NONE"))
    terms = changed(terms, 0, 1, part="payments", lag=0)
    terms = changed(terms, 1, fx_fixing=adjustment("EUTA", "USNY", days=-1))
    (amount,) = payments(terms, MtmAmount)
    assert (amount.day, amount.fixings()[-1].day) == (day("2026-05-29"), day("2026-05-28"))


def test_a_closing_day_in_a_legs_own_centre_earns_interest_for_the_delay():
    terms = swap("xccy", start_date="2026-03-23", end_date="2026-06-23", usd_notional="100000000")
    delays = payments(terms, DelayInterest, closed=[("USNY", "2026-06-23")])
    (final,) = [
        each for each in delays if each.currency == "USD" and isinstance(each.delayed, PrincipalExchange)
    ]
    assert (final.day, final.amount(flat(EFFR="3.6"))) == (day("2026-06-24"), 10_000)
