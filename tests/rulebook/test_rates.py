from decimal import Decimal

import pytest

from rulebook.errors import MissingMarketData
from rulebook.rates import FxRates
from tests.house import money

RATES = FxRates({"EURUSD": Decimal("1.10"), "GBPUSD": Decimal("1.25"), "EURCHF": Decimal("0.95")})


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ("EUR 100", "USD 110"),
        ("USD 100", "EUR 90.91"),
        ("GBP 1,200,000", "CHF 1,295,454.55"),
        ("CHF 95", "EUR 100"),
        ("EUR 0.05", "USD 0.06"),
        ("EUR -0.05", "USD -0.06"),
        ("EUR 999,999,999,999,999.99", "USD 1,099,999,999,999,999.99"),
    ],
)
def test_a_conversion_goes_through_the_dollar_and_rounds_half_away_from_zero(given, expected):
    assert RATES.convert(money(given), money(expected).currency) == money(expected)


def test_a_conversion_is_rounded_once():
    # 0.0625 dollars are 0.0568 euros. Rounded to 0.06 dollars on the way, they would be 0.0545.
    assert RATES.convert(money("GBP 0.05"), "EUR") == money("EUR 0.06")


def test_a_missing_rate_is_named():
    with pytest.raises(MissingMarketData, match="JPY"):
        RATES.convert(money("USD 1"), "JPY")
