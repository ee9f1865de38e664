from datetime import date
from decimal import Decimal

import pytest

from rulebook.errors import Refused
from rulebook.market import Market
from rulebook.step_in import Alternative, Choices, Funds, Situation, check, difference_amount, propose
from rulebook.swap_lines import swaps_for
from tests.house import QUOTES, money


def fix(**changes):
    return Market(date(2026, 3, 4), {name: Decimal(value) for name, value in (QUOTES | changes).items()})


def situation(lines=None, receivers=None, **funds):
    def decimals(given):
        return {
            key: {code: Decimal(amount) for code, amount in each.items()}
            for key, each in (given or {}).items()
        }

    all_funds = {
        currency: Funds(**{name: Decimal(amount) for name, amount in funds.get(currency, {}).items()})
        for currency in ("EUR", "GBP", "USD")
    }
    return Situation(all_funds, decimals(lines), decimals(receivers))


DOLLARS_MISSING = situation(
    USD={"unpaid": 1210, "withheld": 110, "own": 220},
    EUR={"withheld": 800},
    lines={"USD": {"B": 440, "C": 220}},
    receivers={"USD": {"B": 300, "C": 900}},
)


def test_own_funds_come_first_then_lines_then_another_currency():
    plan = propose(DOLLARS_MISSING, Choices(), fix())
    assert plan.own_funds == (money("USD 220"),)
    assert [(swap.member, swap.drawn, swap.given) for swap in plan.swaps] == [
        ("B", money("USD 440"), money("EUR 400")),
        ("C", money("USD 220"), money("EUR 200")),
    ]
    assert plan.alternatives == (
        Alternative("B", money("USD 55"), money("EUR 50")),
        Alternative("C", money("USD 165"), money("EUR 150")),
    )
    check(plan, DOLLARS_MISSING)


def test_a_plan_that_pays_more_than_is_withheld_plus_own_funds_is_refused():
    plan = propose(DOLLARS_MISSING, Choices(), fix(EURUSD="1.00"))
    with pytest.raises(Refused, match=r"EUR 80\.00 more than is withheld"):
        check(plan, DOLLARS_MISSING)


def test_what_the_operator_takes_off_the_lines_is_paid_in_another_currency():
    plan = propose(DOLLARS_MISSING, Choices(lines={"USD": {"B": Decimal(440)}}), fix())
    assert [each.owed for each in plan.alternatives] == [money("USD 110"), money("USD 330")]


@pytest.mark.parametrize(
    ("choices", "cause"),
    [
        (Choices(lines={"USD": {"C": Decimal("220.01")}}), r"USD 220\.00 can be drawn from C"),
        (Choices(lines={"USD": {"LATE": Decimal(1)}}), r"USD 0\.00 can be drawn from LATE"),
        (Choices(lines={"GBP": {"B": Decimal(1)}}), r"GBP 0\.00 can be drawn"),
        (Choices(own_funds={"USD": Decimal(221)}), r"At most USD 220\.00"),
    ],
)
def test_a_split_beyond_what_is_there_is_refused(choices, cause):
    with pytest.raises(Refused, match=cause):
        propose(DOLLARS_MISSING, choices, fix())


def test_no_more_is_drawn_than_is_missing():
    small = situation(USD={"unpaid": 10}, lines={"USD": {"B": 100}})
    with pytest.raises(Refused, match=r"but USD 10\.00 is missing"):
        propose(small, Choices(lines={"USD": {"B": Decimal(11)}}), fix())


def test_missing_euros_are_paid_in_dollars():
    euros = situation(EUR={"unpaid": 100}, USD={"withheld": 110}, receivers={"EUR": {"B": 100}})
    assert propose(euros, Choices(), fix()).alternatives == (
        Alternative("B", money("EUR 100"), money("USD 110")),
    )


def test_sterling_is_swapped_against_dollars_and_its_spread_is_on_the_sterling():
    (swap,) = swaps_for("B", money("GBP 100,000,000"), fix(), corresponding_eurusd=False)
    assert (swap.given, swap.spread) == (money("USD 125,000,000"), money("USD 2,000"))


def test_the_corresponding_swap_takes_the_dollars_back_and_earns_no_spread():
    sterling, dollars = swaps_for("B", money("GBP 100,000,000"), fix(), corresponding_eurusd=True)
    assert sterling.spread == money("GBP 4,545.45")
    assert (dollars.drawn, dollars.given) == (money("USD 125,000,000"), money("EUR 113,636,363.64"))
    assert not dollars.spread


def test_a_negative_spread_costs_nothing():
    market = fix(**{"SPREAD-EURUSD": "-0.0001"})
    assert not swaps_for("B", money("USD 110,000,000"), market, corresponding_eurusd=False)[0].spread


@pytest.mark.parametrize(("rate", "difference"), [("1.08", "USD 2"), ("1.12", "USD 0")])
def test_only_a_loss_on_the_other_currency_is_made_good(rate, difference):
    assert difference_amount(money("USD 110"), money("EUR 100"), fix(EURUSD=rate).rates) == money(difference)


def test_a_plan_is_not_refused_for_the_rounding_of_its_swaps():
    lines = {"GBP": dict.fromkeys("BCD", 10**8)}
    facts = situation(GBP={"unpaid": 2 * 10**8}, USD={"withheld": 25 * 10**7}, lines=lines)
    plan = propose(facts, Choices(), fix())
    assert [str(swap.given.amount) for swap in plan.swaps] == ["83333333.34", "83333333.34", "83333333.32"]
    check(plan, facts)


def test_a_plan_that_is_short_by_more_than_rounding_is_refused():
    lines = {"GBP": dict.fromkeys("BCD", 10**8)}
    facts = situation(GBP={"unpaid": 2 * 10**8}, USD={"withheld": "249999999.97"}, lines=lines)
    with pytest.raises(Refused, match=r"USD 0\.04 more"):
        check(propose(facts, Choices(), fix()), facts)
