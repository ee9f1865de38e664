"""The coming days' largest payments, set against what the house could step in with (3.3.3)."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal

from backoffice.db.reading import one_moment
from backoffice.rules.in_force import calendars
from clearing.ledger.balances import postings, totals
from clearing.ledger.models import Kind
from clearing.margin.variation import VARIATION_MARGIN
from clearing.market.models import Snapshot
from clearing.market.snapshots import market_of, snapshot_at
from members.models import Member, NostroNomination
from rulebook.currencies import CLS_CURRENCIES, Pair, governing_pair
from rulebook.liquidity import Liquidity, Strain
from rulebook.money import Money
from settlement.funds import funds_for
from settlement.headroom import Forecast
from settlement.lines import free_lines_on
from settlement.models import Cycle, Failure
from settlement.positions import positions

DAYS_AHEAD = 10

Payments = dict[str, dict[str, Decimal]]


@dataclass(frozen=True, slots=True)
class LiquidityDay:
    day: date
    currency: str
    payers: Strain
    bank: Strain

    @property
    def tighter(self) -> Strain:
        return min(self.payers, self.bank, key=lambda strain: strain.resources - strain.unpaid)

    @property
    def shortfall(self) -> Money:
        return self.tighter.shortfall


def liquidity_outlook(now: datetime) -> tuple[Snapshot, list[LiquidityDay]]:
    """Each currency on each of the coming settlement days, and today while its cut-off is still to come."""
    snapshot = snapshot_at(now)
    with one_moment():
        return snapshot, list(_days(snapshot))


def _days(snapshot: Snapshot) -> Iterator[LiquidityDay]:
    today, days, members = snapshot.day, calendars(), list(Member.objects.all())
    settling = days.pair(Pair.EURUSD)
    last = settling.shift(today, DAYS_AHEAD)
    issued = {each.day: each for each in Cycle.objects.filter(day__gte=today, status=Cycle.Status.COLLECTING)}
    first = today if today in issued else settling.next(today)
    forecast = Forecast([member.pk for member in members], last, market_of(snapshot), days)
    # What is lent to a late member, or drawn on a line, is not counted on until it is back.
    funds = funds_for(issued.get(first) or Cycle(day=first))
    late = list(Failure.objects.open().values_list("member", flat=True))
    for day in settling.open_days(first, last):
        payments = _instructed(day) if day in issued else _projected(day, members, forecast)
        lines = free_lines_on(day, without=late)
        banks = list(NostroNomination.objects.on(day).values_list("currency", "member__code", "bank__code"))
        for currency in CLS_CURRENCIES:
            if days.pair(governing_pair(currency)).is_open(day):
                liquidity = Liquidity(
                    payments[currency],
                    lines[currency],
                    {member: bank for each, member, bank in banks if each == currency},
                    Money(funds[currency].own, currency),
                )
                yield LiquidityDay(day, currency, liquidity.two_largest_payers(), liquidity.largest_bank())


def _instructed(day: date) -> Payments:
    due = positions(day)
    return {
        currency: {each.member.code: each.to_pay.amount for each in due if each.currency == currency}
        for currency in CLS_CURRENCIES
    }


def _projected(day: date, members: list[Member], forecast: Forecast) -> Payments:
    """With far legs and amounts that were rolled over or deferred. Variation margin is in the forecast."""
    posted = postings(Kind.SETTLEMENT).filter(due=day).exclude(entry__cause=VARIATION_MARGIN.name)
    others = totals(posted, "member", "currency")
    return {
        currency: {
            member.code: forecast.projection(member.pk, currency, day).obligation.amount
            + others[member.pk, currency]
            for member in members
        }
        for currency in CLS_CURRENCIES
    }
