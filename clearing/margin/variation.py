"""The end of day's valuation: variation margin and price alignment (3.1.6, 4.1.6; 2.2.1 (5) of 2024)."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from datetime import date, datetime, time
from decimal import Decimal

from django.db import transaction
from django.db.models import F, Q, QuerySet

from backoffice.db.bulk import copy_rows
from backoffice.rules.in_force import calendars
from clearing.ledger import places
from clearing.ledger.causes import cause
from clearing.ledger.posting import post
from clearing.margin import daily_cash, risk
from clearing.margin.models import Mark, PoolVariation, Valuation
from clearing.market.fixes import fixed
from clearing.market.models import Fix, Snapshot
from clearing.market.snapshots import after_switches, market_of, snapshot_at
from clearing.payments.locks import lock_cash
from clearing.trades.fixing import SWAPS, fix_swaps
from clearing.trades.levels import LevelSource
from clearing.trades.models import CashFlow, Contract, Transaction
from members.models import MarginPool
from members.pools import lock_pools
from rulebook.errors import MissingMarketData
from rulebook.flows import Flow
from rulebook.frankfurt import moment
from rulebook.margin import Group
from rulebook.money import ZERO, Money
from rulebook.segments import Segment
from rulebook.swaps.valuation import Valuer
from rulebook.variation import RateClose, Variation, daily_variation

VARIATION_MARGIN = cause("variation-margin", "Variation margin", "3.1.6 (2)")
PRICE_ALIGNMENT = cause("price-alignment", "Price alignment interest", "3.1.6 (3)")

# A transaction's flows, the value of its rungs, and its last mark and interest base.
Formula = Callable[[Sequence[Flow], float, Decimal, Decimal], Variation]

_SWAPS_AT_ONCE = 2000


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
        for total in _value(segment, snapshot, valuer, pools)
    ]
    if group is Group.CURRENCY:
        for total in totals:
            _post_in_cls(total, now)
    else:
        daily_cash.instruct(snapshot.day, totals, now)
    risk.forget([pool.pk for pool in pools])
    marked = f"{sum(total.transactions for total in totals):,} transactions were marked."
    return f"{marked} {resolved:,} swaps had a fixing or a payment." if resolved else marked


def _value(
    segment: Segment, snapshot: Snapshot, valuer: Valuer, pools: list[MarginPool]
) -> list[PoolVariation]:
    day = snapshot.day
    # A transaction is marked once more on its last day, which takes its mark back to nothing.
    live = Transaction.objects.filter(novated_on__lte=day, maturity__gte=day, **segment.columns)
    if not (segment.pair or live.exists()):
        return []
    previous = Valuation.objects.filter(day__lt=day, **segment.columns).first()
    settles_on = segment.instructed_through(day, valuer.calendars)
    valuation = Valuation.objects.create(day=day, settles_on=settles_on, snapshot=snapshot, **segment.columns)
    values, formula = _values_of_swaps(segment, live, valuer), _formula(valuation, valuer)
    marked = (_mark(pool, live.filter(pool=pool), valuation, previous, values, formula) for pool in pools)
    return [total for total in marked if total]


def _formula(valuation: Valuation, valuer: Valuer) -> Formula:
    if pair := valuation.segment.pair:
        return lambda flows, later, mark, _: daily_variation(
            flows, pair, previous_mark=mark, market=valuer.market, next_day=valuation.settles_on, later=later
        )
    close = RateClose(valuation.segment, valuer.market, valuer.calendars)
    return lambda flows, later, mark, base: close.variation(
        flows, later, previous_mark=mark, previous_base=base
    )


def _values_of_swaps(segment: Segment, live: QuerySet[Transaction], valuer: Valuer) -> dict[int, float]:
    """Each contract's stored rungs, to the buyer. Thousands are valued in one pass, and none is resolved."""
    swaps = SWAPS.filter(pays_on__isnull=False, pk__in=live.filter(ended_on=None).values("contract"))
    ids = list(swaps.values_list("pk", flat=True))
    values: dict[int, float] = {}
    for start in range(0, len(ids), _SWAPS_AT_ONCE):
        batch = Contract.objects.filter(pk__in=ids[start : start + _SWAPS_AT_ONCE])
        keys, stored = zip(*batch.values_list("pk", "stored_rungs"), strict=True)
        values |= dict(zip(keys, valuer.value_apart(stored, segment)[:, 0].tolist(), strict=True))
    return values


def _mark(
    pool: MarginPool,
    live: QuerySet[Transaction],
    valuation: Valuation,
    previous: Valuation | None,
    values: dict[int, float],
    formula: Formula,
) -> PoolVariation | None:
    held = list(live.values_list("pk", "contract", "side", "settled_to_market"))
    if not held:
        return None
    flows: defaultdict[int, list[Flow]] = defaultdict(list)
    still_running = set(live.filter(ended_on=None, maturity__gt=valuation.day).values_list("pk", flat=True))
    # An ended transaction is marked for the payments that it keeps, as its other side is. No price is marked.
    coming = CashFlow.objects.filter(
        Q(transaction__ended_on=None) | Q(day__lte=F("transaction__maturity")),
        transaction__in=live.filter(maturity__gt=valuation.day),
        day__gt=valuation.day,
    ).exclude(kind=CashFlow.Kind.PRICE)
    for key, day, currency, amount in coming.values_list("transaction", "day", "currency", "amount"):
        flows[key].append(Flow(day, currency, amount))
    earlier = Mark.objects.filter(valuation=previous.pk if previous else 0, transaction__in=live).order_by()
    last = {row[0]: row[1:] for row in earlier.values_list("transaction", "mark", "interest_base")}
    marks, settled = {}, ZERO
    for key, contract_id, side, settled_to_market in held:
        later = values.get(contract_id, 0.0) if key in still_running else 0.0
        later = later if side == Transaction.Side.BUY else -later
        marks[key] = formula(flows.get(key, ()), later, *last.get(key, (ZERO, ZERO)))
        settled += marks[key].variation_margin if settled_to_market else ZERO
    copy_rows(
        Mark,
        ["valuation_id", "transaction_id", *Variation._fields],
        ((valuation.pk, key, *figures) for key, figures in marks.items()),
    )
    sums = Variation(*(sum(column, ZERO) for column in zip(*marks.values(), strict=True)))
    return PoolVariation.objects.create(
        valuation=valuation, pool=pool, transactions=len(marks), settled_to_market=settled, **sums._asdict()
    )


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
