from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulebook.investment_losses import HOUSE, loss_shares, own_contribution_for
from rulebook.rates import FxRates
from rulebook.shares import pro_rata
from tests.house import money

amounts = st.decimals(min_value="0.01", max_value="1e12", places=2)


def test_odd_cents_go_to_the_first_codes():
    shares = pro_rata(Decimal(350), dict.fromkeys(["DELTA", "BRAVO", "CHARLIE"], Decimal(1)))
    assert shares == {"BRAVO": Decimal("116.67"), "CHARLIE": Decimal("116.67"), "DELTA": Decimal("116.66")}


def test_the_largest_remainder_beats_the_first_code():
    assert pro_rata(Decimal("0.01"), {"A": Decimal(1), "B": Decimal(2)}) == {"B": Decimal("0.01")}


def test_an_amount_cannot_be_split_by_no_weights():
    with pytest.raises(ValueError, match="cannot be split"):
        pro_rata(Decimal(1), {"A": Decimal(0)})


@given(amounts, st.dictionaries(st.text(max_size=2), amounts, min_size=1, max_size=6))
def test_shares_add_up_and_each_is_within_a_cent(total, weights):
    shares = pro_rata(total, weights)
    assert sum(shares.values()) == total
    for key, weight in weights.items():
        assert abs(shares.get(key, 0) - total * weight / sum(weights.values())) < Decimal("0.01")


def test_an_investment_loss_falls_on_members_cash_and_the_own_contribution():
    cash = {("A", "margin"): Decimal(200), ("A", "prefunding"): Decimal(100), ("B", "margin"): Decimal(100)}
    assert loss_shares(Decimal(10), cash, Decimal(100)) == {
        HOUSE: 2,
        ("A", "margin"): 4,
        ("A", "prefunding"): 2,
        ("B", "margin"): 2,
    }


def test_the_house_alone_bears_a_loss_on_cash_that_is_not_members():
    assert loss_shares(Decimal(10), {}, Decimal(0)) == {HOUSE: 10}


def test_losses_in_two_currencies_share_the_own_contribution_by_the_cash_in_each():
    fix = FxRates({"EURUSD": Decimal("1.10"), "GBPUSD": Decimal("1.25")})
    cash = {"USD": Decimal(375), "GBP": Decimal(100)}
    assert own_contribution_for("USD", money("EUR 40"), cash, fix) == money("USD 33")
    assert own_contribution_for("GBP", money("EUR 40"), cash, fix) == money("GBP 8.80")
