"""What a pool holds, and what that gains under market moves.

This is the only module of the app that knows what a product is.
"""

import zlib
from base64 import b64decode, b64encode
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from heapq import nlargest
from typing import Any

import numpy as np
from django.db import connection
from django.db.models import Sum

from clearing.margin.cover import MarginBook
from clearing.margin.pricing import Pricing
from clearing.trades.ladders import pool_holdings
from clearing.trades.models import CashFlow, Transaction
from members.models import MarginPool
from rulebook.calendars import Calendars
from rulebook.currencies import CLS_CURRENCIES
from rulebook.flows import Flow
from rulebook.holdings import Holding, netted
from rulebook.licensing import RATE_CURRENCIES
from rulebook.margin import Group
from rulebook.market import Market
from rulebook.money import to_cents
from rulebook.scenarios import Scenarios, Vector
from rulebook.segments import Segment
from rulebook.stress import Shock, stressed_gains
from rulebook.swaps.moves import Moves
from rulebook.swaps.rungs import Rungs
from rulebook.swaps.valuation import Valuer

_HEAVIEST = """
    WITH losses AS (
        SELECT flow.transaction_id, sum(flow.amount::float8 * unit.loss) AS loss
        FROM trades_transaction own
        JOIN trades_cashflow flow ON flow.transaction_id = own.id
        JOIN unnest(%(days)s::date[], %(currencies)s::text[], %(losses)s::float8[])
            AS unit (day, currency, loss) ON (unit.day, unit.currency) = (flow.day, flow.currency)
        WHERE own.pool_id = %(pool)s AND own.maturity > %(today)s AND own.pair <> ''
        GROUP BY flow.transaction_id
    )
    SELECT transaction_id, loss FROM losses WHERE transaction_id = ANY(%(swaps)s::bigint[])
    UNION (SELECT transaction_id, loss FROM losses ORDER BY abs(loss) DESC, transaction_id LIMIT %(count)s)
"""
_OTHER_CURRENCIES = sorted({*RATE_CURRENCIES} - {*CLS_CURRENCIES})
_SWAPS = Transaction.objects.filter(ended_on=None, contract__pays_on__isnull=False)


@dataclass(frozen=True)
class Portfolio:
    """A pool's transactions, netted."""

    holdings: Sequence[Holding] = ()

    @classmethod
    def held(
        cls, pool_ids: Collection[int], day: date, *, since_added_to: bool = False
    ) -> dict[int, "Portfolio"]:
        """What is still to be paid after that day. For a past day, what was novated since is taken out."""
        holdings = pool_holdings(pool_ids, day)
        if since_added_to:
            for pool_id, holding in _novated_after(pool_ids, day):
                holdings[pool_id].append(-holding)
        return {pool_id: cls(netted(holdings[pool_id])) for pool_id in pool_ids}

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Portfolio":
        return cls(
            [
                Holding(
                    Segment.stored(each["pair"], each["currency"]),
                    [
                        Flow(date.fromisoformat(day), code, Decimal(amount))
                        for day, code, amount in each["flows"]
                    ],
                    Rungs.read(zlib.decompress(b64decode(each["rungs"]))),
                )
                for each in stored.get("holdings", ())
            ]
        )

    def to_json(self) -> dict[str, Any]:
        """Empty for a pool that holds nothing."""
        holdings = [
            {
                **each.segment.columns,
                "flows": [[str(day), currency, str(amount)] for day, currency, amount in each.flows],
                "rungs": b64encode(zlib.compress(bytes(each.rungs), level=1)).decode(),
            }
            for each in self.holdings
        ]
        return {"holdings": holdings} if holdings else {}

    def gain_between(self, start: Market, end: Market) -> Decimal:
        """In dollars, had the market jumped from one to the other. As in the scenarios, no time passes."""
        flows = self._cls_flows()
        as_far_off = [flow._replace(day=flow.day + (end.day - start.day)) for flow in flows]
        of_swaps = to_cents(float(self._gains_of_swaps(start, Moves.to(end))[0]))
        return end.present_value(as_far_off) - start.present_value(flows) + of_swaps

    def gains_under(self, shocks: Sequence[Shock], market: Market) -> Vector:
        """In dollars. Scenarios name the CLS currencies, and the rates of all others move as the euro's."""
        widened = [
            replace(
                each,
                curves={code: each.curves.get("EUR", ()) for code in _OTHER_CURRENCIES} | dict(each.curves),
            )
            for each in shocks
        ]
        of_swaps = self._gains_of_swaps(market, Moves.shocked(market, widened))
        return stressed_gains(self._cls_flows(), market, shocks) + of_swaps

    def suppose_held(self, book: MarginBook, pool: MarginPool) -> None:
        """Change the book, in memory, as if the pool held this in place of what it does."""
        undone = (-holding for holding in pool_holdings([pool.pk], book.pricing.day)[pool.pk])
        coming = (replace(each, rungs=each.rungs.after(book.pricing.day)) for each in self.holdings)
        book.add(pool, *map(book.pricing.price, netted([*coming, *undone])))

    def _cls_flows(self) -> list[Flow]:
        return [flow for each in self.holdings if each.segment.pair for flow in each.flows]

    def _gains_of_swaps(self, market: Market, moves: Moves) -> Vector:
        valuer = Valuer(market, Calendars())
        rest = (replace(each, flows=()) if each.segment.pair else each for each in self.holdings)
        return sum((each.gains(valuer, moves) for each in rest if each), np.zeros(moves.size))


