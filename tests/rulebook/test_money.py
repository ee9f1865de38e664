import operator
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulebook.money import Money, to_cents


def usd(amount):
    return Money(Decimal(amount), "USD")


@pytest.mark.parametrize("kind", [Decimal, Fraction, float])
@pytest.mark.parametrize(
    ("amount", "cents"), [("0.125", "0.13"), ("-0.125", "-0.13"), ("0.1249", "0.12"), ("-0.004", "0.00")]
)
def test_half_a_cent_rounds_away_from_zero_and_zero_has_no_sign(kind, amount, cents):
    assert str(to_cents(kind(amount))) == cents


@given(st.decimals(-(10**15), 10**15, places=5))
def test_the_two_sides_of_an_amount_cancel_after_rounding(amount):
    assert to_cents(amount) + to_cents(-amount) == 0
    assert to_cents(Fraction(amount)) == to_cents(amount)


def test_arithmetic_is_exact_until_it_is_rounded():
    share = abs(usd("0.10") - usd("0.20") + -usd("0.05")) * Decimal("0.5")
    assert (share, share.rounded()) == (usd("0.075"), usd("0.08"))


@pytest.mark.parametrize("operation", [operator.add, operator.sub, operator.lt, operator.ge])
def test_two_currencies_are_never_combined(operation):
    with pytest.raises(ValueError, match="USD and EUR"):
        operation(usd(1), Money.zero("EUR"))


def test_money_is_shown_with_its_currency_and_cents():
    assert str(usd("-1234567.5")) == "USD -1,234,567.50"
