"""What some trades would do, judged by novation's own desk. Nothing is stored and nothing is locked."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from typing import Generic, TypeVar

from backoffice.access.models import User
from backoffice.access.scope import visible
from backoffice.db.reading import one_moment
from clearing.margin.cover import MarginBook
from clearing.margin.pricing import Pricing
from clearing.market.models import Snapshot
from clearing.novation import queue
from clearing.novation.desk import Decision, Desk, Leg
from clearing.novation.intake import unsaved_trade
from clearing.trades.models import Trade
from clearing.trades.projections import Outlook
from members.directory import Directory
from members.models import MarginPool, Member
from members.pools import all_pools
from rulebook.cover import Cover
from rulebook.currencies import LIMITED_CURRENCIES, Pair
from rulebook.errors import Refused
from rulebook.flows import Flow, Ladder
from rulebook.maximum_amounts import Projection
from rulebook.trades import Package, TradeRecord

MOST_TRADES = 5000
# Stands for a party that is not to be judged. No member's code, LEI or BIC has a space.
ANYONE = "any counterparty"

Figure = TypeVar("Figure")


@dataclass(frozen=True)
class Effect(Generic[Figure]):
    """A figure as it is, with the trades that would be novated, and with all that can be valued."""

    owner: MarginPool | Member
    before: Figure
    after: Figure
    with_all: Figure


@dataclass(frozen=True)
class Trial:
    """`known_ids` are those of trades that the house has already, and that the figures may count twice."""

    snapshot: Snapshot
    novation_is_open: bool
    decisions: list[Decision]
    known_ids: list[str]
    covers: list[Effect[Cover]]
    payments: list[Effect[Projection]]

    @property
    def rejected(self) -> list[Decision]:
        return [decision for decision in self.decisions if decision.reasons]


def try_trades(records: Sequence[TradeRecord], *, user: User, now: datetime) -> Trial:
    if len(records) > MOST_TRADES:
        raise Refused(f"A what-if takes up to {MOST_TRADES:,} trades, and these are {len(records):,}.")
    # This may store the market's snapshot, which novation would have to wait for inside a transaction.
    pricing = Pricing.at(now).prepared()
    with one_moment():
        directory = Directory()
        trades = [_as_judged_for(user, unsaved_trade(record, directory)) for record in records]
        parties = {member for trade in trades for member in (trade.buyer, trade.seller) if member}
        desk = Desk(list(all_pools().filter(agreement__member__in=parties)), now, pricing)
        before = {pool: desk.book.cover(pool) for pool in desk.book.pools}
        decisions = _decide(desk, trades, records)
        passed = [leg for decision in decisions if not decision.reasons for leg in decision.legs]
        failed = [leg for decision in decisions if decision.reasons for leg in decision.legs]
        known = visible(Trade.objects.filter(trade_id__in=[record.id for record in records]), user)
        return Trial(
            pricing.snapshot,
            queue.is_open(now),
            decisions,
            known_ids=sorted(known.values_list("trade_id", flat=True)),
            covers=_covers(desk.book, before, passed, failed),
            payments=list(_payments(passed, failed, pricing)),
        )


def _decide(desk: Desk, trades: Sequence[Trade], records: Sequence[TradeRecord]) -> list[Decision]:
    """As if clients' trades were accepted, and each package were whole with its last trade here."""
    decisions = [desk.examine(trade, record) for trade, record in zip(trades, records, strict=True)]
    units: dict[Package | int, list[Decision]] = {}
    for place, decision in enumerate(decisions):
        key = decision.record.package or place
        units[key] = [*units.pop(key, []), decision]
    for unit in units.values():
        desk.conclude(unit)
    return decisions


def _as_judged_for(user: User, trade: Trade) -> Trade:
    """A member's counterparty is left out, since a few bare verdicts would give away its headroom."""
    if user.member and user.member not in (trade.buyer, trade.seller):
        raise Refused(f"{user.member} is no party to trade {trade}. You can try only your own trades.")
    if trade.buyer_name == ANYONE or user.member not in (None, trade.buyer):
        trade.buyer, trade.buyer_name = None, ""
    if trade.seller_name == ANYONE or user.member not in (None, trade.seller):
        trade.seller, trade.seller_name = None, ""
    return trade


def _covers(
    book: MarginBook, before: dict[MarginPool, Cover], passed: list[Leg], failed: list[Leg]
) -> list[Effect[Cover]]:
    """The desk has already added the legs that passed to its book."""
    pools = sorted({leg.position.pool for leg in (*passed, *failed)}, key=str)
    after = {pool: book.cover(pool) for pool in pools}
    for leg in failed:
        book.add(*leg.effect)
    return [Effect(pool, before[pool], after[pool], book.cover(pool)) for pool in pools]


def _payments(passed: list[Leg], failed: list[Leg], pricing: Pricing) -> Iterator[Effect[Projection]]:
    """Each coming payment that has a maximum amount and that the trades change (3.2.1 (1) (d))."""
    members = sorted({leg.member for leg in (*passed, *failed)}, key=str)
    outlook = Outlook([member.pk for member in members], date.max, pricing.market, pricing.calendars)
    for member in members:
        own_passed, own_failed = ([leg for leg in legs if leg.member == member] for legs in (passed, failed))
        before = outlook.ladders[member.pk]
        ladders = [before, after := _plus(before, own_passed), _plus(after, own_failed)]
        for day in _days_touched([*own_passed, *own_failed], pricing):
            for currency in LIMITED_CURRENCIES:
                effect = Effect(
                    member, *(outlook.projection(member.pk, currency, day, ladder=each) for each in ladders)
                )
                if not effect.before == effect.after == effect.with_all:
                    yield effect


def _in_cls(legs: list[Leg]) -> list[tuple[Pair, Flow]]:
    return [(pair, flow) for leg in legs if (pair := leg.priced.segment.pair) for flow in leg.priced.flows]


def _plus(ladder: Ladder, legs: list[Leg]) -> Ladder:
    return Ladder([*ladder, *_in_cls(legs)])


def _days_touched(legs: list[Leg], pricing: Pricing) -> list[date]:
    """Forecasted Variation Margin reaches one business day beyond a flow."""
    due = {(pair, flow.day) for pair, flow in _in_cls(legs)}
    days = {each for pair, day in due for each in (day, pricing.calendars.pair(pair).next(day))}
    return sorted(day for day in days if day > pricing.day)
