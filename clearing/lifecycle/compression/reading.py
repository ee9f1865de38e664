"""Reading a provider's proposal: a table with one change a row. Nothing here touches the database."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from enum import StrEnum
from typing import Any

from backoffice.files.code_pages import legible
from backoffice.files.conventions import Conventions
from backoffice.files.faults import Faults
from backoffice.files.progress import counted
from backoffice.files.tables import read_table
from backoffice.files.text import bounded, key, quoted
from clearing.trades.models import Transaction
from clearing.trades.readers.forms import SWAP
from clearing.trades.readers.swap_fields import Fields, one_of, percent
from clearing.trades.readers.table import columns_of
from rulebook.contracts import BUYER, SELLER
from rulebook.errors import Unreadable
from rulebook.money import AMOUNT_LIMIT, ZERO
from rulebook.swaps.terms import AnySwap

Side = Transaction.Side


class Action(StrEnum):
    TERMINATE = "terminate"
    AMEND = "amend"
    NEW = "new"
    FEE = "fee"


@dataclass(frozen=True)
class Row:
    """A new swap has `terms` of its own, or else those of `transaction` with another size and rate."""

    line: int
    action: Action
    member: str
    fee: Decimal
    transaction: int | None = None
    account: str = ""
    side: Side | None = None
    notional: Decimal | None = None
    rate: Decimal | None = None
    terms: AnySwap | None = None
    currency: str = ""
    reference: str = ""


_REQUIRED = ("action", "member")
_OF_A_TRADE_ALONE = re.compile(
    "trade_.*|package_.*|fee.*|reference|settled_to_market|(payer|receiver)(_(member|account|token))?"
)
_TEXTS, _DATES, _NUMBERS = (
    [name for name in names if not _OF_A_TRADE_ALONE.fullmatch(name)]
    for names in (SWAP.texts, SWAP.dates, SWAP.numbers)
)
_TERMS = (*_TEXTS, *_DATES, *_NUMBERS)
_OWN_TEXTS = (*_REQUIRED, "transaction", "account", "side", "reference")
_KNOWN = {key(name) for name in (*_TERMS, *_OWN_TEXTS, "fee", "note", "notes", "comment", "remarks")}
_SIDES = {"pay": Side.BUY, "buy": Side.BUY, "receive": Side.SELL, "sell": Side.SELL}


def read_proposal(content: bytes, conventions: Conventions) -> list[Row]:
    table = read_table(legible(content, conventions), _is_header)
    if table is None or not table.rows:
        raise Unreadable("there is no proposal with the headings action, member and transaction")
    table.require(_REQUIRED)
    for heading in table.headings:
        if heading and key(heading) not in _KNOWN:
            raise Unreadable(f"the column {quoted(heading)} is not known", line=table.header.line)
    columns = columns_of(table, (*_OWN_TEXTS, *_TEXTS), _DATES, (*_NUMBERS, "fee"), conventions)
    rows, faults = [], Faults()
    for line, *values in counted(
        "Reading rows", zip(table.lines, *columns.values(), strict=True), len(table.rows)
    ):
        try:
            rows.append(_row(line, {n: v for n, v in zip(columns, values, strict=True) if v is not None}))
        except Unreadable as error:
            faults.add(error.cause, line=line, field=error.field)
    faults.refuse()
    return rows


def _is_header(headings: Sequence[str]) -> bool:
    return len({"action", "member", "transaction"}.intersection(map(key, headings))) >= 2


def _row(line: int, given: dict[str, Any]) -> Row:
    has_terms = "transaction" not in given and given.get("action", "").lower() == Action.NEW
    fields = Fields({name: value for name, value in given.items() if not (has_terms and name in _TERMS)})
    action = fields.require("action", one_of({each.value: each for each in Action}))
    found: dict[str, Any] = {}
    if action is Action.FEE:
        found["currency"] = fields.require("currency", lambda text: bounded(text, 3).upper())
    elif has_terms:
        found["terms"] = _terms(given)
    else:
        found["transaction"] = fields.require("transaction", _number)
    if action in (Action.AMEND, Action.NEW):
        found["reference"] = fields.get("reference", lambda text: bounded(text, 100), "")
        found["notional"] = fields.get("notional", _amount, None)
        found["rate"] = fields.get("fixed_rate_percent", percent, None)
    if action is Action.NEW:
        found["side"] = fields.require("side", one_of(_SIDES))
        found["account"] = fields.get("account", lambda text: bounded(text, 40), "")
    member = fields.require("member", lambda text: bounded(text, 20).upper())
    fee = fields.require("fee", _amount) if action is Action.FEE else fields.get("fee", _amount, ZERO)
    fields.refuse_unused(f"{action} row")
    return Row(line, action, member, fee, **found)


def _terms(given: Mapping[str, Any]) -> AnySwap:
    """The trade reader wants a whole record, of which only the terms are kept."""
    record = {"trade_id": "-", "trade_date": date.min, "payer": BUYER, "receiver": SELLER}
    terms = SWAP.record(record | {name: given.get(name) for name in _TERMS}).terms
    assert isinstance(terms, AnySwap)
    return terms


def _number(text: str) -> int:
    """Programs write a column of whole numbers with decimals once it has a gap."""
    if not (number := re.fullmatch(r"([0-9]{1,18})([.,]0{1,2})?", text)):
        raise Unreadable(f"{quoted(text)} is not the number of a transaction")
    return int(number[1])


def _amount(amount: Decimal) -> Decimal:
    if abs(amount) >= AMOUNT_LIMIT:
        raise Unreadable(f"{quoted(amount)} is too large")
    return amount
