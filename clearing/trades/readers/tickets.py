"""The flat form of an FX trade."""

import re
from datetime import date
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from backoffice.files.numbers import EXACT
from backoffice.files.text import bounded, quoted
from clearing.trades.readers import records
from rulebook.errors import Unreadable
from rulebook.money import AMOUNT_LIMIT, Money, to_cents
from rulebook.trades import Exchange, Fee, FxTerms, Party, Payment, TradeRecord

TEXT_FIELDS = ("trade_id", "buyer", "seller", "pair", "fee_currency", "fee_payer", "reference")
DATE_FIELDS = ("trade_date", "value_date", "far_value_date")
NUMBER_FIELDS = ("amount", "rate", "counter_amount", "far_amount", "far_rate", "far_counter_amount", "fee")
REQUIRED_FIELDS = ("trade_id", "trade_date", "buyer", "seller", "pair", "amount", "value_date")

_PAIR = re.compile(r"([A-Za-z]{3}) ?[-/._]? ?([A-Za-z]{3})")


class Ticket(NamedTuple):
    """`buyer` buys `amount` of the pair's first currency, and in a swap sells it back on the far date."""

    trade_id: str
    trade_date: date
    buyer: str
    seller: str
    pair: str
    amount: Decimal
    value_date: date
    rate: Decimal | None = None
    counter_amount: Decimal | None = None
    far_value_date: date | None = None
    far_amount: Decimal | None = None
    far_rate: Decimal | None = None
    far_counter_amount: Decimal | None = None
    fee: Decimal | None = None
    fee_currency: str = ""
    fee_payer: str = ""
    reference: str = ""


def to_record(ticket: Ticket) -> TradeRecord:
    buyer, seller = records.party_name(ticket.buyer, "buyer"), records.party_name(ticket.seller, "seller")
    near = _near_leg(ticket, buyer, seller)
    return TradeRecord(
        id=bounded(ticket.trade_id, records.MAXIMUM_ID_LENGTH, field="trade_id"),
        trade_date=ticket.trade_date,
        parties=(Party((near.first.receiver,)), Party((near.first.payer,))),
        terms=FxTerms(near, _far_leg(ticket, buyer, seller), _fees(ticket, buyer, seller)),
        reference=bounded(ticket.reference, records.MAXIMUM_REFERENCE_LENGTH, field="reference"),
    )


def _near_leg(ticket: Ticket, buyer: str, seller: str) -> Exchange:
    amounts = _amounts(ticket.amount, ticket.rate, ticket.counter_amount, prefix="")
    return _purchase(ticket.pair, amounts, ticket.value_date, buyer=buyer, seller=seller)


def _far_leg(ticket: Ticket, buyer: str, seller: str) -> Exchange | None:
    if ticket.far_value_date is None:
        if (ticket.far_amount, ticket.far_rate, ticket.far_counter_amount) != (None, None, None):
            raise Unreadable("is missing, though other terms of a far leg are given", field="far_value_date")
        return None
    amount = ticket.amount if ticket.far_amount is None else ticket.far_amount
    amounts = _amounts(amount, ticket.far_rate, ticket.far_counter_amount, prefix="far_")
    return _purchase(ticket.pair, amounts, ticket.far_value_date, buyer=seller, seller=buyer)


def _amounts(
    amount: Decimal, rate: Decimal | None, counter_amount: Decimal | None, *, prefix: str
) -> tuple[Decimal, Decimal]:
    """A stated counter amount is what is owed; the rate serves only to work one out."""
    amount = records.stated_amount(amount, f"{prefix}amount")
    if rate is not None and rate <= 0:
        raise Unreadable(f"must be above zero, not {rate:f}", field=f"{prefix}rate")
    if counter_amount is not None:
        return amount, records.stated_amount(counter_amount, f"{prefix}counter_amount")
    if rate is None:
        raise Unreadable(f"is missing; give it or {prefix}counter_amount", field=f"{prefix}rate")
    product = EXACT.multiply(amount, rate)
    if abs(product) >= AMOUNT_LIMIT or abs(to_cents(product)) >= AMOUNT_LIMIT:
        cause = f"the amount times the rate is too large; it must be below {AMOUNT_LIMIT:,f}"
        raise Unreadable(cause, field=f"{prefix}rate")
    return amount, to_cents(product)


def _purchase(pair: str, amounts: tuple[Decimal, Decimal], day: date, *, buyer: str, seller: str) -> Exchange:
    bought, paid = map(Money, amounts, _currencies(pair))
    return records.exchange_of(Payment(day, bought, seller, buyer), Payment(day, paid, buyer, seller))


@lru_cache
def _currencies(pair: str) -> tuple[str, str]:
    match = _PAIR.fullmatch(pair)
    if match is None:
        raise Unreadable(f"{quoted(pair)} is not a currency pair; write it like EUR/USD", field="pair")
    return match[1].upper(), match[2].upper()


def _fees(ticket: Ticket, buyer: str, seller: str) -> tuple[Fee, ...]:
    if ticket.fee is None and (ticket.fee_currency or ticket.fee_payer):
        raise Unreadable("is missing, though its currency or payer is given", field="fee")
    if not ticket.fee:
        return ()
    for field, value in (("fee_currency", ticket.fee_currency), ("fee_payer", ticket.fee_payer)):
        if not value:
            raise Unreadable("is missing, though a fee is given", field=field)
    payers = {"BUYER": buyer, "SELLER": seller, buyer: buyer, seller: seller}
    payer = payers.get(records.party_name(ticket.fee_payer, "fee_payer"))
    if payer is None:
        raise Unreadable(f"{quoted(ticket.fee_payer)} is neither the buyer nor the seller", field="fee_payer")
    currency = records.currency_code(ticket.fee_currency, "fee_currency")
    amount = Money(records.stated_amount(ticket.fee, "fee"), currency)
    return (Fee(amount, payer, receiver=seller if payer == buyer else buyer),)
