"""Each pool's running risk: read if it is current, else rebuilt from the ladder."""

from collections.abc import Collection, Mapping
from datetime import datetime

import numpy as np
from django.db import transaction
from django.db.models import QuerySet, Sum

from clearing.margin.models import PoolRisk, PoolVariation
from clearing.margin.pricing import Pricing
from clearing.trades.ladders import pool_ladders
from members.pools import lock_pools
from rulebook.margin import Exposure, Group, Risk
from rulebook.money import ZERO

Exposures = dict[Group, Exposure]


def running_risks(pool_ids: Collection[int], pricing: Pricing) -> dict[int, Exposures]:
    """A pool's groups are stored together, so they are current together."""
    current: dict[int, Exposures] = {}
    for row in up_to_date(pricing).filter(pool__in=pool_ids):
        current.setdefault(row.pool_id, {})[Group(row.group)] = read(row)
    return current | rebuild([pool_id for pool_id in pool_ids if pool_id not in current], pricing)


def up_to_date(pricing: Pricing) -> QuerySet[PoolRisk]:
    return PoolRisk.objects.filter(snapshot=pricing.snapshot, scenario_set=pricing.scenario_set)


def read(row: PoolRisk) -> Exposure:
    risk = Risk(np.frombuffer(row.profit_and_loss), row.value, np.array(row.positions))
    return Exposure(risk, row.variation_paid)


def rebuild(pool_ids: Collection[int], pricing: Pricing) -> dict[int, Exposures]:
    if not pool_ids:
        return {}
    by_group = {group: build(pool_ids, pricing) for group, build in _BUILDERS.items()}
    return {pool_id: {group: each[pool_id] for group, each in by_group.items()} for pool_id in pool_ids}


def _currency_products(pool_ids: Collection[int], pricing: Pricing) -> dict[int, Exposure]:
    ladders = pool_ladders(pool_ids, pricing.day)
    fallen_due = PoolVariation.objects.filter(pool__in=pool_ids, valuation__settles_on__lte=pricing.day)
    paid = dict(fallen_due.values_list("pool").annotate(Sum("variation_margin")).order_by())
    return {
        pool_id: Exposure(
            Risk.of((flow for _, flow in ladders[pool_id]), pricing.market, pricing.scenarios),
            paid.get(pool_id, ZERO),
        )
        for pool_id in pool_ids
    }


# How each liquidation group's exposure is worked out from the book.
_BUILDERS = {Group.CURRENCY: _currency_products}


def store(risks: Mapping[int, Exposures], pricing: Pricing) -> None:
    """The caller has held these pools' locks since it read their risks."""
    PoolRisk.objects.bulk_create(
        [
            PoolRisk(
                pool_id=pool_id,
                group=group,
                snapshot=pricing.snapshot,
                scenario_set=pricing.scenario_set,
                profit_and_loss=risk.profit_and_loss.tobytes(),
                value=risk.value,
                positions=risk.positions.tolist(),
                variation_paid=variation_paid,
            )
            for pool_id, exposures in risks.items()
            for group, (risk, variation_paid) in exposures.items()
        ],
        update_conflicts=True,
        unique_fields=["pool", "group"],
        update_fields=["snapshot", "scenario_set", "profit_and_loss", "value", "positions", "variation_paid"],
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
