"""Products, currencies, fees and options, and what holds only for FRAs and inflation swaps."""

from dataclasses import replace

import pytest

from rulebook.swaps.tenors import Tenor, tenors
from rulebook.swaps.terms import FurtherTerm
from tests.rulebook.swaps.examples import (
    adjustment,
    changed,
    failures,
    swap,
    with_fee,
)
from tests.rulebook.swaps.rate_criteria.boundaries import (
    FRA,
    IRS,
    OIS,
    ZCIS,
    boundary,
    product_in,
    stubbed,
)


def test_1_a_swap_has_two_legs_and_no_further_terms():
    boundary(IRS, replace(IRS, legs=IRS.legs[:1]), "product (1)")
    boundary(IRS, replace(IRS, further_terms=(FurtherTerm("<lookback>"),)), "product (1) (e)")
    boundary(
        ZCIS,
        changed(
            changed(ZCIS, 1, part="schedule", frequency=Tenor(12)), 1, part="payments", frequency=Tenor(12)
        ),
        "product (1)",
    )


@pytest.mark.parametrize(
    ("product", "currencies", "other"),
    [
        ("irs", "EUR CZK DKK HUF PLN SEK NOK", "USD"),
        ("fra", "EUR CZK DKK HUF PLN SEK NOK", "USD"),
        ("basis", "EUR USD DKK PLN NOK CZK HUF", "SEK"),
        ("ois", "CHF EUR GBP DKK JPY USD", "SEK"),
    ],
)
def test_2_each_product_has_its_currencies(product, currencies, other):
    assert [failures(product_in(product, each)) for each in currencies.split()] == [[]] * len(
        currencies.split()
    )
    assert failures(swap(product, other))[0] == "currency (2)"


def test_2_an_index_is_paid_in_its_own_currency():
    boundary(IRS, swap("irs", index="NOK-NIBOR"), "currency (2)")


def test_3_the_parties_pay_each_other_in_arrears():
    boundary(IRS, changed(IRS, 1, payer="A", receiver="B"), "payment-type (3)")
    boundary(IRS, changed(IRS, 0, part="payments", in_advance=True), "payment-type (3)")


def test_3_a_fee_is_positive_in_the_trades_currency_and_within_its_life():
    boundary(with_fee(IRS), with_fee(IRS, currency="USD"), "payment-type (3)")
    boundary(with_fee(IRS, "0.01"), with_fee(IRS, "-0.01"), "payment-type (3)")
    boundary(with_fee(IRS, on="2028-03-20"), with_fee(IRS, on="2028-03-21"), "payment-type (3)")


def test_3_only_an_interest_rate_swap_has_fees_between_its_start_and_its_end():
    boundary(with_fee(OIS, on="2026-03-19"), with_fee(OIS, on="2026-03-20"), "payment-type (3)")
    assert failures(with_fee(IRS, on="2026-03-20")) == []


def test_15_an_fra_is_one_plain_period_that_is_discounted_only_if_paid_at_its_start():
    boundary(FRA, replace(FRA, discounted=False), "fra (15)")
    boundary(swap("fra", discounted="no"), replace(FRA, payment_day=FRA.end), "fra (15)")
    boundary(*(swap("fra", tenor="1Y", end_date=end) for end in ("2027-06-17", "2027-06-18")), "fra (15)")
    boundary(FRA, replace(FRA, tenors=tenors("3M 6M")), "fra (15)")
    boundary(FRA, replace(FRA, payment_adjustment=adjustment("EUTA", "GBLO")), "fra (15)")


def test_17_no_cap_or_floor():
    boundary(
        IRS, replace(IRS, further_terms=(FurtherTerm("<capRateSchedule>", is_option=True),)), "cap-floor (17)"
    )


def test_an_inflation_swap_is_on_one_of_three_indices_in_its_own_currency():
    for passing in (ZCIS, swap("zcis", index="FRC-EXT-CPI"), swap("zcis", "GBP")):
        boundary(passing, swap("zcis", index="USA-CPI-U"), "index (8) of 2018")
    boundary(ZCIS, swap("zcis", index="UK-RPI"), "index (8) of 2018")
    boundary(swap("zcis", inflation_lag=2), swap("zcis", inflation_lag=1), "index (8) of 2018")


def test_an_inflation_swap_is_one_fixed_payment_against_one_on_the_index_over_whole_years():
    boundary(ZCIS, stubbed(ZCIS, 0, effective="2027-03-19"), "calculation-period (11) of 2018")
    boundary(ZCIS, changed(ZCIS, 0, rate=ZCIS.legs[1].rate), "payment-type (3)")
    boundary(ZCIS, swap("zcis", end_date="2028-09-19"), "day-count (8)")


def test_every_criterion_that_fails_is_reported():
    terms = swap("irs", "USD", notional=0, payment_lag=3, day_count="BUS/252")
    assert failures(terms) == [
        "currency (2)",
        "index (7a)",
        "payment-lag (8a)",
        "notional (11)",
        "day-count (12)",
    ]
