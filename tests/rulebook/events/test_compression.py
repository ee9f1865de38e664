from datetime import date
from decimal import Decimal

import pytest

from rulebook.events.compression import imbalances, shares_of_fee
from rulebook.money import Money
from rulebook.swaps.ladders import Rung
from rulebook.swaps.rungs import Rungs


def paying(amount, day=1, currency="EUR"):
    return Rungs.of([(date(2027, 3, day), currency, Rung(amount))])


def test_each_swap_that_pays_on_a_day_may_be_out_by_its_share_of_the_tolerance():
    assert not list(imbalances([paying(100.00), paying(-33.33), paying(-66.64)], 1))
    [out] = imbalances([paying(100.00), paying(-33.33), paying(-66.63)], 1)
    assert (str(out.amount), str(out.allowed)) == ("EUR 0.04", "EUR 0.03")


@pytest.mark.parametrize("other", [paying(-100, day=2), paying(-100, currency="USD")])
def test_another_day_or_currency_is_no_offset(other):
    assert len(list(imbalances([paying(100), other], 1))) == 2


@pytest.mark.parametrize(
    ("fee", "currency", "values", "shares"),
    [("-100", "EUR", [300, -100], ["-75", "-25"]), ("100", "JPY", [0, 0, 0], ["34", "33", "33"])],
)
def test_a_members_fee_is_shared_by_the_size_of_each_value(fee, currency, values, shares):
    found = shares_of_fee(Money(Decimal(fee), currency), dict(enumerate(map(Decimal, values))))
    assert list(found.values()) == list(map(Decimal, shares))
