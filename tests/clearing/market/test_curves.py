from datetime import date, timedelta

import pytest

from clearing.market import curves
from clearing.market.history import history_before, scenario_set_for, scenarios_of, tracks
from clearing.market.readers import read_market_data
from clearing.market.snapshots import market_at, market_of, snapshot_at
from demo.history import load_history
from rulebook.errors import MissingMarketData
from rulebook.margin import Group
from rulebook.market import Market
from tests.backoffice.files.examples import example
from tests.clearing.market.feeding import NOW, load, load_all_that_fx_needs, reading, tick
from tests.house import at

pytestmark = pytest.mark.django_db
MONDAY = date(2026, 3, 2)


def test_the_example_files_give_curves_that_reprice_their_quotes():
    for name in ("market-data.csv", "curve-quotes.csv"):
        load(*read_market_data(example(name)), when="2026-03-13 12:00")
    snapshot = snapshot_at(at("2026-03-13 12:00"))
    assert {each.name for each in snapshot.curves} == {
        "SOFR",
        "USD",
        "ESTR",
        "EUR",
        "EURIBOR-6M",
        "EURIBOR-3M",
        "HICPXT",
    }
    assert all((each.largest_miss or 0) < 1e-6 for each in snapshot.curves)
    stored = market_of(snapshot)
    assert stored.curves == Market(stored.day, stored.quotes).curves


def test_a_curve_is_built_again_only_when_its_own_inputs_change(monkeypatch):
    load_all_that_fx_needs()
    market_at(at(NOW))
    build, built = curves.build, []
    monkeypatch.setattr(curves, "build", lambda recipe: built.append(recipe.spec.name) or build(recipe))
    for name, value, clock in (
        ("GBPUSD", "1.26", "08:00"),
        ("EURUSD", "1.11", "09:00"),
        ("SOFR-OIS-1Y", "3.8", "10:00"),
    ):
        tick(name, value, clock)
        assert market_at(at(NOW)) is market_at(at(NOW))
    assert built == ["EUR", "SOFR", "USD", "EUR"]


@pytest.mark.parametrize(
    ("points_of", "used"), [("02-26", "quotes"), ("02-27", "quotes"), ("03-02", "points")]
)
def test_a_curve_comes_from_the_newer_of_its_zero_rates_and_its_quotes(points_of, used):
    load(reading("2026-02-27", "SOFR-OIS-1Y", "3"), reading(f"2026-{points_of}", "USD-ZERO-1Y", "5"))
    assert market_at(at(NOW)).curve("USD").zero_rate(1) == pytest.approx(
        {"quotes": 0.03, "points": 0.05}[used], abs=1e-4
    )


def test_a_history_is_the_same_whether_it_comes_at_once_or_in_pieces_and_out_of_order():
    def values(name):
        days = [date(2026, 1, 1) + timedelta(days=count) for count in range(12)]
        short = [reading(str(day), f"{name}-ZERO-1Y", f"2.{day.day}") for day in days]
        return [*short, *(reading(str(day), f"{name}-ZERO-30Y", f"3.{day.day}") for day in days[::10])]

    load(*values("NOWA"))
    for each in values("TONA")[::-1]:
        load(each)
    found = tracks(["NOWA", "TONA"])
    assert found["NOWA"].levels.tolist() == found["TONA"].levels.tolist()
    assert found["NOWA"].levels[[0, 7, 8], -1] == pytest.approx([0.031, 0.031, 0.029])


def test_each_group_has_its_own_scenarios_on_the_curves_that_have_a_history():
    load_history(MONDAY, since=MONDAY - timedelta(days=1180), curves=("ESTR", "HICPXT", "TONA"), now=at(NOW))
    covered = {group: {factor.name for factor in history_before(MONDAY, group).factors} for group in Group}
    assert covered == {
        Group.CURRENCY: {"EURUSD", "GBPUSD", "EUR", "GBP", "USD", "ESTR"},
        Group.INTEREST_RATE: {"ESTR", "HICPXT", "TONA"},
    }
    scenarios = scenarios_of(scenario_set_for(MONDAY, Group.INTEREST_RATE))
    factors = scenarios.discount_factors(market_at(at(NOW)), "TONA", [1, 50])
    assert factors.shape == (1000, 2)
    assert factors[:, 1].std() > factors[:, 0].std() > 0
    with pytest.raises(MissingMarketData, match="rate swaps"):
        scenario_set_for(date(2026, 2, 2), Group.INTEREST_RATE)
