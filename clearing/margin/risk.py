"""Each pool's running risk: read if it is current, else rebuilt from the ladder."""

from collections.abc import Collection, Mapping
from datetime import datetime
from decimal import Decimal

import numpy as np
from django.db import transaction
from django.db.models import QuerySet, Sum

from clearing.margin.models import PoolRisk, PoolVariation
from clearing.margin.pricing import Pricing
from clearing.trades.ladders import pool_holdings
from members.pools import lock_pools
from rulebook.holdings import no_risk
from rulebook.margin import Exposure, Group, Risk
from rulebook.money import ZERO, Money
from rulebook.segments import Segment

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
    """A pool that has never held a rate swap has no exposure in that group."""
    if not pool_ids:
        return {}
    exposures = {pool_id: {Group.CURRENCY: Exposure(no_risk(Group.CURRENCY))} for pool_id in pool_ids}
    for pool_id, holdings in pool_holdings(pool_ids, pricing.day).items():
        for holding in holdings:
            exposures[pool_id] = plus(exposures[pool_id], holding.segment.group, pricing.risk(holding))
    fallen_due = PoolVariation.objects.filter(pool__in=pool_ids, valuation__settles_on__lte=pricing.day)
    sums = fallen_due.values_list("pool", "valuation__pair", "valuation__currency").order_by()
    for pool_id, pair, currency, paid in sums.annotate(Sum("variation_margin")):
        dollars = pricing.market.rates.convert(Money(paid, currency), "USD").amount
        exposures[pool_id] = plus(exposures[pool_id], Segment.stored(pair, currency).group, paid=dollars)
    return exposures


def plus(exposures: Exposures, group: Group, risk: Risk | None = None, paid: Decimal = ZERO) -> Exposures:
    before = exposures.get(group) or Exposure(no_risk(group))
    after = Exposure(before.risk + risk if risk else before.risk, before.variation_paid + paid)
    return exposures | {group: after}


def store(risks: Mapping[int, Exposures], pricing: Pricing) -> None:
    """The caller has held these pools' locks since it read their risks."""
    with_rates = [pool_id for pool_id, exposures in risks.items() if Group.INTEREST_RATE in exposures]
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
            for pool_id, exposures in risks.items()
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
