from decimal import Decimal
from fractions import Fraction

import pytest

from rulebook.contracts import split
from rulebook.defaults import remainders
from rulebook.defaults.remainders import PriceSource
from rulebook.errors import Refused
from tests.rulebook.swaps.examples import swap

HELD = {"A": {"own": Decimal(20), "client": Decimal(40)}, "B": {"own": Decimal(30)}}


def test_cash_settlement_goes_by_open_interest_down_to_the_account():
    assert remainders.by_open_interest(Decimal(10), HELD) == {
        ("A", "client"): Decimal("4.45"),
        ("A", "own"): Decimal("2.22"),
        ("B", "own"): Decimal("3.33"),
    }


def test_no_account_gives_up_more_than_it_holds():
    assert remainders.by_open_interest(Decimal(500), HELD) == {
        ("A", "client"): 40,
        ("A", "own"): 20,
        ("B", "own"): 30,
    }


def test_an_allocation_by_margin_is_not_limited_by_the_margin():
    assert remainders.by_average_margin(Decimal(900), HELD)["B", "own"] == 300
    with pytest.raises(Refused, match="nothing can be allocated"):
        remainders.by_average_margin(Decimal(1), {"A": {"own": Decimal(0)}})


def test_terms_are_alike_if_only_their_size_differs():
    whole = swap("irs")
    assert all(remainders.are_alike(whole, part) for part in split(whole, Fraction(1, 3)))
    assert not remainders.are_alike(whole, swap("irs", fixed_rate_percent="2.01"))
    with_fee = {"fee_payer": "payer", "fee_date": whole.legs[0].schedule.effective.isoformat()}
    assert not remainders.are_alike(swap("irs", fee="100", **with_fee), swap("irs", fee="101", **with_fee))


def test_prices_apply_in_their_order_and_nought_is_a_price():
    prices = {PriceSource.MODEL: 4, PriceSource.MARKET: 3, PriceSource.SETTLEMENT: 0, PriceSource.AUCTION: 1}
    assert remainders.allocation_price(prices) == (PriceSource.SETTLEMENT, 0)
    taken = []
    while prices:
        source, price = remainders.cash_settlement_price(prices)
        taken.append(price)
        del prices[source]
    assert taken == [1, 0, 3, 4]
    with pytest.raises(Refused):
        remainders.cash_settlement_price({})
