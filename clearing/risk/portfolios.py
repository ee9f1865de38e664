"""What a pool holds, and what that gains under market moves.

This is the only module of the app that knows what a product is. A new one adds its netted form to
`Portfolio`, and its transactions to `transaction_losses`.
"""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Any

from django.db import connection
from django.db.models import Sum

from clearing.margin.cover import MarginBook
from clearing.margin.pricing import Pricing
from clearing.trades.ladders import pool_ladders
from clearing.trades.models import CashFlow
from members.models import MarginPool
from rulebook.calendars import ONE_DAY
from rulebook.currencies import Pair
from rulebook.flows import Flow, Ladder
from rulebook.margin import Group, Risk
from rulebook.market import Market
from rulebook.scenarios import Scenarios, Vector
from rulebook.stress import Shock, stressed_gains

_HEAVIEST = """
    WITH losses AS (
        SELECT flow.transaction_id, sum(flow.amount::float8 * unit.loss) AS loss
        FROM trades_transaction own
        JOIN trades_cashflow flow ON flow.transaction_id = own.id
        JOIN unnest(%(days)s::date[], %(currencies)s::text[], %(losses)s::float8[])
            AS unit (day, currency, loss) ON (unit.day, unit.currency) = (flow.day, flow.currency)
        WHERE own.pool_id = %(pool)s AND own.maturity > %(today)s
        GROUP BY flow.transaction_id
    )
    SELECT transaction_id, loss FROM losses ORDER BY abs(loss) DESC, transaction_id LIMIT %(count)s
"""


@dataclass(frozen=True)
class Portfolio:
    """A pool's transactions, netted."""

    ladder: Ladder = field(default_factory=Ladder)

    @classmethod
    def held(
        cls, pool_ids: Collection[int], day: date, *, since_added_to: bool = False
    ) -> dict[int, "Portfolio"]:
        """What is still to be paid after that day. For a past day, what was novated since is taken out."""
        ladders = pool_ladders(pool_ids, day + ONE_DAY)
        if since_added_to:
            later = CashFlow.objects.filter(transaction__pool__in=pool_ids, transaction__novated_on__gt=day)
            rungs = later.values_list("transaction__pool", "transaction__pair", "day", "currency")
            for pool_id, pair, due, currency, amount in rungs.annotate(Sum("amount")).order_by():
                ladders[pool_id].add(Pair(pair), [Flow(due, currency, -amount)])
        return {pool_id: cls(ladders[pool_id]) for pool_id in pool_ids}

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Portfolio":
        rungs = (
            (Pair(pair), Flow(date.fromisoformat(day), currency, Decimal(amount)))
            for pair, day, currency, amount in stored.get("ladder", ())
        )
        return cls(Ladder(rungs))

    def to_json(self) -> dict[str, Any]:
        """Empty for a pool that holds nothing."""
        rungs = [
            [pair, str(day), currency, str(amount)] for pair, (day, currency, amount) in self.ladder if amount
        ]
        return {"ladder": rungs} if rungs else {}

    def gain_between(self, start: Market, end: Market) -> Decimal:
        """In dollars, had the market jumped from one to the other. As in the scenarios, no time passes."""
        flows = [flow for _, flow in self.ladder]
        as_far_off = [flow._replace(day=flow.day + (end.day - start.day)) for flow in flows]
        return end.present_value(as_far_off) - start.present_value(flows)

    def gains_under(self, shocks: Sequence[Shock], market: Market) -> Vector:
        """In dollars."""
        return stressed_gains((flow for _, flow in self.ladder), market, shocks)

    def suppose_held(self, book: MarginBook, pool: MarginPool) -> None:
        """Change the book, in memory, as if the pool held this in place of what it does."""
        pricing = book.pricing
        actual = pool_ladders([pool.pk], pricing.day + ONE_DAY)[pool.pk]
        undone = ((pair, flow._replace(amount=-flow.amount)) for pair, flow in actual)
        difference: defaultdict[Pair, list[Flow]] = defaultdict(list)
        for pair, flow in Ladder([*self.ladder, *undone]):
            if flow.amount:
                difference[pair].append(flow)
        for pair, flows in difference.items():
            book.add(
                pool, pair, flows, Risk.of(flows, pricing.market, scenarios_for(Group.CURRENCY, pricing))
            )


def scenarios_for(group: Group, pricing: Pricing) -> Scenarios:
    assert group is Group.CURRENCY
    return pricing.scenarios


def transaction_losses(
    pool: MarginPool, group: Group, weights: Vector, pricing: Pricing, *, count: int
) -> dict[int, float]:
    """By id, the transactions that lose or gain most in a weighted sum of the group's scenarios, in dollars.

    One unit is revalued for each day and currency, and the database multiplies that out over the book.
    """
    scenarios, ladder = scenarios_for(group, pricing), pool_ladders([pool.pk], pricing.day + ONE_DAY)[pool.pk]
    units = list({flow._replace(amount=Decimal(1)) for _, flow in ladder})
    arguments: dict[str, Any] = {
        "days": [unit.day for unit in units],
        "currencies": [unit.currency for unit in units],
        "losses": [-float(weights @ scenarios.profit_and_loss([unit], pricing.market)) for unit in units],
    }
    with connection.cursor() as cursor:
        cursor.execute(_HEAVIEST, arguments | {"pool": pool.pk, "today": pricing.day, "count": count})
        return dict(cursor.fetchall())
