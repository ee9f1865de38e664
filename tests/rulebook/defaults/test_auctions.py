from datetime import date
from decimal import Decimal
from fractions import Fraction

import pytest

from rulebook.defaults import bidding, conduct, participation
from rulebook.defaults.bidding import Offer
from rulebook.defaults.conduct import Grade
from rulebook.defaults.participation import Activity
from rulebook.parameters import Parameters

RULES = Parameters()
M = Decimal(1_000_000)
CENT = Decimal("0.01")


def test_three_months_before_the_end_of_may_is_the_end_of_february():
    assert participation.look_back_to(date(2026, 5, 31), RULES) == date(2026, 2, 28)


@pytest.mark.parametrize(
    ("licensed", "booked", "terminated", "must"),
    [(True, 1, False, True), (False, 1, False, False), (True, 0, False, False), (True, 9, True, False)],
)
def test_a_licence_and_one_transaction_oblige_a_member_to_bid(licensed, booked, terminated, must):
    assert participation.must_bid(licensed=licensed, booked_in_group=booked, terminated=terminated) is must


@pytest.mark.parametrize(
    ("booked", "notional", "margin", "ground"),
    [
        (9, "500", "500", "Fewer than 10 transactions"),
        (10, "500", "500", ""),
        (10, "4.99", "4.99", "Under 0.5% of both margin and notional"),
        (10, "5", "4.99", ""),
        (10, "4.99", "5", ""),
    ],
)
def test_a_release_needs_under_ten_trades_or_two_small_shares(booked, notional, margin, ground):
    own, everyone = Activity(booked, Decimal(notional), Decimal(margin)), Activity(99, 1000, 1000)
    assert participation.ground_for_release(own, everyone, RULES) == ground


def test_minimum_units_follow_exposure_and_cover_the_auction():
    obliged = {"A": Activity(50, 70, 75), "B": Activity(49, 29, 24), "C": Activity(1, 1, 1)}
    # 65 %, 34 % and 1 % of ten.
    assert participation.minimum_units(10, obliged) == {"A": 7, "B": 4, "C": 1}
    assert participation.minimum_units(5, {"A": Activity(), "B": Activity()}) == {"A": 3, "B": 3}


def test_the_highest_bid_wins_and_the_earlier_of_two_equal_ones():
    low, late, early = Offer(1, "A", -3 * M), Offer(3, "B", -2 * M), Offer(2, "C", -2 * M)
    assert bidding.accept([low, late, early], 1) == {early: 1}


def test_several_units_go_down_the_bids_and_may_be_left_over():
    first, second, third = Offer(1, "A", 5 * M, 2), Offer(2, "B", 4 * M, 3), Offer(3, "A", 3 * M, 1)
    assert bidding.accept([third, second, first], 4) == {first: 2, second: 2}
    assert bidding.accept([third, second, first], 9) == {first: 2, second: 3, third: 1}


def test_a_two_way_spread_is_the_gap_between_bid_and_offer():
    assert bidding.spread(3 * M, -4 * M) == bidding.spread(-4 * M, 3 * M) == M
    assert bidding.spread(-M, -M) == 2 * M
    assert bidding.maximum_spread([M, M, 2 * M]) == Decimal("1333333.33")


@pytest.mark.parametrize(
    ("bid", "grade", "first"),
    [
        (-2 * M, Grade.SUFFICIENT, 0),
        (-7 * M, Grade.SUFFICIENT, 0),
        (-7 * M - CENT, Grade.MEDIUM, Fraction(1, 10**9)),
        (-12 * M, Grade.MEDIUM, Fraction(1, 2)),
        (-17 * M, Grade.MEDIUM, 1),
        (-17 * M - CENT, Grade.INSUFFICIENT, 1),
    ],
)
def test_bids_are_classed_by_their_distance_from_the_winner(bid, grade, first):
    assert conduct.classify(bid, -2 * M, 10 * M, RULES) == (grade, first)


def test_a_unit_without_margin_has_no_medium_bids():
    assert conduct.classify(-CENT, Decimal(0), Decimal(0), RULES) == (Grade.INSUFFICIENT, 1)


@pytest.mark.parametrize(
    ("part", "whole", "penalty"), [(4, 100, 2 * M), (12, 100, 5 * M), (1, 40, M * 5 / 4)]
)
def test_a_non_bidder_pays_half_a_million_for_each_percent_up_to_five(part, whole, penalty):
    assert conduct.non_bidder_penalty(part, whole, RULES) == penalty


def test_a_used_contribution_comes_off_the_penalty():
    assert conduct.after_realisation(2 * M, M / 2) == M * 3 / 2
    assert conduct.after_realisation(2 * M, 3 * M) == 0


def test_non_bidders_share_residual_units_only_after_a_partial_success():
    missed = {"A": 3, "B": 1, "C": 0}
    assert conduct.residual_shares(missed, sold=8, units=10) == {"A": Fraction(3, 4), "B": Fraction(1, 4)}
    assert conduct.residual_shares(missed, sold=0, units=10) == {}
    assert conduct.residual_shares(missed, sold=10, units=10) == {}
    assert conduct.residual_price(-2 * M, 2, Fraction(3, 4)) == -3 * M


def test_a_non_bidder_pays_at_most_a_billion_for_residual_units():
    payments = conduct.residual_payments(400 * M, {"A": 3, "B": 1}, {"A": 900 * M}, RULES)
    assert payments == {"A": 100 * M, "B": 100 * M}
