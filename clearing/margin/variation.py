"""The end of day's valuation: variation margin and price alignment interest (3.1.6)."""

from collections import defaultdict
from datetime import date, datetime

from backoffice.db.bulk import copy_rows
from backoffice.rules.in_force import calendars
from clearing.ledger import places
from clearing.ledger.causes import cause
from clearing.ledger.posting import post
from clearing.margin import risk
from clearing.margin.models import Mark, PoolVariation, Valuation
from clearing.market.fixes import fixed
from clearing.market.models import Fix
from clearing.market.snapshots import market_of
from clearing.payments.locks import lock_cash
from clearing.trades.models import CashFlow, Transaction
from members.models import MarginPool
from members.pools import lock_pools
from rulebook.currencies import Pair
from rulebook.flows import Flow
from rulebook.market import Market
from rulebook.money import ZERO, Money
from rulebook.variation import Variation, daily_variation

VARIATION_MARGIN = cause("variation-margin", "Variation margin", "3.1.6 (2)")
PRICE_ALIGNMENT = cause("price-alignment", "Price alignment interest", "3.1.6 (3)")


def value_book(day: date, now: datetime) -> str:
    """Mark every transaction whose pair has a business day, and post what settles on the next one."""
    lock_cash()
    pools = lock_pools()
    snapshot = fixed(Fix.Kind.CLOSE, day)
    market, marked = market_of(snapshot), 0
    for pair in Pair:
        calendar = calendars().pair(pair)
        if not calendar.is_open(day):
            continue
        previous = Valuation.objects.filter(pair=pair, day__lt=day).first()
        valuation = Valuation.objects.create(
            pair=pair, day=day, settles_on=calendar.next(day), snapshot=snapshot
        )
        for pool in pools:
            if marks := _marks(pool, valuation, previous, market):
                _record(pool, valuation, marks, now)
                marked += len(marks)
    risk.forget([pool.pk for pool in pools])
    return f"{marked:,} transactions were marked."


def _marks(
    pool: MarginPool, valuation: Valuation, previous: Valuation | None, market: Market
) -> dict[int, Variation]:
    # A transaction is marked once more on the day that it matures, which takes its mark back to nothing.
    live = Transaction.objects.filter(
        pool=pool, pair=valuation.pair, novated_on__lte=valuation.day, maturity__gte=valuation.day
    )
    flows: defaultdict[int, list[Flow]] = defaultdict(list)
    rows = CashFlow.objects.filter(transaction__in=live).values_list(
        "transaction", "day", "currency", "amount"
    )
    for transaction_id, day, currency, amount in rows:
        flows[transaction_id].append(Flow(day, currency, amount))
    earlier = (
        Mark.objects.filter(valuation=previous, transaction__in=live) if previous else Mark.objects.none()
    )
    previous_marks = dict(earlier.values_list("transaction", "mark").order_by())
    return {
        transaction_id: daily_variation(
            own,
            Pair(valuation.pair),
            previous_mark=previous_marks.get(transaction_id, ZERO),
            market=market,
            next_day=valuation.settles_on,
        )
        for transaction_id, own in flows.items()
    }


def _record(pool: MarginPool, valuation: Valuation, marks: dict[int, Variation], now: datetime) -> None:
    copy_rows(
        Mark,
        ["valuation_id", "transaction_id", *Variation._fields],
        ((valuation.pk, transaction_id, *figures) for transaction_id, figures in marks.items()),
    )
    sums = Variation(*(sum(column, ZERO) for column in zip(*marks.values(), strict=True)))
    total = PoolVariation.objects.create(
        valuation=valuation, pool=pool, transactions=len(marks), **sums._asdict()
    )
    for why, amount in ((VARIATION_MARGIN, sums.variation_margin), (PRICE_ALIGNMENT, sums.interest)):
        post(
            why,
            Money(amount, "USD"),
            debit=places.clearing(valuation.settles_on),
            credit=places.settlement(pool.agreement.member_id, valuation.settles_on),
            source=total,
            value_date=valuation.settles_on,
            pair=valuation.pair,
            now=now,
        )
