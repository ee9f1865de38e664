"""The book, netted: projected payments for final amounts in CLS, and rungs for swaps."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from datetime import date, timedelta
from functools import cache
from itertools import groupby
from operator import itemgetter
from typing import Any

from django.db import connection
from django.db.models import QuerySet, Sum

from backoffice.db.bulk import insert_all
from backoffice.db.compiled import compiled
from clearing.trades.models import CashFlow, LadderPart, ProjectedPayment
from rulebook.calendars import ONE_DAY
from rulebook.currencies import Pair
from rulebook.flows import Flow, Ladder
from rulebook.holdings import Holding
from rulebook.margin import Group
from rulebook.segments import Segment
from rulebook.swaps.rungs import Rungs
from rulebook.swaps.valuation import Valuer

_ADD = """
    INSERT INTO trades_projectedpayment (pool_id, pair, day, currency, amount)
    SELECT * FROM unnest(%s::bigint[], %s::text[], %s::date[], %s::text[], %s::numeric[])
    ON CONFLICT (pool_id, day, pair, currency)
    DO UPDATE SET amount = trades_projectedpayment.amount + excluded.amount
"""
# Each novation looks at the payments of the coming weeks, so those are kept in a part of their own.
_NEAR = timedelta(days=45)


def add_to_ladders(additions: Mapping[int, Ladder]) -> None:
    """Add flows by pool id. The caller holds those pools' locks."""
    rows = [(pool_id, pair.value, *flow) for pool_id, ladder in additions.items() for pair, flow in ladder]
    if rows:
        with connection.cursor() as cursor:
            cursor.execute(_ADD, [list(column) for column in zip(*rows, strict=True)])


def add_rungs(additions: Mapping[tuple[int, Segment], Rungs]) -> None:
    """By pool id and segment. The caller holds those pools' locks."""
    insert_all(
        [
            LadderPart(pool_id=pool_id, first_day=net.days[0], rungs=bytes(net), **segment.columns)
            for (pool_id, segment), rungs in additions.items()
            if (net := rungs.netted())
        ]
    )


def merge_parts(group: Group, close: date) -> None:
    """The caller holds the locks of all pools."""
    parts = LadderPart.objects.filter(LadderPart.of_group(group))
    for pool_id, pair, currency in list(parts.values_list("pool", "pair", "currency").distinct()):
        own, key = parts.filter(pool=pool_id, pair=pair, currency=currency), Segment.stored(pair, currency)
        rungs = Rungs.read(*own.values_list("rungs", flat=True)).after(close)
        own.only("pk").delete()
        for part in (rungs.until(close + _NEAR), rungs.after(close + _NEAR)):
            add_rungs({(pool_id, key): part})


def pool_holdings(pool_ids: Collection[int], day: date) -> defaultdict[int, list[Holding]]:
    """All that falls due after a day, with one holding for each segment in which anything does."""
    flows: defaultdict[tuple[int, str, str], list[Flow]] = defaultdict(list)
    for pool_id, pair, due, currency, amount in _payments_by("pool")(pool_ids, day + ONE_DAY, date.max):
        if amount:
            flows[pool_id, pair, "USD"].append(Flow(due, currency, amount))
    instructed = CashFlow.objects.filter(transaction__pool__in=pool_ids, transaction__pair="", day__gt=day)
    sums = instructed.values_list("transaction__pool", "day", "currency").annotate(total=Sum("amount"))
    for pool_id, due, currency, amount in sums.exclude(total=0).order_by("day"):
        flows[pool_id, "", currency].append(Flow(due, currency, amount))
    rungs = {
        key: each.after(day).netted() for key, each in _rungs_of(LadderPart.objects.filter(pool__in=pool_ids))
    }

    found: defaultdict[int, list[Holding]] = defaultdict(list)
    for key in sorted({*flows, *rungs}):
        if holding := Holding(Segment.stored(*key[1:]), flows[key], rungs.get(key, Rungs())):
            found[key[0]].append(holding)
    return found


def _rungs_of(parts: QuerySet[LadderPart]) -> Iterator[tuple[tuple[int, str, str], Rungs]]:
    """By pool, pair and currency. A large book's parts do not all fit in memory."""
    rows = parts.order_by("pool_id", "pair", "currency", "pk").values_list(
        "pool", "pair", "currency", "rungs"
    )
    for key, own in groupby(rows.iterator(chunk_size=50), itemgetter(0, 1, 2)):
        yield key, Rungs.read(*(row[-1] for row in own))


def pool_ladders(
    pool_ids: Iterable[int], first: date, last: date, valuer: Valuer
) -> defaultdict[int, Ladder]:
    """Payments through CLS. Those of cross-currency swaps that are not yet final are as expected."""
    return _expected_ladders("pool", list(pool_ids), first, last, valuer)


def member_ladders(
    member_ids: Iterable[int], first: date, last: date, valuer: Valuer
) -> defaultdict[int, Ladder]:
    return _expected_ladders("pool__agreement__member", list(member_ids), first, last, valuer)


def _expected_ladders(
    owner: str, ids: list[int], first: date, last: date, valuer: Valuer
) -> defaultdict[int, Ladder]:
    ladders = _ladders(owner, ids, first, last)
    stored: defaultdict[tuple[int, str], list[bytes]] = defaultdict(list)
    for owner_id, pair, rungs in _parts_by(owner)(ids, last):
        stored[owner_id, pair].append(rungs)
    for (owner_id, pair), own in stored.items():
        coming = Rungs.read(*own).after(first - ONE_DAY).until(last).netted()
        ladders[owner_id].add(Pair(pair), valuer.expected_flows(coming))
    return ladders


def _ladders(owner: str, ids: Collection[int], first: date, last: date) -> defaultdict[int, Ladder]:
    ladders: defaultdict[int, Ladder] = defaultdict(Ladder)
    for owner_id, pair, day, currency, amount in _payments_by(owner)(ids, first, last):
        ladders[owner_id].add(Pair(pair), [Flow(day, currency, amount)])
    return ladders


@cache
def _parts_by(owner: str) -> Callable[[Collection[int], date], list[Any]]:
    parts = LadderPart.objects.filter(pair__in=Pair).values_list(owner, "pair", "rungs")
    return compiled(lambda ids, last: parts.filter(**{f"{owner}__in": ids}, first_day__lte=last))


@cache
def _payments_by(owner: str) -> Callable[[Collection[int], date, date], list[Any]]:
    payments = ProjectedPayment.objects.values_list(owner, "pair", "day", "currency", "amount")
    return compiled(
        lambda ids, first, last: payments.filter(**{f"{owner}__in": ids}, day__gte=first, day__lte=last)
    )
