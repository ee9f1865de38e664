"""A holiday that is declared after payments were booked for it."""

from datetime import date, datetime

from backoffice.notices.notifying import notify
from backoffice.rules.in_force import calendars
from backoffice.rules.models import ClosingDay
from clearing.ledger.balances import postings, totals
from clearing.ledger.models import Kind
from clearing.ledger.places import Place
from clearing.ledger.posting import post
from clearing.margin import risk
from clearing.margin.postponing import postpone_book
from clearing.margin.windows import clearing_members
from clearing.payments.locks import lock_cash
from members.pools import lock_pools
from rulebook.currencies import Pair, governing_pair
from rulebook.frankfurt import day_of
from rulebook.money import Money
from settlement import causes, instructions
from settlement.incidents.rolling_over import governing
from settlement.models import Cycle, Drawing, RollOver


def add_closing_day(centre: str, day: date, now: datetime) -> ClosingDay:
    """Move all that can no longer settle on that day to the next business day of its pair."""
    lock_cash()
    pools = lock_pools()
    closing = ClosingDay.objects.create(centre=centre, day=day)
    days = calendars()
    moves = {pair: days.pair(pair).next(day) for pair in Pair if not days.pair(pair).is_open(day)}
    rate_lines = postpone_book(day, days, now)
    for pair, to in moves.items():
        for drawing in Drawing.objects.filter(far_day=day):
            if drawing.calendar_pair is pair:
                drawing.far_day = to
                drawing.save(update_fields=["far_day"])
    for rolled in RollOver.objects.filter(to=day):
        rolled.to = moves.get(governing(rolled.cycle), day)
        rolled.save(update_fields=["to"])
    risk.forget([pool.pk for pool in pools])

    if cycle := Cycle.objects.filter(day=day).first():
        instructions.post_trade_flows(cycle, now)
    _move_postings(closing, moves, now)
    if cycle:
        _reissue(cycle, now)
    lines = [f"{pair.label} payments due on {day} now settle on {to}." for pair, to in moves.items()]
    if lines := lines + rate_lines:
        for member in clearing_members(day_of(now)):
            notify(member.pk, str(closing), "\n".join(lines), now=now)
    return closing


def _move_postings(closing: ClosingDay, moves: dict[Pair, date], now: datetime) -> None:
    for kind in (Kind.SETTLEMENT, Kind.PREFUNDING, Kind.POSITION):
        due = totals(postings(kind).filter(due=closing.day), "member", "currency", "pair")
        for (member_id, currency, pair), debit in due.items():
            if to := moves.get(Pair(pair) if pair else governing_pair(currency)):
                post(
                    causes.POSTPONED,
                    Money(debit, currency),
                    debit=Place(kind, member_id, due=to),
                    credit=Place(kind, member_id, due=closing.day),
                    source=closing,
                    value_date=to,
                    pair=pair,
                    now=now,
                )


def _reissue(cycle: Cycle, now: datetime) -> None:
    instructions.bring_up_to_date(cycle, now)
    if calendars().pair(Pair.EURUSD).is_open(cycle.day):
        return
    cycle.status = Cycle.Status.CANCELLED
    cycle.save(update_fields=["status"])
    if not calendars().house.is_open(cycle.day):
        # That day's end of day, which would have issued the next cycle, is not going to run.
        instructions.issue_next(cycle.day, now)
