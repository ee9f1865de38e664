from datetime import date
from decimal import Decimal
from math import exp

import pytest

from rulebook.calendars import Calendars
from rulebook.currencies import Pair
from rulebook.flows import Ladder
from rulebook.maximum_amounts import days_in_horizon, project
from tests.house import money
from tests.rulebook.markets import SLOPED, flows, market

MONDAY = market("2026-03-02", EURUSD="1.12")
EUROS = Ladder().plus(Pair.EURUSD, flows("2026-03-04", EUR=100_000_000, USD=-110_000_000))


def projected(ladder, day, today=MONDAY, maximum="USD 100,000,000", prefunded=0):
    return project(
        ladder,
        date.fromisoformat(day),
        maximum=money(maximum),
        prefunded=Decimal(prefunded),
        market=today,
        calendars=Calendars(),
    )


def test_the_dollar_obligation_includes_the_variation_margin_that_is_handed_back():
    projection = projected(EUROS, "2026-03-04")
    assert projection.forecast_variation == money("USD 2,000,000")
    assert (projection.obligation, projection.excess) == (money("USD 112,000,000"), money("USD 12,000,000"))


def test_the_printed_formula_returns_a_days_flows_on_the_next():
    assert projected(EUROS, "2026-03-05").obligation == money("USD -2,000,000")


@pytest.mark.parametrize(("prefunded", "excess"), [("11999999.99", "0.01"), ("12000000", "0"), ("5e7", "0")])
def test_prefunding_lowers_the_excess_but_never_below_nothing(prefunded, excess):
    assert projected(EUROS, "2026-03-04", prefunded=prefunded).excess == money(f"USD {excess}")


def test_each_flow_is_forecast_at_the_forward_rate_of_the_business_day_before_it():
    ladder = EUROS.plus(Pair.EURUSD, flows("2026-03-05", EUR=-40_000_000, USD=45_000_000))
    fx = [1.12 * exp((0.045 + 0.004) * days / 365) for days in range(3)]
    received = -110e6 - 45e6 + 100e6 * fx[1] + 40e6 * fx[2]
    forecast = projected(ladder, "2026-03-05", market("2026-03-02", SLOPED, EURUSD="1.12")).forecast_variation
    assert float(forecast.amount) == pytest.approx(-received, abs=0.0101)


def test_dollars_net_over_both_pairs_and_sterling_has_no_forecast():
    ladder = EUROS.plus(Pair.GBPUSD, flows("2026-03-04", GBP=-40_000_000, USD=49_000_000))
    assert projected(ladder, "2026-03-04").obligation == money("USD 62,000,000")
    assert projected(ladder, "2026-03-04", maximum="GBP 0").obligation == money("GBP 40,000,000")


def test_sterling_trades_skip_a_london_holiday():
    thursday = market("2026-08-27")
    ladder = Ladder().plus(Pair.GBPUSD, flows("2026-08-28", GBP=1_000_000, USD=-1_200_000))
    assert projected(ladder, "2026-08-31", thursday).obligation == money("USD 0")
    assert projected(ladder, "2026-09-01", thursday).obligation == money("USD -50,000")
    assert days_in_horizon(thursday.day, Pair.GBPUSD, Calendars()) == [date(2026, 8, 28), date(2026, 9, 1)]
    assert days_in_horizon(thursday.day, Pair.EURUSD, Calendars()) == [date(2026, 8, 28), date(2026, 8, 31)]
