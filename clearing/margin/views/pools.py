"""Pools with their cover as it is now."""

from contextlib import suppress
from typing import Any

from backoffice.access.roles import Right
from backoffice.approvals.models import Request
from backoffice.pages.views import DetailPage, Page, PanelView
from clearing.collateral.statement import bare_positions, valued_positions
from clearing.margin.cover import MarginBook
from clearing.margin.pricing import Pricing
from clearing.margin.tables import AssessmentTable
from clearing.margin.views.calls import ASSESSMENTS, RECENT
from members.pools import all_pools, open_pools
from rulebook.errors import MissingMarketData

# A panel in this slot takes the code of the pool.
POOL_SLOT = "pool"
POOL_ACTIONS = ("set-supplementary-margin", "demand-settlement-compensation", "call-margin-now")


class Pools(Page):
    right = Right.READ
    title = "Margin pools"
    lead = "Each pool's requirement against its collateral, on the latest market data."
    queryset = open_pools()
    template_name = "margin/pools.html"
    asks = ("set-supplementary-margin",)

    def context(self) -> dict[str, Any]:
        try:
            pools = list(self.records())
            book = MarginBook(pools, Pricing.at(self.now))
            return {"covers": [(pool, book.cover(pool)) for pool in pools], "snapshot": book.pricing.snapshot}
        except MissingMarketData as missing:
            return {"missing": missing}


class PoolPage(DetailPage):
    right = Right.READ
    queryset = all_pools()
    lookup_field = "code"
    template_name = "margin/pool.html"

    def get_title(self) -> str:
        return f"Margin pool {self.record}"

    def context(self) -> dict[str, Any]:
        pool = self.record
        others = open_pools().filter(agreement__member=pool.member).exclude(pk=pool.pk)
        siblings = list(others.filter(agreement=pool.agreement))
        booked = {
            "slot": POOL_SLOT,
            "accounts": pool.accounts.filter(closed_on=None),
            "has_other_pools": others.exists() if pool.agreement.is_own else bool(siblings),
            "assessments": AssessmentTable(list(ASSESSMENTS.filter(pool=pool)[:RECENT]), exclude=("pool",)),
        }
        try:
            book = MarginBook([pool, *siblings], Pricing.at(self.now))
            return booked | {
                "cover": book.cover(pool),
                "pricing": book.pricing,
                "held": valued_positions(pool, book.vault),
                "siblings": [(each, book.cover(each)) for each in siblings],
            }
        except MissingMarketData as missing:
            return booked | {"missing": missing, "held": bare_positions(pool, self.today)}


class RequestCover(PanelView):
    """On the page of a request that would ask a pool for more."""

    right = Right.READ_HOUSE
    title = "The pool now"
    queryset = Request.objects.filter(action__in=POOL_ACTIONS)
    template_name = "margin/request_cover.html"

    def context(self) -> dict[str, Any]:
        pool = all_pools().filter(code=self.record.arguments.get("pool")).first()
        if pool and self.record.status == Request.Status.PENDING:
            with suppress(MissingMarketData):
                return {"pool": pool, "cover": MarginBook([pool], Pricing.at(self.now)).cover(pool)}
        return {}
