"""Where a stub may lie, how long it may be, and which rate it takes."""

from dataclasses import replace
from decimal import Decimal

import pytest

from rulebook.swaps.tenors import TERM, tenors
from rulebook.swaps.terms import StubRate
from tests.rulebook.swaps.examples import (
    changed,
    day,
    failures,
    swap,
)
from tests.rulebook.swaps.rate_criteria.boundaries import (
    OIS,
    boundary,
    compounding,
    product_in,
    stubbed,
)

FRONT = swap("irs", end_date="2028-07-20")
BACK = swap("irs", end_date="2028-07-20", stub="short-back")
BOTH = stubbed(swap("ois", end_date="2028-07-20"), 0, 1, termination="2028-08-20", last_regular="2028-07-20")


def test_6a_stubs_are_not_diagonal():
    diagonal = replace(FRONT, legs=(BACK.legs[0], FRONT.legs[1]))
    boundary(BACK, diagonal, "stub (6) (a)")
    assert failures(diagonal, on="2026-07-20") == []


def test_6a_two_stubs_on_one_leg_need_two_on_the_other_and_no_basis_swap():
    boundary(
        BOTH,
        changed(BOTH, 0, part="schedule", termination=day("2028-07-20"), last_regular=None),
        "stub (6) (a)",
    )
    basis = product_in("basis", "USD", end_date="2028-07-20")
    boundary(basis, stubbed(basis, 0, 1, termination="2028-08-20", last_regular="2028-07-20"), "stub (6) (a)")


def test_6a_a_swap_that_compounds_or_has_a_zero_coupon_has_no_stub_that_is_still_running():
    for terms in (compounding(FRONT), changed(FRONT, 0, part="payments", frequency=TERM)):
        assert (failures(terms, "2026-07-20"), failures(terms, "2026-07-17")) == ([], ["stub (6) (a)"])


def test_6b_a_stub_lasts_at_least_a_day():
    one_day, none = (
        swap("ois", start_date=start, end_date="2027-03-22", convention="PRECEDING")
        for start in ("2026-03-19", "2026-03-21")
    )
    boundary(one_day, none, "stub (6) (b)")


@pytest.mark.parametrize(
    ("product", "currency", "start"),
    [
        ("irs", "EUR", "2026-04-20"),
        ("basis", "USD", "2026-04-20"),
        ("irs", "NOK", "2026-10-20"),
        ("irs", "SEK", "2027-01-20"),
    ],
)
def test_6b_a_long_floating_stub_has_its_currencys_limit(product, currency, start):
    terms = product_in(product, currency, start_date="2027-05-20", end_date="2029-05-20")
    terms = changed(
        stubbed(terms, 1, first_regular="2027-05-20"), 1, part="rate", front_stub=StubRate(Decimal(0))
    )
    boundary(*(stubbed(terms, 1, effective=each) for each in (start, f"{start[:-2]}19")), "stub (6) (b)")


def test_6b_fixed_and_overnight_stubs_may_be_of_any_length():
    assert failures(stubbed(OIS, 0, 1, effective="2020-01-06", first_regular="2027-03-19")) == []


@pytest.mark.parametrize(
    ("passing", "failing"), [("3M", "1M"), ("6M", "1Y"), ("3M", "4M"), ("3M 6M", "1M 6M"), ("3M 6M", "1M 3M")]
)
def test_6c_a_stub_of_four_months_takes_its_neighbouring_tenors(passing, failing):
    both = (
        changed(FRONT, 1, part="rate", front_stub=StubRate(tenors=tenors(each)))
        for each in (passing, failing)
    )
    boundary(*both, "stub (6) (c)")


def test_6c_two_months_is_a_stub_tenor_in_kroner_but_not_in_euros():
    both = (swap("irs", currency, end_date="2028-05-26") for currency in ("NOK", "EUR"))
    boundary(
        *(changed(each, 1, part="rate", front_stub=StubRate(tenors=tenors("2M"))) for each in both),
        "stub (6) (c)",
    )


def test_6c_only_a_front_stub_has_an_agreed_rate():
    agreed = StubRate(Decimal("0.02"))
    boundary(
        changed(FRONT, 1, part="rate", front_stub=agreed),
        changed(BACK, 1, part="rate", back_stub=agreed),
        "stub (6) (c)",
    )
