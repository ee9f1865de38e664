"""Markets and flows for tests of the pure rules."""

from datetime import date
from decimal import Decimal

from rulebook.flows import Flow
from rulebook.market import Market

SLOPED = {
    "USD": {"1M": "4.5", "6M": "4.1", "1Y": "3.7", "2Y": "3.9"},
    "EUR": {"1M": "-0.4", "6M": "0.3", "1Y": "1.1", "2Y": "2.0"},
    "GBP": {"1M": "5.2", "6M": "4.6", "1Y": "4.8", "2Y": "4.0"},
}
FLAT = {currency: {"1Y": "0"} for currency in SLOPED}


def market(day, curves=FLAT, **quotes):
    points = {
        f"{currency}-ZERO-{tenor}": rate for currency in curves for tenor, rate in curves[currency].items()
    }
    given = {"EURUSD": "1.10", "GBPUSD": "1.25", "SOFR": "3.6"} | points | quotes
    return Market(date.fromisoformat(day), {name: Decimal(value) for name, value in given.items() if value})


def flows(day, **amounts):
    return [Flow(date.fromisoformat(day), currency, Decimal(amount)) for currency, amount in amounts.items()]
