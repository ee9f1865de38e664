from datetime import date, timedelta
from decimal import Decimal
from functools import reduce
from operator import add

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulebook.cover import Cover, side_by_side
from rulebook.currencies import Pair
from rulebook.flows import Flow, Ladder
from rulebook.margin import (
    Exposure,
    Group,
    GroupMargin,
    Requirement,
    Risk,
    largest_payment,
    requirement,
    value_at_risk,
)
from rulebook.parameters import Parameters
from rulebook.scenarios import Scenarios
from tests.house import money
from tests.rulebook.markets import SLOPED, flows, market

TODAY = market("2026-03-02", SLOPED)
SCENARIOS = Scenarios((TODAY.day,) * 1000, np.random.default_rng(2).normal(0, 0.01, (1000, 17)))


def losing(filtered=(), stressed=()):
    gains = np.ones(1000)
    gains[100 : 100 + len(filtered)] = np.negative(filtered)
    gains[800 : 800 + len(stressed)] = np.negative(stressed)
    return gains


@pytest.mark.parametrize(
    ("gains", "expected"),
    [
        (losing([70, 90, 60, 80, 50], [10, 20]), 60),
        (losing([70, 90, 60, 80, 50], [100, 500, 220]), 0.75 * 60 + 0.25 * 220),
        (losing([90, 80, 70]), 0),
    ],
)
def test_value_at_risk_is_the_fourth_worst_loss_or_its_blend_with_the_second_worst_stress(gains, expected):
    assert value_at_risk(gains, Parameters()) == expected


@pytest.mark.parametrize(("paid", "unpaid_loss"), [(3300, "EUR 2,000"), (1100, "EUR 0"), (-500, "EUR 0")])
def test_the_requirement_adds_its_components_in_the_clearing_currency(paid, unpaid_loss):
    # Long and short positions add up to 15 days' depth, so closing takes 20 days and risk doubles.
    risk = Risk(losing([1_100_000] * 4), value=1100.0, positions=np.array([50e9, -25e9]))
    found = requirement(
        {Group.CURRENCY: Exposure(risk, Decimal(paid))},
        largest_payment=money("GBP 88,000,000"),
        supplementary=money("EUR 7"),
        market=TODAY,
        parameters=Parameters(),
    )
    million = money("EUR 1,000,000")
    others = money(unpaid_loss), money("EUR 100,000"), money("EUR 7")
    assert found == Requirement(million, million, *others, (GroupMargin(Group.CURRENCY, million, million),))
    assert found.total == money("EUR 2,100,007") + money(unpaid_loss)


def required(**risks):
    exposures = {Group[name]: Exposure(risk) for name, risk in risks.items()}
    nothing = {"largest_payment": money("USD 0"), "supplementary": money("EUR 0")}
    return requirement(exposures, **nothing, market=TODAY, parameters=Parameters())


def test_one_liquidation_group_offsets_neither_the_risk_nor_the_loss_of_another():
    swings = np.resize([1100.0, -1100.0], 1000)
    risk = Risk(swings, value=-550.0, positions=np.zeros(2))
    assert not required(CURRENCY=risk + -risk).total
    found = required(CURRENCY=risk, INTEREST_RATE=-risk)
    assert [each.additional_margin for each in found.groups] == [money("EUR 1,000")] * 2
    assert (found.additional_margin, found.unpaid_loss) == (money("EUR 2,000"), money("EUR 500"))


def test_sums_with_different_groups_line_up():
    risk, nothing = Risk(losing([110] * 4), 0.0, np.zeros(2)), money("EUR 0")
    lines = side_by_side(
        [Cover(each, nothing, nothing) for each in (required(), required(INTEREST_RATE=risk))]
    )
    assert lines[0] == (
        "Additional Margin, rate swaps: value at risk",
        "3.1.6 (1)",
        [nothing, money("EUR 100")],
    )


def test_the_largest_payment_is_the_net_dollar_or_sterling_one_that_is_worth_most():
    ladder = Ladder().plus(
        Pair.EURUSD, flows("2026-03-03", USD=-200, EUR=-999) + flows("2026-03-05", USD=-999)
    )
    ladder.add(Pair.GBPUSD, flows("2026-03-03", USD=80, GBP=999) + flows("2026-03-04", GBP=-100))
    assert largest_payment(ladder, [date(2026, 3, 3)], TODAY) == money("USD 120")
    assert largest_payment(ladder, [date(2026, 3, 3), date(2026, 3, 4)], TODAY) == money("GBP 100")
    assert not largest_payment(ladder, [], TODAY)


def test_a_debit_on_its_way_lowers_the_shortfall_but_is_no_cover():
    cover = Cover(Requirement(*[money("EUR 20")] * 5), money("EUR 60"), money("EUR 30"))
    assert (cover.headroom, cover.shortfall) == (money("EUR -40"), money("EUR 10"))


any_flow = st.builds(
    Flow,
    st.integers(-2, 730).map(lambda days: TODAY.day + timedelta(days=days)),
    st.sampled_from(["EUR", "GBP", "USD"]),
    st.decimals(-(10**10), 10**10, places=2),
)


@given(st.lists(st.lists(any_flow, max_size=4), min_size=1, max_size=8))
def test_risk_added_trade_by_trade_equals_that_of_the_netted_book(trades):
    added = reduce(add, (Risk.of(trade, TODAY, SCENARIOS) for trade in trades))
    ladder = Ladder((Pair.EURUSD, flow) for trade in trades for flow in trade)
    whole = Risk.of((flow for _, flow in ladder), TODAY, SCENARIOS)
    assert np.abs(added.profit_and_loss - whole.profit_and_loss).max() < 0.001
    assert [added.value, *added.positions] == pytest.approx([whole.value, *whole.positions], abs=0.001)
