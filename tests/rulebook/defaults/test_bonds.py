from decimal import Decimal
from fractions import Fraction

import pytest

from rulebook.defaults import bonds
from rulebook.defaults.bidding import Offer
from rulebook.defaults.bonds import Tally
from rulebook.defaults.participation import must_bid_for_bonds
from rulebook.parameters import Parameters

RULES = Parameters()
M = Decimal(1_000_000)


def test_the_risk_parameter_is_margin_over_market_value():
    assert bonds.risk_parameter(2 * M, 100 * M, Decimal(80)) == Fraction(1, 40)


def test_the_reference_price_is_the_weighted_average_less_half_the_risk():
    won = {Offer(1, "A", Decimal(101), 9): 3, Offer(2, "B", Decimal(97), 1): 1}
    assert bonds.reference_price(won, Fraction(4, 100), RULES) == 98


def test_good_bids_earn_credits_and_only_mandatory_poor_ones_debits():
    offers = [Offer(1, "A", Decimal(90), 5), Offer(2, "A", Decimal(98), 1)]
    tally = bonds.tally(offers, 3, Fraction(98), 4 * M, RULES)
    assert tally == Tally(credits=M, debits=4 * M, missed=0, obliged=12 * M)
    assert (tally.used_first, tally.penalty(RULES)) == (Fraction(1, 4), 0)


def test_a_missing_bid_is_debited_with_the_whole_margin_and_penalised():
    tally = bonds.tally([Offer(1, "A", Decimal(99))], 4, Fraction(98), 2 * M, RULES)
    # (6 - 0.5) / 8, and three quarters of 5m.
    assert (tally.used_first, tally.penalty(RULES)) == (Fraction(11, 16), M * 15 / 4)


def test_the_penalty_is_at_most_the_margin_of_the_mandatory_units():
    assert bonds.tally([], 2, Fraction(98), M, RULES).penalty(RULES) == 2 * M


def test_credits_from_one_auction_make_up_for_debits_from_another():
    assert (Tally(debits=M, obliged=2 * M) + Tally(credits=2 * M, obliged=8 * M)).used_first == 0


@pytest.mark.parametrize(("last", "most"), [("98.5", "99.5"), ("100", "100.2")])
def test_the_maximum_price_is_the_lower_of_its_two_limits(last, most):
    assert bonds.maximum_price(Decimal(last), Decimal(98), Fraction(2, 100), RULES) == Decimal(most)


def test_a_mere_cash_provider_bids_only_for_what_is_on_its_trading_sheet():
    assert not must_bid_for_bonds(cash_provider_only=True, on_trading_sheet=False, terminated=False)
    assert must_bid_for_bonds(cash_provider_only=True, on_trading_sheet=True, terminated=False)
    assert must_bid_for_bonds(cash_provider_only=False, on_trading_sheet=False, terminated=False)
