"""Hedges. The house's side joins the defaulter's own portfolio, and is closed out with it."""

from collections.abc import Mapping
from datetime import datetime
from fractions import Fraction

from backoffice.rules.in_force import calendars, parameters_on
from clearing.defaults.cases import book
from clearing.defaults.measures import allocating, kinds, passing
from clearing.defaults.measures.ordering import Lot, Order
from clearing.defaults.models import Case
from clearing.lifecycle.cessation.criteria import CeasedIndices
from clearing.lifecycle.kinds import Amount, Plan, Strand
from clearing.novation.changes import objections
from clearing.novation.positions import Position, Side
from clearing.trades.readers import record_from_fields
from members.models import Member
from rulebook.contracts import ClearedTerms, anonymous, buyer_of
from rulebook.criteria import judge
from rulebook.errors import Refused
from rulebook.events.parts import notional_of
from rulebook.frankfurt import day_of
from rulebook.money import Money
from rulebook.segments import Segment
from rulebook.swaps.settling import last_bilateral_day
from rulebook.trades import FxTerms, OtherTerms, Product

# The parties in a hedge's ticket.
PORTFOLIO, OTHER = "PORTFOLIO", "OTHER"

_PRICE = "Hedging price"


def position_from(ticket: Mapping[str, object], case: Case, now: datetime) -> tuple[Position, Product]:
    """The portfolio's side of a trade that could be cleared today."""
    today = day_of(now)
    record = record_from_fields({"trade_id": "HEDGE", "trade_date": today, **ticket})
    verdict, terms = judge(record, today, calendars(), parameters_on(today)), record.terms
    if verdict.reasons or isinstance(terms, OtherTerms):
        raise Refused(" ".join(reason.message for reason in verdict.reasons))
    CeasedIndices().check(terms, calendars())
    side = Side.BUY if buyer_of(terms) == PORTFOLIO else Side.SELL
    bilateral = None if isinstance(terms, FxTerms) else last_bilateral_day(terms, today, calendars())
    account = passing.own_account(case.member)
    return Position(account, anonymous(terms), side, bilateral_until=bilateral), verdict.product


def lot_for(position: Position, case: Case, now: datetime) -> Lot:
    lot = Lot(case, book.Unit(Segment.of(position.terms)), now)
    lot.check_free()
    return lot


def agreed(lot: Lot, position: Position, product: Product, member: Member) -> Order:
    """It is dealt at its rate, so nothing is paid for it."""
    parts = _other_sides(lot, position, {passing.own_account(member): Fraction(1)})
    order = Order(kinds.Hedge, lot, Plan([Strand(starting=[position, *parts])]))
    check_taker(order, member, [(position.terms, product)])
    return order


def allocated(lot: Lot, position: Position, product: Product) -> Order:
    """Each member pays what its part is worth, so the rate favours nobody (7.5.4.2 (1) (d))."""
    allocating.check_auctioned(lot)
    shares = allocating.for_hedge(lot, notional_of(position.terms).amount, product)
    parts, prices = _other_sides(lot, position, shares), lot.prices
    cash = [Amount(each, -prices.of(prices.appraiser.holding(each)), _PRICE) for each in parts]
    total = sum((each.money for each in cash), Money.zero(lot.unit.currency))
    plan = Plan([Strand(starting=[position, *parts])], [*cash, Amount(position, -total, _PRICE)])
    return Order(kinds.AllocatedHedge, lot, plan)


def check_taker(order: Order, member: Member, taken: list[tuple[ClearedTerms, Product]]) -> None:
    """A member that deals of its own will must pass as for any new trade."""
    now = order.lot.now
    standing = passing.standing_of([member], now)
    reasons = [reason for terms, product in taken for reason in standing.objections(member, terms, product)]
    if not reasons:
        found = objections(order.plan.change, now, reducing_passes=True)
        reasons = [each for each in found if each.member == member.code]
    if reasons:
        raise Refused(" ".join(dict.fromkeys(each.message for each in reasons)))


def _other_sides(lot: Lot, position: Position, shares: passing.Shares) -> list[Position]:
    standing = passing.standing_of([account.pool.member for account in shares], lot.now)
    parts, _ = passing.divided(position.mirrored(position.account), shares, standing)
    return [part for part, _ in parts]
