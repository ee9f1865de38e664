"""Judging the backloads of one cycle: together where margin allows it, and otherwise one by one."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime

from django.db.models import QuerySet

from clearing.novation.desk import CannotValue, Decision, Desk
from clearing.novation.limits import Effect
from clearing.novation.models import Backload
from clearing.trades.models import Trade
from members.models import MarginPool, Member
from members.pools import lock_pools
from rulebook.cover import Cover
from rulebook.rates import MissingConversion
from rulebook.reasons import Code, Reason


def effects_of(decisions: Iterable[Decision]) -> dict[MarginPool, list[Effect]]:
    by_pool = defaultdict(list)
    for leg in (leg for each in decisions for leg in each.legs):
        by_pool[leg.position.pool].append(leg.effect)
    return dict(by_pool)


def _trades_of(member: Member, decisions: Iterable[Decision]) -> set[int]:
    return {each.trade.pk for each in decisions if any(leg.member == member for leg in each.legs)}


class Batch:
    """Locks the members' pools and the trades, and examines them by every criterion but the limits.

    It writes nothing. A trade that lacks a curve or a fixing is in `unvalued`, and holds up no other.
    """

    def __init__(self, backloads: QuerySet[Backload], now: datetime) -> None:
        found = list(backloads.values_list("trade", "trade__buyer", "trade__seller"))
        self.desk = Desk(lock_pools({member for _, *members in found for member in members}), now)
        self._paid_for: dict[int, set[int]] = {}
        self.eligible: list[Decision] = []
        self.failed: list[Decision] = []
        self.unvalued: dict[Trade, str] = {}
        # Members may have cancelled some while we waited for their pools.
        trades = Trade.objects.filter(pk__in=[key for key, *_ in found], status=Trade.Status.QUEUED)
        for trade in trades.order_by("pk").select_related("buyer", "seller").select_for_update(of=("self",)):
            self._examine(trade)

    def covers(self) -> dict[MarginPool, tuple[Cover, Cover]]:
        """Each pool as it is, and with every eligible trade. Ask before `decide`."""
        book, covers = self.desk.book, {}
        for pool, effects in effects_of(self.eligible).items():
            now, needed = book.cover(pool), book.requirement(pool, *(priced for _, priced in effects))
            covers[pool] = now, Cover(needed, now.collateral, now.on_its_way)
        return covers

    def decide(self, *, paid_for: Mapping[int, set[int]]) -> tuple[list[Decision], list[Decision]]:
        """Those that pass, and those that lack only margin. Any other joins `failed`.

        Trades are margined net, so a hedged portfolio needs cover for what is left of it. Where a pool is
        short, its trades are set aside and then tried in the order in which they came. A pool in
        `paid_for` is covered for just those trades together, whatever prices have done since its call.
        """
        together, self._paid_for = self.eligible, dict(paid_for)
        while short := self._objections(together).keys():
            together = [each for each in together if not short & effects_of([each]).keys()]
        passed, pending, taken = self._accept(together), [], set(map(id, together))
        for decision in (each for each in self.eligible if id(each) not in taken):
            reasons = {each: None for own in self._objections([decision]).values() for each in own}
            if not reasons:
                passed += self._accept([decision])
            elif all(each.code is Code.MARGIN for each in reasons):
                pending.append(decision)
            else:
                decision.reasons.extend(reasons)
                self.failed.append(decision)
        return passed, pending

    def _examine(self, trade: Trade) -> None:
        try:
            decision = self.desk.examine(trade, trade.read())
        except (MissingConversion, CannotValue) as missing:
            self.unvalued[trade] = str(missing)
        else:
            (self.failed if decision.reasons else self.eligible).append(decision)

    def _objections(self, decisions: Sequence[Decision]) -> dict[MarginPool, list[Reason]]:
        """Maximum amounts bind only own accounts, so each pool can be judged by itself."""
        found = {}
        for pool, effects in effects_of(decisions).items():
            reasons = self.desk.limits.objections(effects)
            if reasons and self._paid_for.get(pool.pk) == _trades_of(pool.member, decisions):
                reasons = [each for each in reasons if each.code is not Code.MARGIN]
            if reasons:
                found[pool] = reasons
        return found

    def _accept(self, decisions: Sequence[Decision]) -> list[Decision]:
        for pool, effects in effects_of(decisions).items():
            self.desk.accept(effects)
            self._paid_for.pop(pool.pk, None)
        return list(decisions)
