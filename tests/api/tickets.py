"""A trade as a program sends it, which the standard house novates."""

TICKET = {
    "trade_id": "A1",
    "trade_date": "2026-03-02",
    "buyer": "ALPHA",
    "seller": "BRAVO",
    "pair": "EUR/USD",
    "amount": "1000000.50",
    "rate": "1.10",
    "value_date": "2026-06-04",
}
