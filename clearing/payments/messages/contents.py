"""What bank messages say, whatever their format."""

from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from enum import StrEnum
from uuid import UUID

from rulebook.money import Money


class EntryStatus(StrEnum):
    BOOKED = "booked"
    PENDING = "pending"
    INFORMATION = "information"


@dataclass(frozen=True, slots=True)
class StatedEntry:
    """One movement on one account, as its bank states it. Credits are positive.

    `references` holds everything that could name the payment, the end-to-end id first.
    `bank_reference` is the bank's own id for the movement, where it gives one.
    A part of a batch also has that of the whole entry, as `batch_reference`.
    """

    account: str
    currency: str
    amount: Decimal
    value_date: date | None
    status: EntryStatus = EntryStatus.BOOKED
    references: tuple[str, ...] = ()
    bank_reference: str = ""
    booked_at: datetime | None = None
    reversal: bool = False
    batch_reference: str = ""


@dataclass(frozen=True, slots=True)
class Rejection:
    """A bank's refusal of an order, which it names by one of these references."""

    references: tuple[str, ...]
    reason: str


@dataclass(frozen=True, slots=True)
class BankMessage:
    """One file from a bank.

    A `statement` lists movements that notifications may have told of already. `balanced` is false where
    it contradicts its own balances.
    """

    entries: tuple[StatedEntry, ...] = ()
    rejections: tuple[Rejection, ...] = ()
    warnings: tuple[str, ...] = ()
    balanced: bool = True
    statement: bool = False


@dataclass(frozen=True, slots=True)
class AccountHolder:
    """An institution, and the account that it holds at a bank. Both are named by BIC."""

    bic: str
    account: str
    bank_bic: str


@dataclass(frozen=True, slots=True)
class Order:
    """The house's order to move money: a transfer (pacs.009) or a direct debit (pacs.010)."""

    reference: str
    uetr: UUID
    amount: Money
    value_date: date
    debtor: AccountHolder
    creditor: AccountHolder
    created_at: datetime
    direct_debit: bool = False
    through_cls: bool = False
    description: str = ""
