"""Ending some transactions and starting some positions as one, which every post-trade event comes down to."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

from django.db import transaction
from django.db.models import Q, QuerySet

from backoffice.rules.in_force import calendars
from clearing.margin.pricing import Pricing
from clearing.novation.limits import Effect, Limits
from clearing.novation.positions import Appraiser, Position
from clearing.novation.starting import Start, start
from clearing.trades.closes import Closes
from clearing.trades.contracts import Due
from clearing.trades.models import CashFlow, Transaction
from clearing.trades.writing import Writer
from members.models import TransactionAccount
from members.pools import all_pools, lock_pools
from rulebook.errors import Conflict, Refused
from rulebook.frankfurt import day_of
from rulebook.holdings import Holding, netted
from rulebook.margin import Group
from rulebook.money import Money
from rulebook.reasons import Reason
from rulebook.segments import Segment


@dataclass(frozen=True)
class Price:
    """Cash that goes with a change, positive where the member receives.

    It is paid with the next close's variation margin, under one of the change's positions or under a
    transaction, which may be one that runs on.
    """

    under: Transaction | Position
    money: Money


@dataclass(frozen=True)
class Change:
    """Keeping the house flat is up to whoever makes it."""

    ending: Sequence[Transaction] = ()
    starting: Sequence[Position] = ()
    prices: Sequence[Price] = ()

    @property
    def touched(self) -> list[Transaction]:
        """Those that end, and those that only pay a price."""
        paying = (each.under for each in self.prices if isinstance(each.under, Transaction))
        return list(dict.fromkeys([*self.ending, *paying]))

    @property
    def member_ids(self) -> set[int]:
        pool_ids = {each.account.pool_id for each in self.starting} | {each.pool_id for each in self.touched}
        return set(all_pools().filter(pk__in=pool_ids).values_list("agreement__member", flat=True))


def open_transactions(now: datetime) -> QuerySet[Transaction]:
    """Those that can still end, since some payment of theirs is not yet instructed."""
    closes, unfinished = Closes(now, calendars()), Q()
    for segment in (each for group in Group for each in Segment.in_group(group)):
        unfinished |= Q(maturity__gt=closes.instructed_through(segment), **segment.columns)
    return Transaction.objects.filter(unfinished, ended_on=None)


def objections(change: Change, now: datetime, *, reducing_passes: bool = False) -> list[Reason]:
    """The criteria of margin and maximum amounts that its net effect fails. Call it in a transaction.

    It locks the pools, so the answer holds until the commit.
    """
    priced = _PricedChange(change, now)
    return priced.limits.objections(priced.effects, reducing_passes=reducing_passes)


@transaction.atomic
def book_change(change: Change, now: datetime) -> list[Transaction]:
    """Book it, whatever the limits say, and return a transaction for each position in order.

    An ended transaction keeps what is due or instructed, and the next close takes its mark back to nothing.
    A started one is owed all that comes after that. Raises `Conflict` if one has ended in the meantime.
    """
    priced, writer = _PricedChange(change, now), Writer()
    # The running figures must be read before the ladders change.
    priced.limits.accept(priced.effects)
    _end(priced, writer)
    starts = [Start(position, priced.appraiser.draft(position)) for position in change.starting]
    started = start(starts, day_of(now), writer)
    stored = {id(position): each for position, each in zip(change.starting, started, strict=True)}
    for price in change.prices:
        under = price.under if isinstance(price.under, Transaction) else stored[id(price.under)]
        writer.add_flows(under, [priced.due(price)])
    writer.write()
    priced.limits.store()
    return started


class _PricedChange:
    def __init__(self, change: Change, now: datetime) -> None:
        self.change = change
        self._pools = {pool.pk: pool for pool in lock_pools(change.member_ids)}
        self.appraiser = Appraiser(Pricing.at(now), now)
        self._check()
        self.lost = self.appraiser.holdings(change.ending)
        self.limits = Limits(list(self._pools.values()), self.appraiser.pricing)

    @cached_property
    def effects(self) -> list[Effect]:
        """Netted by pool first, so that a whole portfolio is put through the scenarios once."""
        change, by_pool = self.change, defaultdict(list)
        for ended, holding in zip(change.ending, self.lost, strict=True):
            by_pool[ended.pool_id].append(-holding)
        for position in change.starting:
            by_pool[position.account.pool_id].append(self.appraiser.holding(position))
        for price in change.prices:
            by_pool[price.under.account.pool_id].append(Holding(price.under.segment, [self.due(price).flow]))
        price_of = self.appraiser.pricing.price
        return [
            (self._pools[pool_id], price_of(net))
            for pool_id, own in by_pool.items()
            for net in netted(own) or [Holding(own[0].segment)]
        ]

    def due(self, price: Price) -> Due:
        day = self.appraiser.closes.next_settlement(price.under.segment)
        return Due(day, price.money.currency, price.money.rounded().amount, CashFlow.Kind.PRICE)

    def _check(self) -> None:
        change, appraiser = self.change, self.appraiser
        held: list[Transaction | Position] = [*change.touched, *change.starting]
        for group in {each.segment.group for each in held}:
            appraiser.closes.check_none_overdue(group)
        ids = [each.pk for each in change.ending]
        if len(set(ids)) < len(ids):
            raise Refused("A transaction can end only once.")
        touched = open_transactions(appraiser.now).filter(pk__in=[each.pk for each in change.touched])
        still_open = set(touched.values_list("pk", flat=True))
        for each in change.touched:
            if each.pk not in still_open:
                raise Conflict(f"{each} has ended, or all its payments are instructed.")
        closed = TransactionAccount.objects.filter(pk__in={each.account.pk for each in change.starting})
        for account in closed.exclude(closed_on=None):
            raise Refused(f"{account} is closed.")
        for position in change.starting:
            if appraiser.draft(position).maturity is None:
                raise Refused(f"A position for {position.account} has no payment left to make.")
        starting = set(map(id, change.starting))
        for price in change.prices:
            segment = price.under.segment
            if isinstance(price.under, Position) and id(price.under) not in starting:
                raise Refused("A price is paid under a transaction, or under a position that starts.")
            if price.money.currency not in (segment.currency, segment.pair and segment.pair.base):
                raise Refused(f"A price under {segment} cannot be in {price.money.currency}.")


def _end(priced: _PricedChange, writer: Writer) -> None:
    closes, by_segment = priced.appraiser.closes, defaultdict(list)
    for ended, lost in zip(priced.change.ending, priced.lost, strict=True):
        gone = -lost
        writer.project(ended, gone.flows)
        writer.add_rungs(ended, gone.rungs)
        by_segment[ended.segment].append(ended.pk)
    for segment, ids in by_segment.items():
        last = closes.instructed_through(segment)
        Transaction.objects.filter(pk__in=ids).update(ended_on=closes.today, maturity=last)
        CashFlow.objects.filter(transaction__in=ids, day__gt=last, number=None).exclude(
            kind=CashFlow.Kind.PRICE
        ).delete()
