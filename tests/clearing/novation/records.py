"""Trade records for tests that hand them in themselves."""

from clearing.novation.intake import submit
from clearing.trades.readers import record_from_fields

USUAL = {
    "trade_date": "2026-03-02",
    "buyer": "ALPHA",
    "seller": "BRAVO",
    "pair": "EURUSD",
    "amount": "1000000",
    "rate": "1.10",
    "value_date": "2026-06-04",
}


def record(trade_id, **fields):
    return record_from_fields(USUAL | {"trade_id": trade_id} | {name: str(fields[name]) for name in fields})


def send(house, *records, source="Test"):
    return submit(records, source=source, actor=house.maker, now=house.now).trades


def outcome(trade):
    """Its status, or if it was rejected, the codes of its reasons."""
    trade.refresh_from_db()
    return " ".join(sorted({reason["code"] for reason in trade.reasons})) or trade.status
