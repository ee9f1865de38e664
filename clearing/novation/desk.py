"""Judging trades against the members' state (1.2.3 (1)), one after another."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

from backoffice.rules.in_force import calendars, parameters_on
from clearing.margin.cover import MarginBook
from clearing.margin.pricing import Pricing
from clearing.novation.parties import buyers_flows, mirrored
from clearing.novation.standing import Standing
from clearing.trades.models import Trade, Transaction
from clearing.trades.projections import Outlook
from members.accounts.resolving import Accounts
from members.models import Licence, MarginPool, Member, TransactionAccount
from rulebook.criteria import judge
from rulebook.currencies import LIMITED_CURRENCIES, Pair
from rulebook.flows import Flow
from rulebook.frankfurt import day_of
from rulebook.margin import Risk
from rulebook.maximum_amounts import days_in_horizon
from rulebook.reasons import Code, Reason
from rulebook.swaps.terms import AnySwap
from rulebook.trades import FxTerms, Product, TradeRecord

_COVERED = "1.2.3 (1) 9"
_NO_SWAPS = Reason(Code.PRODUCT, "1.2.3 (1) 8", "The house does not novate rate or cross-currency swaps yet.")


@dataclass(frozen=True, slots=True)
class Leg:
    """What one member would have with the house."""

    side: Transaction.Side
    account: TransactionAccount
    pair: Pair
    flows: list[Flow]
    risk: Risk

    @property
    def member(self) -> Member:
        return self.account.pool.member


@dataclass(frozen=True, slots=True)
class Decision:
    trade: Trade
    record: TradeRecord
    product: Product
    reasons: list[Reason]
    legs: list[Leg]


class Desk:
    """Reads some members' state once, given all their pools. Each trade that passes counts for the next.

    Deciding writes nothing. Whoever is going to book the decisions and `store` has locked the pools.
    """

    def __init__(self, pools: Sequence[MarginPool], now: datetime, pricing: Pricing | None = None) -> None:
        self._pools, self._pricing = pools, pricing
        self._member_ids = {pool.agreement.member_id for pool in pools}
        self._accounts = Accounts(pools, day_of(now))
        self._now, self._day = now, day_of(now)
        self._calendars, self._parameters = calendars(), parameters_on(self._day)
        self._standing = Standing(self._member_ids, now)
        self._horizon = {pair: days_in_horizon(self._day, pair, self._calendars) for pair in Pair}
        self._last_day = max(days[-1] for days in self._horizon.values())
        self._accepted = False

    def decide(self, trade: Trade, record: TradeRecord) -> Decision:
        verdict = judge(record, self._day, self._calendars, self._parameters)
        reasons = [*self._standing.objections(trade, record), *verdict.reasons]
        if isinstance(record.terms, AnySwap):
            reasons.append(_NO_SWAPS)
        try:
            legs = self._legs(trade, record)
            for leg in legs:
                reasons += [*self._margin(leg), *self._maximum_amounts(leg)]
        except ArithmeticError:
            legs = []
            reasons.append(Reason(Code.MARGIN, _COVERED, "The trade's risk is too large to be worked out."))
        if not reasons:
            self._accept(legs)
        return Decision(trade, record, verdict.product, reasons, legs)

    def store(self) -> None:
        if self._accepted:
            self.book.store()

    # Market data is read only once a trade needs it, so a product that is not cleared is rejected without.
    @cached_property
    def book(self) -> MarginBook:
        pricing = self._pricing or Pricing.under(self._parameters, self._calendars, self._now)
        return MarginBook(self._pools, pricing)

    @cached_property
    def _outlook(self) -> Outlook:
        return Outlook(self._member_ids, self._last_day, self.book.pricing.market, self._calendars)

    def _legs(self, trade: Trade, record: TradeRecord) -> list[Leg]:
        """The side of each party that is a member, if the trade can be valued at all."""
        terms = record.terms
        if not (isinstance(terms, FxTerms) and terms.pair and not terms.non_deliverable):
            return []
        flows = buyers_flows(terms)
        if trade.buyer == trade.seller or any(flow.currency not in terms.near.currencies for flow in flows):
            return []
        risk = Risk.of(flows, self.book.pricing.market, self.book.pricing.scenarios)
        both = (
            (Transaction.Side.BUY, trade.buyer, flows, risk),
            (Transaction.Side.SELL, trade.seller, mirrored(flows), -risk),
        )
        return [
            Leg(
                side,
                self._accounts.resolve(member, products=Licence.Products.CURRENCY),
                terms.pair,
                own_flows,
                own_risk,
            )
            for side, member, own_flows, own_risk in both
            if member
        ]

    def _margin(self, leg: Leg) -> Iterator[Reason]:
        pool = leg.account.pool
        required = self.book.requirement(pool, (leg.pair, leg.flows, leg.risk)).total
        collateral = self.book.collateral(pool)
        if required <= collateral:
            return
        if self._parameters.accept_risk_reducing_trades and required < self.book.requirement(pool).total:
            return
        message = f"{pool} would need {required} and has {collateral}. It must add {required - collateral}."
        yield Reason(Code.MARGIN, _COVERED, message, leg.member.code)

    def _maximum_amounts(self, leg: Leg) -> Iterator[Reason]:
        days, member = self._horizon[leg.pair], leg.member
        if all(flow.day > days[-1] for flow in leg.flows):
            return
        ladder = self._outlook.ladders[member.pk].plus(leg.pair, leg.flows)
        for currency in LIMITED_CURRENCIES:
            maximum = self._outlook.maximum_amounts.on(self._day, member.pk, currency)
            for day in days:
                after = self._outlook.projection(member.pk, currency, day, maximum=maximum, ladder=ladder)
                if not after.excess:
                    continue
                if after.excess > self._outlook.projection(member.pk, currency, day, maximum=maximum).excess:
                    message = (
                        f"{member} would owe {after.obligation} on {day}, above its maximum of {maximum}."
                    )
                    yield Reason(Code.MAXIMUM_AMOUNT, "1.2.3 (1) 11", message, member.code)

    def _accept(self, legs: list[Leg]) -> None:
        self._accepted = True
        for leg in legs:
            self.book.add(leg.account.pool, leg.pair, leg.flows, leg.risk)
            if near := [flow for flow in leg.flows if flow.day <= self._last_day]:
                self._outlook.ladders[leg.member.pk].add(leg.pair, near)
