"""Terms, periods, payment lags, centres and conventions."""

from datetime import timedelta

import pytest

from rulebook.swaps.tenors import Tenor
from tests.rulebook.swaps.examples import (
    TODAY,
    adjustment,
    changed,
    day,
    failures,
    swap,
)
from tests.rulebook.swaps.rate_criteria.boundaries import IRS, boundary, product_in, stubbed, unadjusted_end


@pytest.mark.parametrize(
    ("product", "currencies", "days"),
    [
        ("irs", "EUR", 22_335),
        ("irs", "DKK NOK SEK", 11_375),
        ("irs", "PLN CZK HUF", 5_871),
        ("basis", "EUR", 22_335),
        ("basis", "USD", 18_675),
        ("basis", "DKK NOK", 11_375),
        ("basis", "PLN CZK HUF", 5_871),
        ("ois", "EUR", 22_335),
        ("ois", "CHF JPY", 11_375),
        ("ois", "GBP USD", 18_675),
        ("ois", "DKK", 4_050),
    ],
)
def test_4_the_longest_term_is_counted_in_days(product, currencies, days):
    for currency in currencies.split():
        terms = unadjusted_end(product_in(product, currency, start_date="2089-03-19", end_date="2090-03-19"))
        on = day("2090-03-19") - timedelta(days)
        assert (failures(terms, str(on)), failures(terms, str(on - timedelta(1)))) == (
            [],
            ["maximum-term (4)"],
        )


def test_4_an_fra_ends_within_1225_days_unless_the_parameter_is_changed():
    last, late = (swap("fra", start_date="2029-01-24", end_date=end) for end in ("2029-07-24", "2029-07-25"))
    boundary(last, late, "maximum-term (4)")
    assert failures(late, fra_maximum_days=1226) == []


@pytest.mark.parametrize(
    ("product", "currency", "last_day", "too_late"),
    [
        ("irs", "EUR", "2028-03-17", "2028-03-20"),
        ("irs", "PLN", "2028-03-17", "2028-03-20"),
        ("irs", "SEK", "2028-03-16", "2028-03-17"),
        ("ois", "DKK", "2028-03-16", "2028-03-17"),
        ("fra", "EUR", "2026-06-16", "2026-06-17"),
        ("fra", "NOK", "2026-06-15", "2026-06-16"),
    ],
)
def test_5_one_business_day_must_be_left_or_two_in_a_slow_currency(product, currency, last_day, too_late):
    terms = swap(product, currency)
    assert (failures(terms, last_day), failures(terms, too_late)) == ([], ["minimum-term (5)"])


@pytest.mark.parametrize(
    ("product", "currency", "lags"),
    [
        ("irs", "EUR", [0, 1, 2]),
        ("basis", "USD", [1, 2]),
        ("ois", "GBP", [0, 1, 2]),
        ("ois", "CHF", [0, 1, 2]),
        ("ois", "EUR", [1, 2]),
        ("ois", "USD", [1, 2]),
        ("ois", "JPY", [1, 2]),
        ("ois", "DKK", [2]),
    ],
)
def test_8a_each_index_has_its_payment_lags(product, currency, lags):
    for lag in range(-1, 4):
        assert failures(product_in(product, currency, payment_lag=lag)) == (
            [] if lag in lags else ["payment-lag (8a)"]
        )


def test_10_only_euribor_floats_monthly_though_any_fixed_leg_may_be_monthly():
    boundary(swap("irs", tenor="1M"), swap("irs", "CZK", tenor="1M"), "calculation-period (10)")
    boundary(*(swap("irs", "CZK", fixed_frequency=each) for each in ("1M", "2M")), "calculation-period (10)")
    boundary(*(swap("ois", frequency=each) for each in ("1T", "4M")), "calculation-period (10)")


def test_13a_there_are_22_centres_and_one_set_serves_start_end_and_payments():
    everywhere = "ATVI BEBR CHZU CZPR DEFR DKCO ESMA EUTA FIHE FRPA GBLO"
    everywhere += " GRAT HUBU IEDU ITMI ITRO JPTO NOOS PLWA SEST USGS USNY"
    boundary(swap("irs", centres=everywhere), swap("irs", centres="EUTA AUSY"), "business-centre (13) (a)")
    boundary(
        IRS,
        changed(IRS, 0, part="payments", adjustment=adjustment("EUTA", "GBLO")),
        "business-centre (13) (a)",
    )


def test_13b_the_indexs_centres_are_mandatory():
    boundary(swap("irs", centres="EUTA DEFR"), swap("irs", centres="DEFR"), "business-centre (13) (b)")
    both = (changed(swap("ois", "USD"), 1, part="rate", fixing=adjustment(each)) for each in ("USGS", "USNY"))
    boundary(*both, "business-centre (13) (b)")


def test_14_there_are_three_conventions_and_only_payments_must_have_one():
    for how in ("FOLLOWING", "MODFOLLOWING", "PRECEDING"):
        boundary(
            swap("irs", convention=how),
            swap("irs", convention="MODPRECEDING"),
            "business-day-convention (14)",
        )
    unadjusted = changed(IRS, 0, part="payments", adjustment=adjustment("EUTA", how="NONE"))
    boundary(unadjusted_end(IRS), unadjusted, "business-day-convention (14)")


def test_16_a_zero_coupon_swap_first_resets_in_2005_or_later():
    both = (swap("ois", start_date=start, frequency="1T") for start in ("2005-01-01", "2004-12-31"))
    boundary(*both, "start-date (16)")


@pytest.mark.parametrize("start", ["2001-03-19", TODAY, "2027-03-19"])
def test_18_a_swap_starts_at_any_time(start):
    assert failures(swap("irs", start_date=start)) == []


def test_19_payment_dates_follow_from_whole_periods():
    boundary(IRS, stubbed(IRS, 0, termination="2028-03-21"), "schedule (19)")
    boundary(
        *(changed(IRS, 1, part="payments", frequency=Tenor(months)) for months in (12, 3)), "schedule (19)"
    )
    boundary(
        *(changed(IRS, 1, part="payments", first=day(on)) for on in ("2026-09-21", "2026-11-19")),
        "schedule (19)",
    )
