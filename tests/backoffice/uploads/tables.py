"""Small tables of FX trades."""

USUAL = {
    "trade_date": "2026-03-02",
    "buyer": "ALPHA",
    "seller": "BRAVO",
    "pair": "EUR/USD",
    "amount": "1000000",
    "rate": "1.10",
    "value_date": "2026-06-04",
}


def line(trade_id, **fields):
    return ",".join([trade_id, *(USUAL | fields).values()])


def table(*lines):
    return "\n".join([",".join(["trade_id", *USUAL]), *lines])
