"""Which factors each liquidation group's scenarios cover, and how a short history is stressed."""

from datetime import date
from decimal import Decimal
from math import log

import numpy as np
import pytest

from rulebook.calendars import Calendars
from rulebook.errors import MissingMarketData
from rulebook.history import Track, history_of, tracks_of
from rulebook.margin import Group
from rulebook.market import Market
from rulebook.scenario_drawing import draw_scenarios, factor_levels
from rulebook.scenarios import ALL_TERMS, FX_BOOK, Factor, Scenarios
from tests.rulebook.markets import SLOPED, flows, market

TODAY = date(2026, 3, 2)
DAYS = np.array([day for day in range(TODAY.toordinal() - 2800, TODAY.toordinal()) if (day - 1) % 7 < 5])


def track(seed, last=2000, width=13, crisis=None):
    changes = np.random.default_rng(seed).normal(0, 0.0004, (2000, width))
    if crisis:
        changes[crisis : crisis + 45] = 0.01
    return Track(DAYS[-last:], changes.cumsum(axis=0)[-last:])


FX = {"EURUSD": track(1, width=1, crisis=100), "GBPUSD": track(2, width=1)} | {
    name: track(seed) for seed, name in enumerate(("EUR", "GBP", "USD"), start=3)
}


def drawn(group, tracks):
    return draw_scenarios(*history_of(group, tracks, TODAY))


def moves_of(scenarios, name):
    return scenarios.moves[:, [scenarios.factors.index(Factor(name, term)) for term in ALL_TERMS]]


def test_more_curves_leave_the_scenarios_of_fx_as_they_are():
    days, levels, factors = history_of(Group.CURRENCY, FX, TODAY)
    assert factors[:17] == FX_BOOK
    alone = draw_scenarios(days, levels[:, :17])
    wider = drawn(Group.CURRENCY, FX | {"ESTR": track(7, last=800), "SOFR": track(8, last=30)})
    assert wider.days == alone.days
    book, today = flows("2027-11-02", EUR=10**8, USD=-(10**8)), market("2026-03-02", SLOPED)
    assert wider.profit_and_loss(book, today) == pytest.approx(alone.profit_and_loss(book, today), abs=1e-6)


def test_a_curve_needs_800_days_and_only_what_depends_on_it_goes_without():
    scenarios = drawn(
        Group.INTEREST_RATE, {"ESTR": track(1), "NOWA": track(2, last=800), "TONA": track(3, last=799)}
    )
    today = market("2026-03-02", {name: {"1Y": "2"} for name in ("ESTR", "NOWA", "TONA")})
    assert scenarios.discount_factors(today, "NOWA", [0.5, 50]).shape == (1000, 2)
    with pytest.raises(MissingMarketData, match="daily value of TONA"):
        scenarios.discount_factors(today, "TONA", [1])


@pytest.mark.parametrize("tracks", [FX, {"ESTR": track(1, last=799)}, {"EURIBOR-6M": track(1)}])
def test_rate_swaps_have_no_scenarios_without_a_discount_curves_history(tracks):
    with pytest.raises(MissingMarketData, match="rate swaps"):
        drawn(Group.INTEREST_RATE, tracks)


@pytest.mark.parametrize(("lacking", "covered"), [(25, True), (26, False)])
def test_a_curve_may_lack_twenty_days_beyond_the_week_for_which_it_is_carried(lacking, covered):
    gappy = track(2).without(DAYS[-300 : lacking - 300])
    scenarios = drawn(Group.INTEREST_RATE, {"ESTR": track(1), "TONA": gappy})
    assert (Factor("TONA", 50) in scenarios.factors) is covered
    assert np.isfinite(scenarios.moves).all()


def test_a_young_curve_is_stressed_as_its_currency_was_or_else_by_its_own_worst_days():
    young = {
        name: track(seed, last=800, crisis=1500) for seed, name in enumerate(("EURIBOR-6M", "NOWA", "HICPXT"))
    }
    scenarios = drawn(Group.INTEREST_RATE, {"ESTR": track(9, crisis=100), **young})
    early = [row for row, day in enumerate(scenarios.days) if day.toordinal() < DAYS[1200]]
    assert moves_of(scenarios, "ESTR")[early].max() == pytest.approx(0.05)
    assert (moves_of(scenarios, "EURIBOR-6M")[early] == moves_of(scenarios, "ESTR")[early]).all()
    for name in ("NOWA", "HICPXT"):
        own = young[name].levels[5:, 0] - young[name].levels[:-5, 0]
        assert set(moves_of(scenarios, name)[early, 0].round(12)) <= set(own.round(12))
        assert moves_of(scenarios, name)[750:].max() == pytest.approx(0.05)


def test_shifted_discount_factors_are_those_of_the_moved_market():
    points = {"ESTR": {"1Y": "2", "10Y": "2.5", "50Y": "2.2"}} | SLOPED
    today = market("2026-03-02", points)
    moved = {"ESTR": {"1Y": "1.7", "10Y": "2.9", "50Y": "3"}, "EUR": SLOPED["EUR"] | {"2Y": "2.4"}}
    later = market("2026-03-02", points | moved, EURUSD="1.05")
    factors = (Factor("EURUSD"), *(Factor(name, term) for name in moved for term in ALL_TERMS))
    move = np.array(factor_levels(later, factors)) - factor_levels(today, factors)
    scenarios, terms = Scenarios((TODAY, TODAY), np.array([move, 0 * move]), factors), [0, 1, 7, 30, 50, 55]
    for name, method in (("ESTR", "discount_factors"), ("EUR", "unit_values")):
        expected = np.array([getattr(each, method)(name, terms) for each in (later, today)])
        assert getattr(scenarios, method)(today, name, terms) == pytest.approx(expected, rel=1e-12)


def test_a_history_of_swap_quotes_is_bootstrapped_day_by_day():
    days = [date(2026, 2, 26), date(2026, 2, 27)]
    values = [
        (days[0], "SOFR-OIS-1Y", 3),
        (days[0], "SOFR-OIS-10Y", 4),
        (days[1], "SOFR-OIS-1Y", Decimal("3.1")),
    ]
    tracks = tracks_of([*values, (days[1], "EURUSD", 2)], set(days), Calendars())
    carried = Market(days[1], {"SOFR-OIS-1Y": Decimal("3.1"), "SOFR-OIS-10Y": 4}).curve("SOFR")
    assert tracks["SOFR"].levels[1] == pytest.approx([carried.zero_rate(term) for term in ALL_TERMS])
    assert (tracks["USD"].levels == tracks["SOFR"].levels).all()
    assert tracks["EURUSD"].levels.tolist() == [[log(2)]]
