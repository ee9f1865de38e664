"""Keeping each pool's portfolio and margin at the close, for all that looks back on them."""

from datetime import date, datetime

from backoffice.db.bulk import insert_all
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

    def held(pool_id: int) -> Portfolio:
        """One at a time, since those of a large book would fill the memory."""
        return Portfolio.held([pool_id], day, since_added_to=late)[pool_id]

    if late:
        for pool in pools:
            held(pool.pk).suppose_held(book, pool)
    assessments = assess(STEP, day, book, now)
    rate_set = next(iter(pricing.rate_set), None)
    for each in assessments:
        insert_all([Closing(assessment=each, portfolio=held(each.pool_id).to_json(), rate_set=rate_set)])
    return f"{len(pools)} pools were recorded."


def portfolio_of(closing: Closing) -> Portfolio:
    """Read by itself and not kept with the record, for whoever goes through many."""
    return Portfolio.from_json(Closing.objects.values_list("portfolio", flat=True).get(pk=closing.pk))
