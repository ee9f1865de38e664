"""Judging trades against the members' state (1.2.3 (1)), one after another."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

from backoffice.rules.in_force import calendars, parameters_on
from clearing.margin.cover import MarginBook
from clearing.margin.pricing import Priced, Pricing
from clearing.novation.limits import COVERED, Effect, Limits
from clearing.novation.positions import Appraiser, Position, Side
from clearing.novation.standing import Placed, Standing
from clearing.trades.contracts import Draft
from clearing.trades.models import Trade
from members.models import MarginPool, Member
from rulebook.calendars import Calendars
from rulebook.contracts import ClearedTerms, anonymous
from rulebook.criteria import judge
from rulebook.errors import MissingMarketData
from rulebook.frankfurt import day_of
from rulebook.packages import fails_with_the_rest
from rulebook.reasons import Code, Reason, Verdict
from rulebook.swaps.settling import last_bilateral_day
from rulebook.swaps.terms import AnySwap
from rulebook.trades import FxTerms, Product, TradeRecord

SwapCriterion = Callable[[AnySwap, Calendars], Iterable[Reason]]

# Criteria for an otherwise eligible swap that apps further up add. Each is made once for a desk.
FURTHER_SWAP_CRITERIA: list[Callable[[], SwapCriterion]] = []


class CannotValue(MissingMarketData):
    """One swap lacks a curve or a fixing, which holds up no other trade."""


@dataclass(frozen=True, slots=True)
class Leg:
    """What one member would have with the house."""

    position: Position
    draft: Draft
    priced: Priced

    @property
    def member(self) -> Member:
        return self.position.pool.member

    @property
    def effect(self) -> Effect:
        return self.position.pool, self.priced


@dataclass(frozen=True, slots=True)
class Decision:
    trade: Trade
    record: TradeRecord
    product: Product
    reasons: list[Reason]
    legs: list[Leg]


# It is given a trade with a client's side that has failed nothing so far, and those that have passed.
AccountCriterion = Callable[[Decision, Sequence[Decision]], Iterable[Reason]]

# Criteria of what the accounts hold already. Apps further up add them, and each is made once for a desk.
FURTHER_ACCOUNT_CRITERIA: list[Callable[[datetime], AccountCriterion]] = []


class Desk:
    """Reads some members' state once, given all their pools. Each trade that passes counts for the next.

    Deciding writes nothing. Whoever is going to book the decisions and `store` has locked the pools.
    """

    def __init__(self, pools: Sequence[MarginPool], now: datetime, pricing: Pricing | None = None) -> None:
        self._pools, self._pricing = pools, pricing
        self._now, self._day = now, day_of(now)
        self._calendars, self._parameters = calendars(), parameters_on(self._day)
        self._standing = Standing(pools, now)
        self._accepted = False
        self._passed: list[Decision] = []
        self._account_criteria = [make(now) for make in FURTHER_ACCOUNT_CRITERIA]

    def decide(self, trade: Trade, record: TradeRecord) -> Decision:
        decision = self.examine(trade, record)
        self.conclude([decision])
        return decision

    def conclude(self, decisions: Sequence[Decision]) -> None:
        """Judge an examined trade, or a package net, by margin and maximum amounts. All pass or none."""
        effects = [leg.effect for decision in decisions for leg in decision.legs]
        # The net of only some of a package's trades would be a false figure.
        if all(decision.legs for decision in decisions):
            try:
                objections = self.limits.objections(effects)
            except ArithmeticError:
                objections = []
                for decision in decisions:
                    _too_large(decision)
            for decision in decisions:
                members = {leg.member.code for leg in decision.legs}
                decision.reasons.extend(each for each in objections if each.member in members)
        if not fail_as_one(decisions):
            self.accept(effects)
            self._passed += decisions

    def examine(self, trade: Trade, record: TradeRecord) -> Decision:
        """By every criterion but margin and maximum amounts, which `limits` can judge for several at once."""
        verdict = self._judge(record)
        placed, reasons = self._standing.judge(trade, record, verdict.product)
        decision = Decision(trade, record, verdict.product, [*reasons, *verdict.reasons], [])
        if placed and (terms := _valuable(record, verdict)):
            try:
                decision.legs.extend(self._legs(terms, placed, decision))
            except ArithmeticError:
                return _too_large(decision)
        if not (decision.reasons or all(each.pool.agreement.is_own for each in placed.values())):
            decision.reasons.extend(
                each for failures in self._account_criteria for each in failures(decision, self._passed)
            )
        return decision

    def accept(self, effects: Sequence[Effect]) -> None:
        self._accepted = True
        self.limits.accept(effects)

    def store(self) -> None:
        if self._accepted:
            self.limits.store()

    # Market data is read only once a trade needs it, so a product that is not cleared is rejected without.
    @cached_property
    def limits(self) -> Limits:
        return Limits(self._pools, self._appraiser.pricing)

    @property
    def book(self) -> MarginBook:
        return self.limits.book

    @cached_property
    def _appraiser(self) -> Appraiser:
        pricing = self._pricing or Pricing.under(self._parameters, self._calendars, self._now)
        return Appraiser(pricing, self._now)

    @cached_property
    def _further_criteria(self) -> list[SwapCriterion]:
        return [make() for make in FURTHER_SWAP_CRITERIA]

    def _judge(self, record: TradeRecord) -> Verdict:
        verdict, terms = judge(record, self._day, self._calendars, self._parameters), record.terms
        if not (verdict.eligible and isinstance(terms, AnySwap)):
            return verdict
        reasons = (each for failures in self._further_criteria for each in failures(terms, self._calendars))
        return Verdict(verdict.product, tuple(reasons))

    def _legs(self, terms: ClearedTerms, placed: Placed, decision: Decision) -> list[Leg]:
        appraiser, terms = self._appraiser, anonymous(terms)
        bilateral = (
            None if isinstance(terms, FxTerms) else last_bilateral_day(terms, self._day, self._calendars)
        )
        try:
            draft = appraiser.new_draft(terms, bilateral)
            priced = appraiser.pricing.price(draft.holding)
        except MissingMarketData as missing:
            if isinstance(terms, FxTerms):
                raise
            if decision.reasons:
                return []
            raise CannotValue(f"{decision.trade}: {missing}") from missing
        if draft.maturity is None:
            decision.reasons.append(
                Reason(Code.MINIMUM_TERM, "2.2.1 (3)", "No payment is left for the house.")
            )
            return []
        draft.contract.product = decision.product
        legs = []
        for side, account in placed.items():
            settled = decision.record.settled_to_market or self._standing.settles_to_market(
                account.pool.member
            )
            position = Position(account, terms, side, settled, bilateral)
            legs.append(Leg(position, draft, priced if side == Side.BUY else -priced))
        return legs


def fail_as_one(decisions: Sequence[Decision]) -> bool:
    """Whether any has failed, in which case the rest of its package now has too."""
    if not any(decision.reasons for decision in decisions):
        return False
    for decision in decisions:
        if decision.record.package and not decision.reasons:
            decision.reasons.append(fails_with_the_rest(decision.record.package))
    return True


def _valuable(record: TradeRecord, verdict: Verdict) -> ClearedTerms | None:
    """A swap that is not eligible may have no schedule. FX can be valued as long as its pair is cleared."""
    terms = record.terms
    if isinstance(terms, FxTerms):
        in_pair = all(each.amount.currency in terms.near.currencies for each in terms.payments)
        return terms if terms.pair and in_pair and not terms.non_deliverable else None
    return terms if isinstance(terms, AnySwap) and verdict.eligible else None


def _too_large(decision: Decision) -> Decision:
    decision.legs.clear()
    decision.reasons.append(Reason(Code.MARGIN, COVERED, "The trade's risk is too large to be worked out."))
    return decision
