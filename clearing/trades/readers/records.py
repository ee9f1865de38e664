"""The one form that every reader gives a trade, so that equal trades are equal records."""

import re
from collections.abc import Iterable
from decimal import Decimal
from functools import cache, lru_cache
from typing import NamedTuple

from backoffice.files.numbers import round_to
from backoffice.files.text import bounded, quoted
from rulebook.errors import Unreadable
from rulebook.money import to_cents
from rulebook.trades import Booking, Exchange, Fee, Package, Payment, TradeRecord

MAXIMUM_ID_LENGTH = 100
MAXIMUM_PARTY_LENGTH = 100
MAXIMUM_REFERENCE_LENGTH = 200
MAXIMUM_AMOUNT_PLACES = 6
MAXIMUM_PACKAGE_SIZE = 10_000

# The market's order of precedence in a pair. Any other currency comes after these, and the yen last.
_PRECEDENCE = ("EUR", "GBP", "AUD", "NZD", "USD", "CAD", "CHF")
_CURRENCY = re.compile("[A-Za-z]{3}")
_BUSINESS_CENTRE = re.compile("[A-Z0-9]{4}")
_CODE = re.compile(r"[A-Za-z0-9_-]+")


class Found(NamedTuple):
    line: int | None
    record: TradeRecord


def currency_code(text: str, field: str) -> str:
    if not _CURRENCY.fullmatch(text):
        raise Unreadable(f"{quoted(text)} is not a currency code, such as USD", field=field)
    return text.upper()


def business_centre(text: str) -> str:
    if not _BUSINESS_CENTRE.fullmatch(centre := text.upper()):
        raise Unreadable(f"{quoted(centre)} is not a business centre, such as USNY")
    return centre


@lru_cache
def party_name(text: str, field: str) -> str:
    """Member codes, BICs and LEIs are capitals, however they were typed."""
    bounded(text, MAXIMUM_PARTY_LENGTH, field=field)
    return text.upper() if _CODE.fullmatch(text) else text


def package(name: str, size: Decimal | int) -> Package:
    if not name:
        raise Unreadable("the package has no id")
    if not 1 <= size <= MAXIMUM_PACKAGE_SIZE or size % 1:
        raise Unreadable(f"a package holds from 1 to {MAXIMUM_PACKAGE_SIZE:,} trades, not {size}")
    return Package(bounded(name, MAXIMUM_ID_LENGTH), int(size))


def bookings_in_order(bookings: Iterable[Booking]) -> tuple[Booking, ...]:
    """Without those that say nothing."""
    return tuple(
        sorted((each for each in bookings if each != Booking(each.party)), key=lambda each: each.party)
    )


def stated_amount(amount: Decimal, field: str) -> Decimal:
    """Whole cents get two places. A fraction of a cent is kept, for novation to reject by its clause."""
    if (cents := to_cents(amount)) == amount:
        return cents
    if round_to(amount, MAXIMUM_AMOUNT_PLACES) != amount:
        raise Unreadable(f"{amount:f} has more than {MAXIMUM_AMOUNT_PLACES} decimal places", field=field)
    return amount


def exchange_of(one: Payment, other: Payment) -> Exchange:
    """The base currency comes first, whichever way round the file quoted the pair."""
    in_order = _precedence(one.amount.currency) <= _precedence(other.amount.currency)
    return Exchange(one, other) if in_order else Exchange(other, one)


def fees_in_order(fees: Iterable[Fee]) -> tuple[Fee, ...]:
    owed = (fee for fee in fees if fee.amount)
    return tuple(sorted(owed, key=lambda fee: (fee.amount.currency, fee.amount.amount, fee.payer)))


@cache
def _precedence(currency: str) -> tuple[int, bool, str]:
    rank = _PRECEDENCE.index(currency) if currency in _PRECEDENCE else len(_PRECEDENCE)
    return rank, currency == "JPY", currency
