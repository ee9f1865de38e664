"""Trade records as they are stored: JSON with amounts as strings."""

import json
from datetime import date
from decimal import Decimal
from hashlib import sha256
from typing import Any

from clearing.trades.encoding import decoder, encode
from rulebook.money import Money
from rulebook.swaps.terms import FraTerms, SwapTerms
from rulebook.trades import (
    Booking,
    Exchange,
    Fee,
    FxTerms,
    OtherTerms,
    Package,
    Party,
    Payment,
    Terms,
    TradeRecord,
)

Json = dict[str, Any]

_CLEARING: dict[str, Any] = {
    "bookings": tuple[Booking, ...],
    "package": Package,
    "settled_to_market": bool,
    "allocation": bool,
}


def to_json(record: TradeRecord) -> Json:
    common = {
        "id": record.id,
        "trade_date": record.trade_date.isoformat(),
        "parties": [list(party.identifiers) for party in record.parties],
        "reference": record.reference,
    }
    return common | clearing_json(record) | terms_json(record.terms)


def clearing_json(record: TradeRecord) -> Json:
    """Whatever the record says about clients, its package, its margin and allocation."""
    return {name: encode(value) for name in _CLEARING if (value := getattr(record, name))}


def from_json(stored: Json) -> TradeRecord:
    return TradeRecord(
        id=stored["id"],
        trade_date=date.fromisoformat(stored["trade_date"]),
        parties=tuple(Party(tuple(identifiers)) for identifiers in stored["parties"]),
        terms=terms_from_json(stored),
        reference=stored["reference"],
        **{name: decoder(kind)(stored[name]) for name, kind in _CLEARING.items() if name in stored},
    )


def fingerprint(stored: Json) -> str:
    """Equal for equal content, however its numbers were written and its parties and legs were ordered."""
    content = stored | {"parties": sorted(stored["parties"])}
    if swap := stored.get("swap"):
        content["swap"] = swap | {"legs": sorted(swap["legs"], key=_text)}
    return sha256(_text(content).encode()).hexdigest()


def _text(content: Json) -> str:
    return json.dumps(content, sort_keys=True)


def terms_json(terms: Terms) -> Json:
    match terms:
        case OtherTerms():
            return {"other": terms.description}
        case SwapTerms():
            return {"swap": encode(terms)}
        case FraTerms():
            return {"fra": encode(terms)}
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
    return {"fx": fx}


def terms_from_json(stored: Json) -> Terms:
    for name, kind in (("swap", SwapTerms), ("fra", FraTerms)):
        if name in stored:
            terms: Terms = decoder(kind)(stored[name])
            return terms
    return _fx_terms(stored["fx"]) if "fx" in stored else OtherTerms(stored["other"])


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
