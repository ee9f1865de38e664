"""Margin and maximum amounts (1.2.3 (1) 9 and 11), judged on the net effect of whatever is to be booked."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property

from clearing.margin.cover import MarginBook
from clearing.margin.pricing import Priced, Pricing
from clearing.trades.projections import Outlook
from members.models import MarginPool, Member
from rulebook.currencies import LIMITED_CURRENCIES, Pair
from rulebook.flows import Ladder
from rulebook.maximum_amounts import days_in_horizon
from rulebook.reasons import Code, Reason

COVERED = "1.2.3 (1) 9"

Effect = tuple[MarginPool, Priced]


class Limits:
    """Some members' running figures, given all their pools. What is accepted counts for the next verdict.

    Only `store` writes, and its caller has locked the pools.
    """

    def __init__(self, pools: Sequence[MarginPool], pricing: Pricing) -> None:
        self.book, self._pricing = MarginBook(pools, pricing), pricing
        self._horizon = {pair: days_in_horizon(pricing.day, pair, pricing.calendars) for pair in Pair}
        self._last_day = max(days[-1] for days in self._horizon.values())

    def objections(self, effects: Sequence[Effect], *, reducing_passes: bool = False) -> list[Reason]:
        """With `reducing_passes`, a pool that is short of cover may still lower its requirement."""
        by_member: defaultdict[Member, dict[MarginPool, list[Priced]]] = defaultdict(dict)
        for pool, priced in effects:
            by_member[pool.member].setdefault(pool, []).append(priced)
        reducing_passes |= self._pricing.parameters.accept_risk_reducing_trades
        reasons: list[Reason] = []
        for member, by_pool in by_member.items():
            for pool, own in by_pool.items():
                reasons += self._margin(pool, own, reducing_passes)
            reasons += self._maximum_amounts(member, [each for own in by_pool.values() for each in own])
        return reasons

    def accept(self, effects: Sequence[Effect]) -> None:
        for pool, priced in effects:
            self.book.add(pool, priced)
            near = [flow for flow in priced.flows if flow.day <= self._last_day]
            if near and priced.segment.pair:
                self._outlook.ladders[pool.member.pk].add(priced.segment.pair, near)

    def store(self) -> None:
        self.book.store()

    @cached_property
    def _outlook(self) -> Outlook:
        member_ids = {pool.agreement.member_id for pool in self.book.pools}
        return Outlook(member_ids, self._last_day, self._pricing.market, self._pricing.calendars)

    def _margin(self, pool: MarginPool, more: list[Priced], reducing_passes: bool) -> Iterator[Reason]:
        required, collateral = self.book.requirement(pool, *more).total, self.book.collateral(pool)
        if required <= collateral or (reducing_passes and required < self.book.requirement(pool).total):
            return
        message = f"{pool} would need {required} and has {collateral}. It must add {required - collateral}."
        yield Reason(Code.MARGIN, COVERED, message, pool.member.code)

    def _maximum_amounts(self, member: Member, more: list[Priced]) -> Iterator[Reason]:
        near = [
            (pair, flow)
            for each in more
            if (pair := each.segment.pair)
            for flow in each.flows
            if flow.day <= self._horizon[pair][-1]
        ]
        if not near:
            return
        outlook, days = self._outlook, sorted({day for pair, _ in near for day in self._horizon[pair]})
        ladder = Ladder([*outlook.ladders[member.pk], *near])
        for currency in LIMITED_CURRENCIES:
            maximum = outlook.maximum_amounts.on(self._pricing.day, member.pk, currency)
            for day in days:
                after = outlook.projection(member.pk, currency, day, maximum=maximum, ladder=ladder)
                if not after.excess:
                    continue
                if after.excess > outlook.projection(member.pk, currency, day, maximum=maximum).excess:
                    message = (
                        f"{member} would owe {after.obligation} on {day}, above its maximum of {maximum}."
                    )
                    yield Reason(Code.MAXIMUM_AMOUNT, "1.2.3 (1) 11", message, member.code)