def transaction_losses(
    pool: MarginPool, group: Group, weights: Vector, pricing: Pricing, *, count: int
) -> dict[int, float]:
    """By id, the transactions that lose or gain most in a weighted sum of the group's scenarios, in dollars.

    For final amounts one unit is revalued for each day and currency, and the database multiplies that out.
    """
    scenarios = pricing.scenarios_for(group)
    losses = defaultdict(float, _losses_of_swaps(pool, group, weights, pricing))
    if group is Group.CURRENCY:
        final = CashFlow.objects.filter(transaction__pool=pool, transaction__maturity__gt=pricing.day)
        due = final.filter(Transaction.of_group(group, "transaction__"), day__gt=pricing.day)
        units = [Flow(*each, Decimal(1)) for each in due.values_list("day", "currency").distinct().order_by()]
        arguments: dict[str, Any] = {
            "days": [unit.day for unit in units],
            "currencies": [unit.currency for unit in units],
            "losses": [-float(weights @ scenarios.profit_and_loss([unit], pricing.market)) for unit in units],
            "swaps": list(losses),
            "count": count + len(losses),
        }
        with connection.cursor() as cursor:
            cursor.execute(_HEAVIEST, arguments | {"pool": pool.pk, "today": pricing.day})
            for key, loss in cursor.fetchall():
                losses[key] += loss
    return dict(nlargest(count, losses.items(), key=lambda each: (abs(each[1]), -each[0])))


def _losses_of_swaps(
    pool: MarginPool, group: Group, weights: Vector, pricing: Pricing
) -> Iterator[tuple[int, float]]:
    """Only the few scenarios that have a weight are worked out."""
    by_segment = defaultdict(list)
    swaps = _SWAPS.filter(Transaction.of_group(group), pool=pool, maturity__gt=pricing.day)
    for pair, currency, *row in swaps.values_list("pair", "currency", "pk", "side", "contract__stored_rungs"):
        by_segment[Segment.stored(pair, currency)].append(row)
    scenarios, rows = pricing.scenarios_for(group), np.flatnonzero(weights)
    deciding = Scenarios(tuple(scenarios.days[row] for row in rows), scenarios.moves[rows], scenarios.factors)
    valuer, moves = pricing.valuer, Moves.historical(pricing.market, deciding)
    for segment, own in by_segment.items() if len(rows) else ():
        keys, sides, stored = zip(*own, strict=True)
        gains = (valuer.value_apart(stored, segment, moves) - valuer.value_apart(stored, segment)) @ weights[
            rows
        ]
        dollars = gains * float(pricing.market.rates.dollars_per(segment.currency))
        for key, side, gain in zip(keys, sides, dollars.tolist(), strict=True):
            yield key, -gain if side == Transaction.Side.BUY else gain


def _novated_after(pool_ids: Collection[int], day: date) -> Iterator[tuple[int, Holding]]:
    later = CashFlow.objects.filter(transaction__pool__in=pool_ids, transaction__novated_on__gt=day)
    sums = later.values_list(
        "transaction__pool", "transaction__pair", "transaction__currency", "day", "currency"
    )
    for pool_id, pair, own_currency, *flow in sums.annotate(Sum("amount")).order_by():
        yield pool_id, Holding(Segment.stored(pair, own_currency), [Flow(*flow)])
    for each in _SWAPS.filter(pool__in=pool_ids, novated_on__gt=day).select_related("contract"):
        rungs = each.contract.rungs
        yield each.pool_id, Holding(each.segment, rungs=rungs if each.sign > 0 else -rungs)
