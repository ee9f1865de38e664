from datetime import date, timedelta
from math import exp, log, sqrt

import numpy as np
import pytest

from rulebook.errors import MissingMarketData
from rulebook.scenario_drawing import draw_scenarios, factor_levels
from rulebook.scenarios import Scenarios
from tests.rulebook.markets import SLOPED, flows, market

DAYS = [date(2020, 1, 1) + timedelta(days=count) for count in range(1000)]


def history(turbulent=()):
    changes = np.random.default_rng(1).normal(0, 0.004, (len(DAYS), 17))
    changes[:, 2:] /= 10
    for start in turbulent:
        changes[start : start + 45, :2] = 0.05
    return changes.cumsum(axis=0)


@pytest.mark.parametrize("factor", [0, 1, 16])
def test_filtered_moves_equal_a_plain_recomputation(factor):
    levels = history(turbulent=[400])
    changes = [levels[day + 1, factor] - levels[day, factor] for day in range(999)]
    floor = sum(change**2 for change in changes[-750:]) / 750 / 4
    variance, deviations = sum(change**2 for change in changes[:45]) / 45, []
    for change in changes:
        deviations.append(change / sqrt(max(variance, floor)))
        variance = 0.97 * variance + 0.03 * change**2
    expected = [sum(deviations[end - 5 : end]) * sqrt(max(variance, floor)) for end in range(250, 1000)]

    scenarios = draw_scenarios(DAYS, levels)
    assert scenarios.moves[:750, factor] == pytest.approx(expected)
    assert scenarios.days[:750] == tuple(DAYS[250:])


def test_stressed_moves_are_the_unscaled_moves_of_the_five_most_turbulent_periods():
    starts = [20, 150, 400, 620, 900]
    levels = history(starts)
    scenarios = draw_scenarios(DAYS, levels)
    ends = [DAYS.index(day) for day in scenarios.days[750:]]
    assert len(set(ends)) == len(ends) == 250
    assert {start + offset for start in starts for offset in range(49)} <= set(ends)
    assert scenarios.moves[750:] == pytest.approx(np.array([levels[end] - levels[end - 5] for end in ends]))


def test_a_factor_that_never_moved_has_no_moves():
    levels = history()
    levels[:, 5] = 0.02
    assert not draw_scenarios(DAYS, levels).moves[:, 5].any()


def test_800_days_of_history_are_needed():
    assert draw_scenarios(DAYS[:800], history()[:800]).moves.shape == (1000, 17)
    with pytest.raises(MissingMarketData, match=r"needs 800 days.* there are 799"):
        draw_scenarios(DAYS[:799], history()[:799])


def test_a_scenario_is_a_full_revaluation_in_the_moved_market():
    today = market("2026-03-02", SLOPED)
    moved = SLOPED | {"EUR": SLOPED["EUR"] | {"1Y": "1.6"}, "USD": SLOPED["USD"] | {"2Y": "3.1"}}
    later = market("2026-03-02", moved, EURUSD="1.04", GBPUSD="1.31")
    move = np.array(factor_levels(later)) - factor_levels(today)
    book = flows("2027-03-02", EUR=10**8, GBP=-(10**7)) + flows("2028-03-01", USD=-(10**8))
    expected = (
        1e8 * (1.04 * exp(-0.016) - 1.10 * exp(-0.011))
        - 1e7 * (1.31 - 1.25) * exp(-0.048)
        - 1e8 * (exp(-0.062) - exp(-0.078))
    )
    assert move[:2] == pytest.approx([log(1.04 / 1.10), log(1.31 / 1.25)])
    scenario = Scenarios((today.day,), np.array([move]))
    assert scenario.profit_and_loss(book + flows("2026-03-02", EUR=10**9), today) == pytest.approx([expected])


def test_a_rate_move_is_interpolated_between_the_terms():
    move = np.zeros((1, 17))
    move[0, -2:] = 0.01, 0.02
    # 438 days are 1.2 years, a fifth of the way from the one-year dollar rate to the two-year one.
    gain = Scenarios((DAYS[0],), move).profit_and_loss(flows("2027-05-14", USD=10**6), market("2026-03-02"))
    assert gain == pytest.approx([1e6 * (exp(-0.012 * 1.2) - 1)])
