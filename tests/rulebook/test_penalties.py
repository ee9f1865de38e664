from decimal import Decimal

import pytest

from rulebook.parameters import Parameters
from rulebook.penalties import ShortPayIn, contractual_penalty
from rulebook.rates import FxRates
from tests.house import money

FIX = FxRates({"EURUSD": Decimal("1.10"), "GBPUSD": Decimal("1.25"), "EURCHF": Decimal("0.95")})


@pytest.mark.parametrize(
    ("payment", "penalty"),
    [
        ("USD 440,000,000", "EUR 1,600,000"),
        ("GBP 300,000,000", "CHF 1,295,454.55"),
        ("USD 1", "EUR 2,500"),
        ("USD 1", "CHF 3,000"),
        ("USD 1", "GBP 2,000"),
        ("USD 9,000,000,000", "EUR 10,000,000"),
        ("USD 9,000,000,000", "CHF 12,000,000"),
        ("USD 9,000,000,000", "GBP 8,000,000"),
    ],
)
def test_the_penalty_is_40_basis_points_between_floor_and_cap(payment, penalty):
    assert contractual_penalty(money(payment), money(penalty).currency, FIX, Parameters()) == money(penalty)


@pytest.mark.parametrize(
    ("unpaid", "shortage", "penalised", "trade_amounts"),
    [(0, 0, 0, False), (30, 0, 30, False), (31, 0, 100, True), (10, 10, 0, False), (50, 10, 90, True)],
)
def test_money_counts_against_trade_amounts_first_and_far_legs_last(
    unpaid, shortage, penalised, trade_amounts
):
    short = ShortPayIn(
        due=Decimal(100), unpaid=Decimal(unpaid), far_legs=Decimal(30), shortage=Decimal(shortage)
    )
    assert (short.penalised, short.missed_trade_amounts) == (penalised, trade_amounts)
