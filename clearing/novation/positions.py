"""A position that an account might take, and what it would be worth."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime
from decimal import Decimal
from fractions import Fraction
from functools import cached_property

from clearing.margin.pricing import Pricing
from clearing.trades.closes import Closes
from clearing.trades.contracts import Draft, draft
from clearing.trades.levels import LevelSource
from clearing.trades.models import CashFlow, Contract, Transaction
from members.models import MarginPool, TransactionAccount
from rulebook import contracts
from rulebook.contracts import ClearedTerms
from rulebook.flows import Flow
from rulebook.holdings import Holding
from rulebook.margin import Risk
from rulebook.money import Money
from rulebook.segments import Segment
from rulebook.trades import FxTerms

Side = Transaction.Side


@dataclass(frozen=True)
class Position:
    """One side of some eligible terms, of any product. `rulebook.contracts.buyer_of` says who the buyer is.

    What the terms schedule up to `bilateral_until` stayed between the original parties.
    """

    account: TransactionAccount
    terms: ClearedTerms
    side: Side
    settled_to_market: bool = False
    bilateral_until: date | None = None

    @classmethod
    def of(cls, transaction: Transaction) -> "Position":
        contract, side = transaction.contract, Side(transaction.side)
        return cls(
            transaction.account, contract.terms, side, transaction.settled_to_market, contract.bilateral_until
        )

    @property
    def pool(self) -> MarginPool:
        return self.account.pool

    @property
    def segment(self) -> Segment:
        return Segment.of(self.terms)

    def moved_to(self, account: TransactionAccount) -> "Position":
        return replace(self, account=account)

    def mirrored(self, account: TransactionAccount) -> "Position":
        """The other side, on that account."""
        return replace(self, account=account, side=self.side.other)

    def split(self, share: Decimal | Fraction) -> tuple["Position", "Position"]:
        """That share, and the rest."""
        part, rest = contracts.split(self.terms, share)
        return replace(self, terms=part), replace(self, terms=rest)


class Appraiser:
    """Positions and transactions in today's market, without what is already instructed."""

    def __init__(self, pricing: Pricing, now: datetime) -> None:
        self.pricing, self.now = pricing, now
        self._levels = LevelSource(pricing.market, pricing.calendars)
        self._drafts: dict[tuple[ClearedTerms, date | None], Draft] = {}

    @cached_property
    def closes(self) -> Closes:
        return Closes(self.now, self.pricing.calendars)

    def value(self, held: Position | Transaction) -> Money:
        """In the currency of its variation margin."""
        return self.holding(held).value(self.pricing.valuer)

    def risk(self, held: Position | Transaction) -> Risk:
        """For many at once, net their holdings with `rulebook.holdings.netted` and ask `Pricing.risk`."""
        return self.pricing.risk(self.holding(held))

    def holding(self, held: Position | Transaction) -> Holding:
        if isinstance(held, Transaction):
            return self.holdings([held])[0]
        buyers = self.draft(held).holding
        return buyers if held.side == Side.BUY else -buyers

    def holdings(self, transactions: Sequence[Transaction]) -> list[Holding]:
        """What each would lose by ending now, read in two queries."""
        flows: dict[int, list[Flow]] = {each.pk: [] for each in transactions}
        of_fx = CashFlow.objects.filter(transaction__in=flows, number=None).exclude(kind=CashFlow.Kind.PRICE)
        for key, day, currency, amount in of_fx.values_list("transaction", "day", "currency", "amount"):
            flows[key].append(Flow(day, currency, amount))
        swaps = Contract.objects.only("stored_rungs").in_bulk({each.contract_id for each in transactions})
        holdings = []
        for each in transactions:
            through, rungs = self.closes.instructed_through(each.segment), swaps[each.contract_id].rungs
            later = [flow for flow in flows[each.pk] if flow.day > through]
            own = Holding(each.segment, later, rungs if each.sign > 0 else -rungs)
            holdings.append(Holding(each.segment) if each.ended_on else own)
        return holdings

    def draft(self, position: Position) -> Draft:
        """The two sides of equal terms get the same one."""
        key = (contracts.anonymous(position.terms), position.bilateral_until)
        if key not in self._drafts:
            self._drafts[key] = self.new_draft(*key, after=self.closes.instructed_through(position.segment))
        return self._drafts[key]

    def new_draft(self, terms: ClearedTerms, bilateral_until: date | None, after: date = date.min) -> Draft:
        close = date.min if isinstance(terms, FxTerms) else self.closes.last(Segment.of(terms).group)
        return draft(terms, after=after, bilateral_until=bilateral_until, close=close, levels=self._levels)
