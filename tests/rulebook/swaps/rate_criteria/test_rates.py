"""Indices, fixings, fixed rates, spreads, notionals, day counts and compounding."""

from dataclasses import replace
from decimal import Decimal

import pytest

from rulebook.swaps.terms import Compounding, Exchanges, FixedAmount, FixedRate, Steps
from tests.rulebook.swaps.examples import (
    ESTR,
    adjustment,
    changed,
    steps,
    swap,
)
from tests.rulebook.swaps.rate_criteria.boundaries import (
    BASIS,
    IRS,
    OIS,
    boundary,
    compounding,
)


def test_7_one_leg_floats():
    boundary(IRS, changed(IRS, 1, rate=IRS.legs[0].rate), "payment-type (7)")


def test_7a_the_index_and_its_tenor_are_on_the_list():
    boundary(
        swap("irs", index="EUR-EURIBOR-Reuters"), swap("irs", index="EUR-EURIBOR-Telerate"), "index (7a)"
    )
    boundary(OIS, swap("ois", index="EUR-EONIA-OIS-COMPOUND"), "index (7a)")
    boundary(swap("irs", tenor="12M"), swap("irs", tenor="9M", frequency="1Y"), "index (7a)")
    boundary(IRS, changed(IRS, 1, part="rate", tenor=None), "index (7a)")


def test_7a_estr_may_be_a_leg_of_a_basis_swap_but_destr_may_not():
    euro, krone = (
        swap("basis", each, index=index, tenor=None)
        for each, index in (("EUR", ESTR), ("DKK", "DKK-DESTR-OIS Compound"))
    )
    boundary(euro, krone, "index (7a)")


def test_7b_and_7c_a_floating_leg_has_a_day_count_and_resets_at_the_start():
    boundary(IRS, changed(IRS, 1, day_count=""), "day-count (7b)")
    boundary(IRS, changed(IRS, 1, part="rate", fixing=None), "fixing (7c)")
    boundary(IRS, changed(IRS, 1, part="rate", reset_in_arrears=True), "fixing (7c)")


@pytest.mark.parametrize(
    ("terms", "passing", "failing"),
    [(IRS, -10, -11), (IRS, 0, 1), (BASIS, -10, -11), (OIS, 0, -1), (OIS, 0, 1)],
)
def test_7d_a_swaps_fixing_offset(terms, passing, failing):
    both = (
        changed(terms, 1, part="rate", fixing=adjustment("EUTA", days=days)) for days in (passing, failing)
    )
    boundary(*both, "fixing (7d)")


@pytest.mark.parametrize(
    ("currency", "discounted", "passing", "failing"),
    [
        ("EUR", "yes", -1, 0),
        ("PLN", "yes", -1, 0),
        ("SEK", "yes", -2, -1),
        ("SEK", "yes", -10, -11),
        ("SEK", "no", 0, 1),
    ],
)
def test_7d_an_fras_fixing_offset(currency, discounted, passing, failing):
    fra = swap("fra", currency, discounted=discounted)
    boundary(
        *(replace(fra, fixing=replace(fra.fixing, days=days)) for days in (passing, failing)), "fixing (7d)"
    )


def test_8_a_fixed_rate_has_any_sign_and_ten_places():
    boundary(
        *(swap("irs", fixed_rate_percent=rate) for rate in ("-1.23456789", "1.234567891")), "fixed-rate (8)"
    )
    boundary(
        changed(IRS, 0, day_count="", rate=FixedAmount(Steps(Decimal(5)))),
        changed(IRS, 0, day_count=""),
        "fixed-rate (8)",
    )
    boundary(
        *(changed(IRS, 0, rate=FixedRate(steps(0, on, 1))) for on in ("2027-03-19", "2027-03-18")),
        "fixed-rate (8)",
    )


def test_9_only_a_plain_floating_leg_has_a_schedule_of_spreads():
    def stepping(terms, on="2027-03-19"):
        return changed(terms, 1, part="rate", spread=steps(0, on, "0.001"))

    boundary(stepping(IRS), stepping(IRS, "2027-03-22"), "spread (9)")
    boundary(swap("ois", spread_bp=5), stepping(OIS), "spread (9)")
    boundary(compounding(swap("irs", spread_bp=5)), stepping(compounding(IRS)), "spread (9)")


@pytest.mark.parametrize(
    ("product", "currency", "least", "less"),
    [("irs", "EUR", "0.01", "0.009"), ("fra", "HUF", "1", "0.99"), ("ois", "JPY", "1", "0.99")],
)
def test_11_the_smallest_notional(product, currency, least, less):
    boundary(swap(product, currency, notional=least), swap(product, currency, notional=less), "notional (11)")


def test_11_a_notional_changes_only_as_a_period_starts_and_is_not_exchanged():
    def stepping(on, terms=IRS, value=5):
        return changed(terms, 1, notional=steps(10, on, value))

    boundary(stepping("2026-09-19"), stepping("2026-09-18"), "notional (11)")
    boundary(stepping("2026-09-21"), stepping("2026-09-21", value=0), "notional (11)")
    boundary(
        stepping("2027-03-19", compounding(IRS)), stepping("2026-09-19", compounding(IRS)), "notional (11)"
    )
    boundary(IRS, changed(IRS, 0, exchanges=Exchanges(final=True)), "notional (11)")


def test_12_there_are_eight_day_counts():
    for code in (
        "30/360",
        "30E/360",
        "30E/360.ISDA",
        "ACT/360",
        "ACT/365.FIXED",
        "ACT/ACT.ISDA",
        "ACT/ACT.ICMA",
        "1/1",
    ):
        boundary(swap("irs", day_count=code), swap("irs", day_count="ACT/365L"), "day-count (12)")


def test_16_only_a_standard_term_rate_compounds():
    boundary(compounding(IRS, "Straight"), compounding(IRS, "SpreadExclusive"), "compounding (16)")
    boundary(compounding(IRS), compounding(OIS), "compounding (16)")
    boundary(compounding(IRS), changed(IRS, 0, compounding=Compounding.FLAT), "compounding (16)")
    boundary(
        *(compounding(swap("irs", each, tenor="1Y"), paid="1T") for each in ("EUR", "PLN")),
        "compounding (16)",
    )
    boundary(
        *(compounding(swap("irs", "CZK", tenor=each, frequency="1M")) for each in ("1M", "2M")),
        "compounding (16)",
    )
