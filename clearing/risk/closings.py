"""Keeping each pool's portfolio and margin at the close, for all that looks back on them."""

from datetime import date, datetime

from clearing.margin.calling import assess
from clearing.margin.cover import MarginBook
from clearing.margin.pricing import Pricing
from clearing.margin.windows import clearing_members
from clearing.market.fixes import fixed
from clearing.market.history import scenario_set_for
from clearing.market.models import Fix
from clearing.risk.models import Closing
from clearing.risk.portfolios import Portfolio
from members.pools import lock_pools
from rulebook.frankfurt import day_of

STEP = "close"
CLOSINGS = Closing.objects.select_related("assessment__pool__agreement__member", "assessment__snapshot")


def record(day: date, now: datetime) -> str:
    pools = [pool for pool in lock_pools(member.pk for member in clearing_members(day)) if not pool.closed_on]
    if not pools:
        return "There is no pool."
    pricing, late = Pricing.of(fixed(Fix.Kind.CLOSE, day), scenario_set_for(day)), day < day_of(now)
    book = MarginBook(pools, pricing)
    portfolios = Portfolio.held([pool.pk for pool in pools], day, since_added_to=late)
    if late:
        for pool in pools:
            portfolios[pool.pk].suppose_held(book, pool)
    assessments = assess(STEP, day, book, now)
    rate_set = next(iter(pricing.rate_set), None)
    Closing.objects.bulk_create(
        Closing(assessment=each, portfolio=portfolios[each.pool_id].to_json(), rate_set=rate_set)
        for each in assessments
    )
    return f"{len(pools)} pools were recorded."
