"""What a licence can cover, and what an applicant must show to get it."""

from collections.abc import Collection
from dataclasses import dataclass
from enum import StrEnum

from rulebook.currencies import CLS_CURRENCIES
from rulebook.errors import Refused

# The currencies of 2.1.3.1 in the 2024 text. They include every CLS and clearing currency.
RATE_CURRENCIES = ("CHF", "CZK", "DKK", "EUR", "GBP", "HUF", "JPY", "NOK", "PLN", "SEK", "USD")


class Proof(StrEnum):
    """How a prerequisite is shown to be met: by a document, or by one of the house's own records."""

    DOCUMENT = "document"
    COORDINATORS = "coordinators"
    ACCOUNTS = "accounts"
    MAXIMUM_AMOUNTS = "maximum-amounts"


@dataclass(frozen=True, slots=True)
class Prerequisite:
    code: str
    title: str
    clause: str
    proof: Proof = Proof.DOCUMENT


SWAP_LINE_AGREEMENT = Prerequisite("swap-line-agreement", "Signed FX swap line agreement", "3.1.3 (6)")

_EVERY_LICENCE = (
    Prerequisite("clearing-agreement", "Signed clearing agreement and pledges", "Appendix 1"),
    Prerequisite(
        "coordinators", "Default management coordinator and deputy", "Chapter I 7.5", Proof.COORDINATORS
    ),
)
_CURRENCY_PRODUCTS = (
    Prerequisite(
        "institution", "Status as an institution under the Settlement Finality Directive", "3.1.3 (1)"
    ),
    Prerequisite("trade-source", "Participation in an approved trade source for FX", "3.1.3 (1)"),
    Prerequisite("cls", "Ability to pay and be paid through CLS", "3.1.3 (2)"),
    Prerequisite("calendar-data", "Licence for business-day data", "3.1.3 (3)"),
    Prerequisite("accounts", "Accounts at recognised nostro banks", "3.1.3 (4), (5)", Proof.ACCOUNTS),
    Prerequisite("bank-information", "Undertaking that its banks will inform the house", "3.1.3 (5)"),
    SWAP_LINE_AGREEMENT,
    Prerequisite("maximum-amounts", "USD and GBP maximum amounts", "3.2.1 (1) (d)", Proof.MAXIMUM_AMOUNTS),
)
_CROSS_CURRENCY_SWAPS = (
    Prerequisite("xccy-trade-source", "Participation in a trade source for cross-currency swaps", "4.1.3"),
    Prerequisite("non-us-person", "Representation that it is not a US person", "Chapter I 1.9.1"),
)
_INTEREST_RATE_DERIVATIVES = (
    Prerequisite("trade-source", "Participation in an approved trade source", "2.1.3.1"),
    Prerequisite("calendar-data", "Licence for business-day data", "2.1.3.1"),
    Prerequisite("accounts", "Accounts at recognised banks", "2.1.3.1", Proof.ACCOUNTS),
)


def prerequisites(*, currency_products: bool, cross_currency_swaps: bool) -> tuple[Prerequisite, ...]:
    if not currency_products:
        return _EVERY_LICENCE + _INTEREST_RATE_DERIVATIVES
    return _EVERY_LICENCE + _CURRENCY_PRODUCTS + (_CROSS_CURRENCY_SWAPS if cross_currency_swaps else ())


def accounts_needed(currencies: Collection[str], clearing_currency: str) -> list[str]:
    """An account in each currency of the licence, and one that margin can be debited from."""
    return sorted({*currencies, clearing_currency})


def check_scope(*, currency_products: bool, currencies: Collection[str], cross_currency_swaps: bool) -> None:
    """Refuse a scope under which nothing could be cleared, or which belongs to the other licence."""
    if not currencies:
        raise Refused("Choose at least one currency.")
    if not currency_products:
        if cross_currency_swaps:
            raise Refused("Cross-currency swaps are an option of the licence for currency products (4.1.3).")
    elif not {"USD"} < set(currencies) <= set(CLS_CURRENCIES):
        raise Refused("Currency products need USD together with EUR, GBP or both, and no other currency.")
