"""The flat form of a plain swap."""

from dataclasses import replace
from datetime import date
from decimal import Decimal
from functools import partial
from typing import Any

from backoffice.files.text import bounded, quoted
from clearing.trades.readers import records, swaps
from clearing.trades.readers.plain_swaps import PlainSwap
from clearing.trades.readers.swap_fields import Fields, as_given, one_of, yes_or_no
from rulebook.errors import Unreadable
from rulebook.money import Money
from rulebook.swaps.adjustments import UNADJUSTED
from rulebook.swaps.products import product_of
from rulebook.swaps.terms import SwapFee
from rulebook.trades import Booking, Package, Party, Product, TradeRecord

_SIDES = ("payer", "receiver")
TEXT_FIELDS = (
    *("product", "trade_id", *_SIDES, "currency", "reference", "fixed_frequency", "fixed_day_count"),
    *(f"{leg}{name}" for leg in ("", "payer_") for name in ("index", "tenor", "frequency", "day_count")),
    *("roll", "stub", "centres", "convention", "discounted", "interpolated", "fee_payer"),
    *(f"{side}_{name}" for side in _SIDES for name in ("member", "account", "token")),
    *("package_id", "settled_to_market", "allocation"),
)
DATE_FIELDS = ("trade_date", "start_date", "end_date", "fee_date")
NUMBER_FIELDS = (
    *("notional", "usd_notional", "fixed_rate_percent", "spread_bp", "payer_spread_bp"),
    *("payment_lag", "inflation_lag", "fee", "package_size"),
)
REQUIRED_FIELDS = (
    *(
        "product",
        "trade_id",
        "trade_date",
        *_SIDES,
        "currency",
        "notional",
        "start_date",
        "end_date",
        "index",
    ),
)

_PRODUCTS = (Product.IRS, Product.OIS, Product.BASIS, Product.FRA, Product.ZCIS, Product.XCCY)
_identifier = partial(bounded, length=records.MAXIMUM_ID_LENGTH)


def to_record(given: dict[str, Any]) -> TradeRecord:
    fields = Fields(given)
    product = fields.require("product", one_of({each.value: each for each in _PRODUCTS}))
    payer, receiver = (fields.require(side, partial(records.party_name, field=side)) for side in _SIDES)
    swap = PlainSwap(fields, product, payer, receiver)
    terms = replace(swap.terms(), fees=_fees(fields, swap, payer, receiver))
    if product_of(terms) is not product:
        raise Unreadable(f"these terms are those of {product_of(terms)}, not of {product}", field="product")
    record = TradeRecord(
        id=fields.require("trade_id", _identifier),
        trade_date=fields.require("trade_date", as_given),
        parties=(Party((payer,)), Party((receiver,))),
        terms=terms,
        reference=fields.get("reference", partial(bounded, length=records.MAXIMUM_REFERENCE_LENGTH), ""),
        bookings=records.bookings_in_order(map(partial(_booking, fields), _SIDES, (payer, receiver))),
        package=_package(fields),
        settled_to_market=fields.get("settled_to_market", yes_or_no, False),
        allocation=fields.get("allocation", yes_or_no, False),
    )
    fields.refuse_unused(f"{product} trade")
    return record


def _fees(fields: Fields, swap: PlainSwap, payer: str, receiver: str) -> tuple[SwapFee, ...]:
    amount: Decimal | None = fields.get("fee", as_given, None)
    if amount is None:
        return ()
    named = fields.require("fee_payer", partial(records.party_name, field="fee_payer"))
    by = {"PAYER": payer, "RECEIVER": receiver, payer: payer, receiver: receiver}.get(named)
    if by is None:
        raise Unreadable(f"{quoted(named)} is neither the payer nor the receiver", field="fee_payer")
    day: date | None = fields.get("fee_date", as_given, None)
    fee = SwapFee(Money(amount, swap.currency), by, receiver if by == payer else payer, day)
    return swaps.fees_in_order([replace(fee, adjustment=swap.adjustment if day else UNADJUSTED)])


def _booking(fields: Fields, side: str, party: str) -> Booking:
    member = fields.get(f"{side}_member", partial(records.party_name, field=f"{side}_member"), party)
    account, token = (fields.get(f"{side}_{name}", _identifier, "") for name in ("account", "token"))
    return Booking(party, None if member == party else Party((member,)), account, token)


def _package(fields: Fields) -> Package | None:
    name = fields.get("package_id", _identifier, "")
    return fields.require("package_size", partial(records.package, name)) if name else None
