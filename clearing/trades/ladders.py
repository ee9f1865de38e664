"""Projected payments: the book, netted."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import date

from django.db import connection

from clearing.trades.models import ProjectedPayment
from rulebook.currencies import Pair
from rulebook.flows import Flow, Ladder

_ADD = """
    INSERT INTO trades_projectedpayment (pool_id, pair, day, currency, amount)
    SELECT * FROM unnest(%s::bigint[], %s::text[], %s::date[], %s::text[], %s::numeric[])
    ON CONFLICT (pool_id, day, pair, currency)
    DO UPDATE SET amount = trades_projectedpayment.amount + excluded.amount
"""


def add_to_ladders(additions: Mapping[int, Ladder]) -> None:
    """Add flows by pool id. The caller holds those pools' locks."""
    rows = [(pool_id, pair.value, *flow) for pool_id, ladder in additions.items() for pair, flow in ladder]
    if rows:
        with connection.cursor() as cursor:
            cursor.execute(_ADD, [list(column) for column in zip(*rows, strict=True)])


def pool_ladders(pool_ids: Iterable[int], first: date, last: date = date.max) -> defaultdict[int, Ladder]:
    return _ladders("pool", pool_ids, first, last)


def member_ladders(member_ids: Iterable[int], first: date, last: date = date.max) -> defaultdict[int, Ladder]:
    return _ladders("pool__agreement__member", member_ids, first, last)


def _ladders(owner: str, ids: Iterable[int], first: date, last: date) -> defaultdict[int, Ladder]:
    rungs = ProjectedPayment.objects.filter(**{f"{owner}__in": list(ids)}, day__range=(first, last))
    ladders: defaultdict[int, Ladder] = defaultdict(Ladder)
    for owner_id, pair, day, currency, amount in rungs.values_list(
        owner, "pair", "day", "currency", "amount"
    ):
        ladders[owner_id].add(Pair(pair), [Flow(day, currency, amount)])
    return ladders
