"""Trade records as they are stored: JSON with amounts as strings."""

import json
from datetime import date
from decimal import Decimal
from hashlib import sha256
from typing import Any

from rulebook.money import Money
from rulebook.trades import Exchange, Fee, FxTerms, OtherTerms, Party, Payment, TradeRecord

Json = dict[str, Any]


def to_json(record: TradeRecord) -> Json:
    terms = record.terms
    common = {
        "id": record.id,
        "trade_date": record.trade_date.isoformat(),
        "parties": [list(party.identifiers) for party in record.parties],
        "reference": record.reference,
    }
    if isinstance(terms, OtherTerms):
        return common | {"other": terms.description}
    exchanges = [
        [{"date": each.date.isoformat(), **_transfer(each)} for each in (exchange.base, exchange.counter)]
        for exchange in terms.exchanges
    ]
    fx = {
        "exchanges": exchanges,
        "fees": [_transfer(fee) for fee in terms.fees],
        "business_centres": list(terms.business_centres),
        "non_deliverable": terms.non_deliverable,
    }
    return common | {"fx": fx}


def from_json(stored: Json) -> TradeRecord:
    return TradeRecord(
        id=stored["id"],
        trade_date=date.fromisoformat(stored["trade_date"]),
        parties=tuple(Party(tuple(identifiers)) for identifiers in stored["parties"]),
        terms=_fx_terms(stored["fx"]) if "fx" in stored else OtherTerms(stored["other"]),
        reference=stored["reference"],
    )


def fingerprint(stored: Json) -> str:
    """Equal for equal content, however its numbers were written and in whichever order its parties came."""
    content = stored | {"parties": sorted(stored["parties"])}
    return sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


def _transfer(transfer: Payment | Fee) -> Json:
    whole, _, fraction = f"{transfer.amount.amount:f}".partition(".")
    return {
        "currency": transfer.amount.currency,
        "amount": f"{whole}.{fraction.rstrip('0'):0<2}",
        "payer": transfer.payer,
        "receiver": transfer.receiver,
    }


def _fx_terms(stored: Json) -> FxTerms:
    near, *far = (
        Exchange(*(Payment(date.fromisoformat(each["date"]), *_read_transfer(each)) for each in payments))
        for payments in stored["exchanges"]
    )
    return FxTerms(
        near=near,
        far=far[0] if far else None,
        fees=tuple(Fee(*_read_transfer(fee)) for fee in stored["fees"]),
        business_centres=tuple(stored["business_centres"]),
        non_deliverable=stored["non_deliverable"],
    )


def _read_transfer(stored: Json) -> tuple[Money, str, str]:
    return Money(Decimal(stored["amount"]), stored["currency"]), stored["payer"], stored["receiver"]
