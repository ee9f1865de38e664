"""One day's quotes for each kind of curve."""

from datetime import date
from decimal import Decimal
from functools import cache

from rulebook.market import Market

DAY = date(2026, 3, 2)
ROWS = {
    "SOFR-OIS": "1W 4.31 3M 4.2 1Y 3.8 2Y 3.55 10Y 3.9 50Y 3.4",
    "ESTR-OIS": "1M -0.3 1Y 0.4 5Y 1.9 30Y 2.6 50Y 2.2",
    "SONIA-OIS": "1M 5.1 1Y 4.5 10Y 4.0 50Y 3.8",
    "EFFR-BASIS": "2Y -1.5 10Y -3.5",
    "EURIBOR-6M-DEPOSIT": "6M 0.2",
    "EURIBOR-6M-FRA": "6M 0.9",
    "EURIBOR-6M-SWAP": "2Y 1.2 10Y 2.5 50Y 2.35",
    "EURIBOR-3M-BASIS": "2Y 8 10Y 3",
    "EURIBOR-12M-BASIS": "2Y 12 10Y 7",
    "EUR-POINTS": "1W 9.9 3M 121.5 1Y 392 2Y 590",
    "EUR-BASIS": "5Y -18 50Y 9",
    "GBP-POINTS": "1M -8.2 1Y -80 2Y -170",
    "GBP-BASIS": "10Y -4",
    "HICPXT-SWAP": "1Y 2.6 10Y 2.1 50Y 2.5",
    "UKRPI-SWAP": "2Y 3.9 30Y 3.1",
}
QUOTES = {"EURUSD": Decimal("1.10"), "GBPUSD": Decimal("1.25")} | {
    f"{kind}-{tenor}": Decimal(value)
    for kind, row in ROWS.items()
    for tenor, value in zip(row.split()[::2], row.split()[1::2], strict=True)
}


@cache
def built():
    return Market(DAY, QUOTES)
