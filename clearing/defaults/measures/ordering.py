"""A measure, from its preview to its booking. Callers have locked the case."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from functools import cached_property

from backoffice.access.models import User
from backoffice.approvals.registry import Change, Preview
from clearing.defaults import causes
from clearing.defaults.cases import book
from clearing.defaults.close_out import account
from clearing.defaults.measures import notices
from clearing.defaults.measures.kinds import Ordered
from clearing.defaults.measures.prices import Prices
from clearing.defaults.models import Auction, Case, Measure
from clearing.defaults.porting.elections import closed_out
from clearing.ledger import places
from clearing.ledger.causes import Cause
from clearing.lifecycle import engine, holding
from clearing.lifecycle.kinds import Plan
from clearing.lifecycle.models import Event, Link
from clearing.novation.changes import open_transactions
from clearing.trades.models import Transaction
from members.models import Member, StandardAgreement
from rulebook.defaults.remainders import PriceSource
from rulebook.errors import Refused
from rulebook.holdings import Holding
from rulebook.money import ZERO, Money
from rulebook.shares import pro_rata


class Lot:
    """What can still end of one unit, in the agreements that are being closed out."""

    def __init__(self, case: Case, unit: book.Unit, now: datetime) -> None:
        self.case, self.unit, self.now = case, unit, now
        theirs = holding.TRANSACTIONS.filter(pool__agreement__in=closed_out(case, now))
        self._all = theirs & open_transactions(now)
        self.held = list(book.of_unit(self._all, unit))

    @cached_property
    def offsetting(self) -> list[Holding]:
        """The other units of its liquidation group."""
        others = self._all.filter(group=self.unit.group).exclude(**self.unit.segment.columns)
        return self.prices.appraiser.holdings(list(others))

    @cached_property
    def prices(self) -> Prices:
        return Prices(self.unit, self.now)

    def check_free(self) -> None:
        if not self.held:
            raise Refused(f"{self.case.member} has nothing in {self.unit.name} that is to be closed out.")
        if live := self.case.auctions.filter(unit=self.unit.name, status__in=Auction.LIVE).first():
            raise Refused(f"{live} is {live.status}, and its portfolio must stay as it is.")


@dataclass(frozen=True)
class Order:
    """`on_top` is what each taker pays beyond the plan's prices. It goes through the close-out account."""

    kind: type[Ordered]
    lot: Lot
    plan: Plan
    on_top: Mapping[Member, Money] = field(default_factory=dict)
    cause: Cause = causes.AUCTION_PRICE
    auction: Auction | None = None
    source: PriceSource | None = None

    @cached_property
    def takers(self) -> dict[Member, notices.Part]:
        found = notices.parts(self.plan)
        return {member: found[member] for member in sorted(found, key=str) if member != self.lot.case.member}

    @cached_property
    def _holdings(self) -> tuple[list[Holding], list[Holding]]:
        lot, change, appraiser = self.lot, self.plan.change, self.lot.prices.appraiser
        before, ended = appraiser.holdings(lot.held), set(change.ending)
        after = [own for each, own in zip(lot.held, before, strict=True) if each not in ended]
        after += [appraiser.holding(each) for each in change.starting if each.pool.member == lot.case.member]
        return before, after

    def margins(self, beside: Sequence[Holding] = ()) -> list[Money | None]:
        """The unit's Additional Margin before and after, together with what is `beside` it."""
        return [self.lot.prices.margin([*own, *beside]) for own in self._holdings]

    @property
    def price_source(self) -> PriceSource | None:
        return self.source or (self.lot.prices.source if self.plan.cash else None)

    def preview(self, summary: str, *notes: str) -> Preview:
        risks = {self.lot.unit.name: self.margins()}
        if self.lot.offsetting:
            risks["its whole liquidation group"] = self.margins(self.lot.offsetting)
        changes = [
            Change(f"Additional Margin of {name}", _shown(before), _shown(after))
            for name, (before, after) in risks.items()
        ]
        if any(before is not None and after and after > before for before, after in risks.values()):
            notes += ("This raises the portfolio's risk.",)
        changes += [
            Change(member.code, "", part.summary(self.on_top.get(member)))
            for member, part in self.takers.items()
        ]
        priced = [f"The price is {source.label.lower()}."] if (source := self.price_source) else []
        return Preview(summary, tuple(changes), (*priced, *notes), self.lot.case.member_id)

    def carry_out(self, actor: User | None) -> Measure:
        lot, now = self.lot, self.lot.now
        margins = list(zip(("margin_before", "margin_after"), self.margins(), strict=True))
        weights = self._weights() if any(self.on_top.values()) else {}
        event = book_plan(self.kind, self.plan, actor, now)
        measure = Measure.objects.create(
            case=lot.case,
            event=event,
            unit=lot.unit.name,
            auction=self.auction,
            price_source=self.price_source or "",
            currency=lot.unit.currency,
            **{name: each.amount for name, each in margins if each is not None},
        )
        measure.takers.add(*self.takers)
        for member, part in self.takers.items():
            notices.send(member, event, part, self.on_top.get(member), now)
        for member, money in self.on_top.items():
            explanation = f"{self.auction or measure}, on top of the settlement price."
            for agreement, share in _split(money, weights):
                noted, contra = f"{member}: {explanation}", places.charges(member.pk)
                account.enter(
                    lot.case,
                    self.cause,
                    share,
                    contra,
                    agreement=agreement,
                    group=lot.unit.group,
                    explanation=noted,
                    now=now,
                )
            account.make_due(member, lot.case, self.cause, -money, explanation, now)
        return measure

    def _weights(self) -> dict[StandardAgreement, Decimal]:
        """Each agreement has its own difference claim, and bears a price by the margin of what it gives."""
        prices, given = self.lot.prices, defaultdict[StandardAgreement, list[Transaction]](list)
        for each in self.plan.change.ending:
            if each.account.pool.member == self.lot.case.member:
                given[each.account.pool.agreement].append(each)
        margins = {key: prices.margin(prices.appraiser.holdings(own)) for key, own in given.items()}
        weights = {key: margin.amount if margin else ZERO for key, margin in margins.items()}
        return weights if any(weights.values()) else dict.fromkeys(given, Decimal(1))


def book_plan(kind: type[Ordered], plan: Plan, actor: User | None, now: datetime) -> Event:
    """Members' own events give way."""
    holding.make_way(
        plan.change.ending, "The house has ended a transaction in a default.", actor=actor, now=now
    )
    return engine.carry_out(kind, plan, actor=actor, now=now)


def rests_of(measure: Measure, lot: Lot) -> Sequence[Transaction]:
    """What a measure left with the defaulter, as far as it is still there."""
    started = set(measure.event.links.filter(role=Link.Role.STARTED).values_list("transaction", flat=True))
    return [each for each in lot.held if each.pk in started]


def _shown(margin: Money | None) -> str:
    return "Not known" if margin is None else str(margin)


def _split(
    money: Money, weights: Mapping[StandardAgreement, Decimal]
) -> Iterator[tuple[StandardAgreement, Money]]:
    shares = pro_rata(abs(money.amount), {str(each.pk): weight for each, weight in weights.items()})
    for each in weights:
        yield each, Money(shares.get(str(each.pk), ZERO).copy_sign(money.amount), money.currency)
