"""Each pool's running risk: read if it is current, else rebuilt from the ladder."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from datetime import datetime
from decimal import Decimal

import numpy as np
from django.db import transaction
from django.db.models import QuerySet, Sum

from backoffice.db.compiled import compiled
from clearing.margin.models import PoolRisk, PoolVariation
from clearing.margin.pricing import Pricing
from clearing.trades.ladders import pool_holdings
from members.pools import lock_pools
from rulebook.holdings import Holding, no_risk, risks
from rulebook.margin import Exposure, Group, Risk
from rulebook.money import ZERO, Money
from rulebook.segments import Segment

Exposures = dict[Group, Exposure]

_POOLS_AT_ONCE = 50


def running_risks(pool_ids: Collection[int], pricing: Pricing) -> dict[int, Exposures]:
    """A pool's groups are stored together, so they are current together."""
    current: dict[int, Exposures] = {}
    for row in _current(pool_ids, pricing.snapshot.pk, pricing.scenario_set.pk):
        current.setdefault(row.pool_id, {})[Group(row.group)] = read(row)
    return current | rebuild([pool_id for pool_id in pool_ids if pool_id not in current], pricing)


def up_to_date(pricing: Pricing) -> QuerySet[PoolRisk]:
    return _worked_out_on(pricing.snapshot.pk, pricing.scenario_set.pk)


def _worked_out_on(snapshot_id: int, scenario_set_id: int) -> QuerySet[PoolRisk]:
    return PoolRisk.objects.filter(snapshot=snapshot_id, scenario_set=scenario_set_id)


_current = compiled(lambda pool_ids, *on: _worked_out_on(*on).filter(pool__in=pool_ids))


def read(row: PoolRisk) -> Exposure:
    risk = Risk(np.frombuffer(row.profit_and_loss), row.value, np.array(row.positions))
    return Exposure(risk, row.variation_paid)


def rebuild(pool_ids: Collection[int], pricing: Pricing) -> dict[int, Exposures]:
    """A pool that has never held a rate swap has no exposure in that group."""
    if not pool_ids:
        return {}
    exposures = {pool_id: {Group.CURRENCY: Exposure(no_risk(Group.CURRENCY))} for pool_id in pool_ids}
    for pool_id, group, risk in _risks(list(pool_ids), pricing):
        exposures[pool_id] = plus(exposures[pool_id], group, risk)
    fallen_due = PoolVariation.objects.filter(pool__in=pool_ids, valuation__settles_on__lte=pricing.day)
    sums = fallen_due.values_list("pool", "valuation__pair", "valuation__currency").order_by()
    for pool_id, pair, currency, paid in sums.annotate(Sum("variation_margin")):
        dollars = pricing.market.rates.convert(Money(paid, currency), "USD").amount
        exposures[pool_id] = plus(exposures[pool_id], Segment.stored(pair, currency).group, paid=dollars)
    return exposures


def _risks(pool_ids: list[int], pricing: Pricing) -> Iterator[tuple[int, Group, Risk]]:
    """Pools share most of their rungs' dates, so they are valued together."""
    for start in range(0, len(pool_ids), _POOLS_AT_ONCE):
        by_segment: defaultdict[Segment, dict[int, Holding]] = defaultdict(dict)
        for pool_id, own in pool_holdings(pool_ids[start : start + _POOLS_AT_ONCE], pricing.day).items():
            for holding in own:
                by_segment[holding.segment][pool_id] = holding
        for segment, held in by_segment.items():
            found = risks(list(held.values()), pricing.valuer, pricing.scenarios_for(segment.group))
            yield from ((pool_id, segment.group, risk) for pool_id, risk in zip(held, found, strict=True))


def plus(exposures: Exposures, group: Group, risk: Risk | None = None, paid: Decimal = ZERO) -> Exposures:
    before = exposures.get(group) or Exposure(no_risk(group))
    after = Exposure(before.risk + risk if risk else before.risk, before.variation_paid + paid)
    return exposures | {group: after}


def store(by_pool: Mapping[int, Exposures], pricing: Pricing) -> None:
    """The caller has held these pools' locks since it read their risks."""
    with_rates = [pool_id for pool_id, exposures in by_pool.items() if Group.INTEREST_RATE in exposures]
    rate_set_ids = (
        dict.fromkeys(with_rates, pricing.rate_set[0].pk)
        if with_rates and pricing.prepared().rate_set
        else {}
    )
    PoolRisk.objects.bulk_create(
        [
            PoolRisk(
                pool_id=pool_id,
                group=group,
                snapshot=pricing.snapshot,
                scenario_set=pricing.scenario_set,
                rate_set_id=rate_set_ids.get(pool_id),
                profit_and_loss=risk.profit_and_loss.tobytes(),
                value=risk.value,
                positions=risk.positions.tolist(),
                variation_paid=variation_paid,
            )
            for pool_id, exposures in by_pool.items()
            for group, (risk, variation_paid) in exposures.items()
        ],
        update_conflicts=True,
        unique_fields=["pool", "group"],
        update_fields=[
            "snapshot",
            "scenario_set",
            "rate_set",
            "profit_and_loss",
            "value",
            "positions",
            "variation_paid",
        ],
    )


@transaction.atomic
def refresh(member_id: int, now: datetime) -> None:
    """Bring a member's pools up to the latest market, so that its next trade need not wait for that."""
    pool_ids = [pool.pk for pool in lock_pools([member_id])]
    pricing = Pricing.at(now)
    store(running_risks(pool_ids, pricing), pricing)


def forget(pool_ids: Collection[int]) -> None:
    """For a change other than a trade or the market. The caller holds these pools' locks."""
    PoolRisk.objects.filter(pool__in=pool_ids).delete()
