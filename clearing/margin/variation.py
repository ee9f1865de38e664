"""The end of day's valuation: variation margin and price alignment (3.1.6, 4.1.6; 2.2.1 (5) of 2024)."""

from datetime import date, datetime, time

from django.db import transaction

from backoffice.rules.in_force import calendars
from clearing.ledger import places
from clearing.ledger.causes import cause
from clearing.ledger.posting import post
from clearing.margin import daily_cash, risk
from clearing.margin.marking import mark_segment
from clearing.margin.models import PoolVariation
from clearing.market.fixes import fixed
from clearing.market.models import Fix, Snapshot
from clearing.market.snapshots import after_switches, market_of, snapshot_at
from clearing.payments.locks import lock_cash
from clearing.trades.fixing import SWAPS, fix_swaps
from clearing.trades.levels import LevelSource
from members.models import MarginPool
from members.pools import lock_pools
from rulebook.errors import MissingMarketData
from rulebook.frankfurt import moment
from rulebook.margin import Group
from rulebook.money import Money
from rulebook.segments import Segment
from rulebook.swaps.valuation import Valuer

VARIATION_MARGIN = cause("variation-margin", "Variation margin", "3.1.6 (2)")
PRICE_ALIGNMENT = cause("price-alignment", "Price alignment interest", "3.1.6 (3)")


def close_currency_products(day: date, now: datetime) -> str:
    return _close(Group.CURRENCY, day, now)


def close_rate_swaps(day: date, now: datetime) -> str:
    if not SWAPS.filter(pair="").exists():
        return "There is no rate swap."
    return _close(Group.INTEREST_RATE, day, now)


def _close(group: Group, day: date, now: datetime) -> str:
    """A close can be taken without the curves that only swaps need. Then they take the day's last values."""
    lock_cash()
    pools = lock_pools()
    try:
        with transaction.atomic():
            return _close_on(after_switches(fixed(Fix.Kind.CLOSE, day)), group, pools, now)
    except MissingMarketData:
        return _close_on(snapshot_at(min(now, moment(day, time.max))), group, pools, now)


def _close_on(snapshot: Snapshot, group: Group, pools: list[MarginPool], now: datetime) -> str:
    """Fix, then mark each segment that has a business day, and post what that instructs."""
    valuer = Valuer(market_of(snapshot), calendars())
    resolved = fix_swaps(group, snapshot, LevelSource(valuer.market, valuer.calendars), now)
    totals = [
        total
        for segment in Segment.in_group(group)
        if segment.calendar(valuer.calendars).is_open(snapshot.day)
        for total in mark_segment(segment, snapshot, valuer, pools)
    ]
    if group is Group.CURRENCY:
        for total in totals:
            _post_in_cls(total, now)
    else:
        daily_cash.instruct(snapshot.day, totals, now)
    risk.forget([pool.pk for pool in pools])
    marked = f"{sum(total.transactions for total in totals):,} transactions were marked."
    return f"{marked} {resolved:,} swaps had a fixing or a payment." if resolved else marked


def _post_in_cls(total: PoolVariation, now: datetime) -> None:
    valuation = total.valuation
    for why, amount in ((VARIATION_MARGIN, total.variation_margin), (PRICE_ALIGNMENT, total.interest)):
        post(
            why,
            Money(amount, "USD"),
            debit=places.clearing(valuation.settles_on),
            credit=places.settlement(total.pool.agreement.member_id, valuation.settles_on),
            source=total,
            value_date=valuation.settles_on,
            pair=valuation.pair,
            now=now,
        )
