from decimal import Decimal

import pytest

from rulebook.backtesting import Coverage, kupiec

AIM = Decimal("0.995")


def coverage(days, *breached):
    return Coverage([day in breached for day in range(days)], AIM)


@pytest.mark.parametrize(
    ("confidence", "days", "fewest", "most"),
    [("0.95", 1000, 38, 64), ("0.99", 1000, 5, 16), ("0.99", 510, 2, 10)],
)
def test_kupiec_accepts_breaches_near_the_expected_number(confidence, days, fewest, most):
    """The counts whose likelihood ratio is under 3.84, the 5 % point of chi-squared."""
    accepted = [count for count in range(days + 1) if kupiec(days, count, Decimal(confidence)) >= 0.05]
    assert accepted == list(range(fewest, most + 1))


def test_one_move_that_breaches_five_overlapping_margins_counts_once():
    one_move = coverage(250, *range(100, 105))
    assert (one_move.breaches, one_move.percent, one_move.worst_series.breaches) == (5, Decimal("98.00"), 1)
    assert kupiec(250, 5, AIM) < 0.05
    assert not one_move.fails


def test_three_separate_moves_in_a_year_fail_the_model():
    assert coverage(250, 10, 100, 200).fails
    assert not coverage(250, 10, 100).fails


def test_too_few_breaches_or_days_are_no_failure():
    assert coverage(10_000).p_value < 0.001
    assert not coverage(10_000).fails
    assert (coverage(0).percent, coverage(0).fails) == (None, False)
