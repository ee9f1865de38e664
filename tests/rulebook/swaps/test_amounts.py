from decimal import Decimal
from fractions import Fraction

import pytest

from rulebook.money import Money, payable
from rulebook.swaps.observables import rounded_rate
from rulebook.swaps.tenors import HALF_YEAR, TERM
from rulebook.swaps.terms import Compounding, FixedAmount, FixedRate, Steps
from tests.rulebook.swaps.examples import (
    amounts,
    changed,
    day,
    first_floating,
    flat,
    payments,
    published,
    steps,
    swap,
)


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
