"""Marking each transaction of a segment at a close, and adding the marks up by pool."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from datetime import date
from decimal import Decimal
from itertools import islice
from operator import add
from typing import Any, NamedTuple

from django.db.models import QuerySet

from backoffice.db.bulk import copy_rows
from backoffice.db.compiled import compiled
from clearing.margin.models import Mark, PoolVariation, Valuation
from clearing.market.models import Snapshot
from clearing.trades.fixing import SWAPS
from clearing.trades.models import CashFlow, Transaction
from members.models import MarginPool
from rulebook.flows import Flow
from rulebook.money import ZERO
from rulebook.segments import Segment
from rulebook.swaps.valuation import Valuer
from rulebook.variation import RateClose, Variation, daily_variation

# A transaction's flows, the value of its rungs, and its last mark and interest base.
Formula = Callable[[Sequence[Flow], float, Decimal, Decimal], Variation]

# In the order of their ids, which is how their flows and marks lie in the tables.
_AT_ONCE = 4000


class Held(NamedTuple):
    pk: int
    pool: int
    contract: int
    side: str
    settled_to_market: bool
    maturity: date
    ended_on: date | None


def mark_segment(
    segment: Segment, snapshot: Snapshot, valuer: Valuer, pools: Sequence[MarginPool]
) -> list[PoolVariation]:
    day = snapshot.day
    # A transaction is marked once more on its last day, which takes its mark back to nothing.
    live = Transaction.objects.filter(novated_on__lte=day, maturity__gte=day, **segment.columns)
    if not (segment.pair or live.exists()):
        return []
    previous = Valuation.objects.filter(day__lt=day, **segment.columns).first()
    settles_on = segment.instructed_through(day, valuer.calendars)
    valuation = Valuation.objects.create(day=day, settles_on=settles_on, snapshot=snapshot, **segment.columns)

    columns = ("transactions", "settled_to_market", *Variation._fields)
    sums: defaultdict[int, list[Decimal]] = defaultdict(lambda: [ZERO] * len(columns))
    for batch in _batches(live):
        for held, figures in zip(batch, _mark(batch, valuation, previous, valuer), strict=True):
            settled = figures.variation_margin if held.settled_to_market else ZERO
            sums[held.pool] = list(map(add, sums[held.pool], (1, settled, *figures)))
    return PoolVariation.objects.bulk_create(
        PoolVariation(
            valuation=valuation,
            pool=pool,
            transactions=int(sums[pool.pk][0]),
            **dict(zip(columns[1:], sums[pool.pk][1:], strict=True)),
        )
        for pool in pools
        if pool.pk in sums
    )


def _batches(live: QuerySet[Transaction]) -> Iterator[list[Held]]:
    rows = map(Held._make, live.order_by("pk").values_list(*Held._fields).iterator(_AT_ONCE))
    while batch := list(islice(rows, _AT_ONCE)):
        yield batch


def _mark(
    batch: list[Held], valuation: Valuation, previous: Valuation | None, valuer: Valuer
) -> list[Variation]:
    to_come = {each.pk: each for each in batch if each.maturity > valuation.day}
    flows: defaultdict[int, list[Flow]] = defaultdict(list)
    for key, day, currency, amount in _flows_after(to_come, valuation.day):
        # An ended transaction is marked for the payments that it keeps, as its other side is.
        if not to_come[key].ended_on or day <= to_come[key].maturity:
            flows[key].append(Flow(day, currency, amount))
    later = _values_of_rungs([each for each in to_come.values() if not each.ended_on], valuation, valuer)
    earlier = _marks_in(previous.pk, [each.pk for each in batch]) if previous else []
    last = {key: (mark, base) for key, mark, base in earlier}

    formula = _formula(valuation, valuer)
    marks = [
        formula(flows.get(each.pk, ()), later.get(each.pk, 0.0), *last.get(each.pk, (ZERO, ZERO)))
        for each in batch
    ]
    copy_rows(
        Mark,
        ["valuation_id", "transaction_id", *Variation._fields],
        ((valuation.pk, held.pk, *figures) for held, figures in zip(batch, marks, strict=True)),
    )
    return marks


def _formula(valuation: Valuation, valuer: Valuer) -> Formula:
    if pair := valuation.segment.pair:
        return lambda flows, later, mark, _: daily_variation(
            flows, pair, previous_mark=mark, market=valuer.market, next_day=valuation.settles_on, later=later
        )
    close = RateClose(valuation.segment, valuer.market, valuer.calendars)
    return lambda flows, later, mark, base: close.variation(
        flows, later, previous_mark=mark, previous_base=base
    )


def _values_of_rungs(running: list[Held], valuation: Valuation, valuer: Valuer) -> dict[int, float]:
    """By transaction. Thousands of swaps are valued in one pass, and none is resolved."""
    stored = dict(_stored_rungs({each.contract for each in running}))
    if not stored:
        return {}
    found = valuer.value_apart(list(map(bytes, stored.values())), valuation.segment)[:, 0].tolist()
    values = dict(zip(stored, found, strict=True))
    return {
        each.pk: values[each.contract] * (1 if each.side == Transaction.Side.BUY else -1)
        for each in running
        if each.contract in values
    }


@compiled
def _flows_after(keys: dict[int, Held], day: date) -> QuerySet[CashFlow, Any]:
    """No price is marked."""
    coming = CashFlow.objects.filter(transaction__in=keys, day__gt=day).exclude(kind=CashFlow.Kind.PRICE)
    return coming.values_list("transaction", "day", "currency", "amount")


@compiled
def _marks_in(valuation_id: int, keys: list[int]) -> QuerySet[Mark, Any]:
    marks = Mark.objects.filter(valuation=valuation_id, transaction__in=keys).order_by()
    return marks.values_list("transaction", "mark", "interest_base")


_stored_rungs = compiled(
    lambda keys: SWAPS.filter(pk__in=keys, pays_on__isnull=False).values_list("pk", "stored_rungs")
)
