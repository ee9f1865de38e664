from decimal import Decimal
from math import exp

import numpy as np
import pytest

from rulebook.scenario_drawing import factor_levels
from rulebook.scenarios import FX_BOOK
from rulebook.stress import Shock, beyond_margin, extreme_periods, stressed_gains, two_largest
from tests.rulebook.markets import SLOPED, flows, market


def test_a_shock_moves_the_exchange_rate_and_the_discount_together():
    """A year is 11 of the 119 months from the short end to the long end."""
    bought = flows("2027-03-02", EUR=100, USD=-110) + flows("2026-03-02", EUR=999)
    shocks = [Shock({"EUR": -10}, {}), Shock({"EUR": -10, "GBP": 5}, {"EUR": [(1, 100), (120, 219)]})]
    expected = [-11, 99 * exp(-0.0111) - 110]
    assert stressed_gains(bought, market("2026-03-02"), shocks) == pytest.approx(expected)


def test_a_historical_shock_takes_one_market_to_the_other():
    start, end = market("2026-03-02"), market("2026-03-02", SLOPED, EURUSD="1.21", GBPUSD="1.2")
    held = flows("2027-03-02", EUR=1_000_000, GBP=-500_000, USD=-300_000)
    shock = Shock.of(FX_BOOK, np.subtract(factor_levels(end), factor_levels(start)))
    [gain] = stressed_gains(held, start, [shock])
    assert gain == pytest.approx(float(end.present_value(held) - start.present_value(held)), abs=0.01)


def test_one_pools_gain_or_spare_margin_does_not_cover_anothers_loss():
    own, gaining_client, covered_client = (100, 30), (-50, 10), (5, 40)
    assert beyond_margin([own, gaining_client, covered_client]) == 70


def test_only_members_that_lose_beyond_margin_are_among_the_two_largest():
    assert two_largest({"A": Decimal(1), "B": Decimal(7), "C": Decimal(3)}) == ["B", "C"]
    assert two_largest({"A": Decimal(0), "B": Decimal(7)}) == ["B"]


def test_the_extreme_periods_are_the_five_days_of_the_largest_moves():
    levels = np.zeros((40, len(FX_BOOK)))
    levels[10:, 0] -= 0.05
    levels[14:, 0] -= 0.05
    levels[30:, 1] -= 0.02
    assert extreme_periods(FX_BOOK, levels) == {(9, 14): "EUR/USD falls", (25, 30): "GBP/USD falls"}
