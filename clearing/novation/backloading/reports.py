"""What each member is told of a cycle. It sees its own pools' figures and no other's."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime, time

from backoffice.reports import content
from backoffice.reports.content import Cell, Kind, Section
from backoffice.reports.publishing import publish
from backoffice.rules.in_force import parameters_on
from clearing.margin.models import MarginCall
from clearing.novation.desk import Decision
from clearing.novation.reports import NOVATION
from clearing.trades.models import Trade
from members.models import MarginPool, Member
from rulebook.cover import Cover
from rulebook.money import ZERO, Money

PRELIMINARY = content.register("preliminary-backloading", "Preliminary Backloading Report", "FCM II 2.1.5.3")
CALL = content.register("backloading-margin-call", "Margin Call Report for backloading", "4.1.4.3 (7)")

_TRADE_COLUMNS = ("Trade", "Traded on", "Product", "Notional", "Account", "Outcome", "Reason")
_POOL_COLUMNS = ("Pool", "Requirement before", "With all eligible trades", "Collateral", "Shortfall")


@dataclass(frozen=True)
class Outcome:
    passed: Sequence[Decision]
    pending: Sequence[Decision]
    failed: Sequence[Decision]
    unvalued: Sequence[Trade]
    covers: Mapping[MarginPool, tuple[Cover, Cover]]

    def summary(self, verb: str) -> str:
        waiting = f" {len(self.unvalued):,} lack market data." if self.unvalued else ""
        counts = f"{len(self.pending):,} pending for margin and {len(self.failed):,} rejected"
        return f"{len(self.passed):,} {verb} novated, {counts}.{waiting}"

    def of(self, member_id: int) -> "Outcome":
        def own(decisions: Sequence[Decision]) -> list[Decision]:
            return [each for each in decisions if member_id in _members(each.trade)]

        return Outcome(
            own(self.passed),
            own(self.pending),
            own(self.failed),
            [each for each in self.unvalued if member_id in _members(each)],
            {pool: each for pool, each in self.covers.items() if pool.agreement.member_id == member_id},
        )

    @property
    def trades(self) -> list[Trade]:
        return [*(each.trade for each in (*self.passed, *self.pending, *self.failed)), *self.unvalued]


def by_member(trades: Iterable[Trade]) -> dict[int, list[Trade]]:
    grouped = defaultdict(list)
    for trade in trades:
        for member_id in _members(trade):
            grouped[member_id].append(trade)
    return grouped


def publish_preliminary(outcome: Outcome, day: date, due_time: time, now: datetime) -> None:
    words = ("Would be novated", "Would be pending for margin", "Would be rejected")
    _publish(PRELIMINARY, outcome, "would be", words, day, due_time, now)


def publish_novation(outcome: Outcome, day: date, due_time: time, now: datetime) -> None:
    words = ("Novated", "Pending for margin", "Rejected")
    _publish(NOVATION, outcome, "backloaded and", words, day, due_time, now)


def publish_calls(calls: Sequence[MarginCall], day: date, now: datetime) -> None:
    called: defaultdict[int, list[MarginCall]] = defaultdict(list)
    for call in calls:
        called[call.assessment.pool.agreement.member_id].append(call)
    due_time = parameters_on(day).last_call
    for member_id, own in called.items():
        headline = "; ".join(f"{each.payment.money} called for {each.assessment.pool}" for each in own)
        sections = map(_call, own)
        publish(CALL, member_id, day=day, due_time=due_time, headline=headline, sections=sections, now=now)


def _call(call: MarginCall) -> Section:
    debit = (f"Called by direct debit {call.payment}", CALL.clause, call.payment.money)
    title = f"{call.assessment.pool}, with its pending trades"
    return Section(title, ("Item", "Clause", "Amount"), [*call.assessment.cover.lines(), debit])


def _publish(
    kind: Kind, whole: Outcome, verb: str, words: Sequence[str], day: date, due_time: time, now: datetime
) -> None:
    for member in Member.objects.filter(pk__in=by_member(whole.trades)):
        own = whole.of(member.pk)
        trades = [
            _decided(each, member, word)
            for decisions, word in zip((own.passed, own.pending, own.failed), words, strict=True)
            for each in decisions
        ]
        trades += [(*_facts(each), "", "Waits for market data", "") for each in own.unvalued]
        pools = [
            (pool.code, before.requirement.total, after.requirement.total, after.collateral, after.shortfall)
            for pool, (before, after) in own.covers.items()
        ]
        sections = [
            Section("Backloaded trades", _TRADE_COLUMNS, trades),
            Section("Margin", _POOL_COLUMNS, pools),
        ]
        short = [f"{code} is short by {shortfall}." for code, *_, shortfall in pools if shortfall]
        headline = " ".join([own.summary(verb), *short])
        publish(kind, member.pk, day=day, due_time=due_time, headline=headline, sections=sections, now=now)


def _decided(decision: Decision, member: Member, word: str) -> Sequence[Cell]:
    accounts = [leg.position.account.code for leg in decision.legs if leg.member == member]
    told = dict.fromkeys(each.told_to(member.code).message for each in decision.reasons)
    return *_facts(decision.trade), ", ".join(accounts), word, " ".join(told)


def _facts(trade: Trade) -> Sequence[Cell]:
    notional = Money(trade.base_amount or ZERO, trade.base_currency)
    return trade.trade_id, trade.trade_date, trade.get_product_display(), notional


def _members(trade: Trade) -> set[int]:
    return {each for each in (trade.buyer_id, trade.seller_id) if each}
