"""A trade record: what two parties agreed, as it came in and before any judgement of it."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from enum import StrEnum

from rulebook.currencies import Pair
from rulebook.money import Money
from rulebook.swaps.terms import FraTerms, SwapTerms


class Product(StrEnum):
    FX_SPOT = "fx-spot"
    FX_FORWARD = "fx-forward"
    FX_SWAP = "fx-swap"
    XCCY = "xccy"
    IRS = "irs"
    BASIS = "basis"
    OIS = "ois"
    FRA = "fra"
    ZCIS = "zcis"
    OTHER = "other"

    @property
    def label(self) -> str:
        return _LABELS.get(self) or self.replace("fx-", "FX ")


_LABELS = {
    Product.XCCY: "Cross-currency swap",
    Product.IRS: "Interest rate swap",
    Product.BASIS: "Basis swap",
    Product.OIS: "Overnight index swap",
    Product.FRA: "Forward rate agreement",
    Product.ZCIS: "Inflation swap",
    Product.OTHER: "Other",
}


@dataclass(frozen=True, slots=True)
class Party:
    """One side of a trade, under every identifier that the record gives: LEI, BIC or member code."""

    identifiers: tuple[str, ...]

    @property
    def name(self) -> str:
        """What the record's payments call this party."""
        return self.identifiers[0]


@dataclass(frozen=True, slots=True)
class Payment:
    """One amount that one party owes the other. Payer and receiver are the parties' names."""

    date: date
    amount: Money
    payer: str
    receiver: str


@dataclass(frozen=True, slots=True)
class Exchange:
    """One currency against another. The two amounts are what is owed, however the rate was quoted."""

    first: Payment
    second: Payment

    @property
    def payments(self) -> tuple[Payment, Payment]:
        return self.first, self.second

    @property
    def currencies(self) -> tuple[str, str]:
        return self.first.amount.currency, self.second.amount.currency

    @property
    def pair(self) -> Pair | None:
        return Pair.of(self.currencies)

    @property
    def value_date(self) -> date:
        return max(self.first.date, self.second.date)

    @property
    def base(self) -> Payment:
        """The payment in the base currency of a cleared pair; for any other pair, the first."""
        return self.second if self.pair and self.first.amount.currency == "USD" else self.first

    @property
    def counter(self) -> Payment:
        return self.second if self.base is self.first else self.first

    @property
    def rate(self) -> Decimal | None:
        """Units of the counter currency for one of the base currency, for display."""
        if self.base.amount.amount <= 0:
            return None
        return round(self.counter.amount.amount / self.base.amount.amount, 6)


@dataclass(frozen=True, slots=True)
class Fee:
    """A fee between the parties. It has no date of its own: it settles at maturity (3.1.4.1 (3))."""

    amount: Money
    payer: str
    receiver: str


@dataclass(frozen=True, slots=True)
class FxTerms:
    """A spot or forward (one exchange) or a swap (a near and a far one)."""

    near: Exchange
    far: Exchange | None = None
    fees: tuple[Fee, ...] = ()
    business_centres: tuple[str, ...] = ()
    non_deliverable: bool = False

    @property
    def exchanges(self) -> tuple[Exchange, ...]:
        return (self.near, self.far) if self.far else (self.near,)

    @property
    def pair(self) -> Pair | None:
        return self.near.pair

    @property
    def maturity(self) -> date:
        return max(exchange.value_date for exchange in self.exchanges)

    @property
    def payments(self) -> tuple[Payment, ...]:
        exchanged = [payment for exchange in self.exchanges for payment in (exchange.base, exchange.counter)]
        fees = [Payment(self.maturity, fee.amount, fee.payer, fee.receiver) for fee in self.fees]
        return (*exchanged, *fees)


@dataclass(frozen=True, slots=True)
class OtherTerms:
    """A product that the house does not clear. Only its name is kept (3.1.2 (2))."""

    description: str


Terms = FxTerms | SwapTerms | FraTerms | OtherTerms


@dataclass(frozen=True, slots=True)
class Booking:
    """Where one party wants its side, which it names. With a `clearing_member`, the party is a client.

    A credit limit token shows that this member approved the trade beforehand (2024 text, 1.2.1).
    """

    party: str
    clearing_member: Party | None = None
    account: str = ""
    credit_token: str = ""


@dataclass(frozen=True, slots=True)
class Package:
    """Trades that pass or fail as one (2024 text, 1.2.3 (1) (j)). They may arrive apart."""

    id: str
    size: int


@dataclass(frozen=True, slots=True)
class TradeRecord:
    """Guarantee: unless the terms are `OtherTerms`, each payment runs between the two parties' names."""

    id: str
    trade_date: date
    parties: tuple[Party, ...]
    terms: Terms
    reference: str = ""
    bookings: tuple[Booking, ...] = ()
    package: Package | None = None
    settled_to_market: bool = False
    allocation: bool = False
