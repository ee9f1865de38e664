"""A pool's margin, explained and back-tested."""

from typing import Any

from django.db.models import Count, QuerySet

from backoffice.access.roles import Right
from backoffice.pages.lists import ListPage
from backoffice.pages.views import Page
from clearing.risk import backtesting
from clearing.risk.charts import backtest_chart, distribution_chart
from clearing.risk.explaining import explain
from clearing.risk.filters import PoolBacktestFilters
from clearing.risk.models import Backtest
from clearing.risk.tables import BacktestTable
from members.pools import all_pools, open_pools
from rulebook.errors import MissingMarketData

BACKTESTS = Backtest.objects.select_related("pool", "end_snapshot").defer("end_snapshot__quotes")


class Explain(Page):
    right = Right.READ
    queryset = all_pools()
    lookup_field = "code"
    template_name = "risk/explain.html"

    def get_title(self) -> str:
        return f"The margin of {self.record}, explained"

    def context(self) -> dict[str, Any]:
        try:
            explanation = explain(self.record, self.now)
        except MissingMarketData as missing:
            return {"missing": missing}
        return {
            "explanation": explanation,
            "house_has_acted": any(each.house for each in explanation.changes),
            "groups": [(each, distribution_chart(each)) for each in explanation.groups],
        }


class Coverages(Page):
    right = Right.READ
    title = "Backtesting"
    lead = "Each close's Additional Margin against what that portfolio lost over the next five business days."
    queryset = open_pools()
    template_name = "risk/coverages.html"

    def context(self) -> dict[str, Any]:
        pools = list(self.records())
        found = backtesting.coverages([pool.pk for pool in pools], self.today)
        waiting = dict(backtesting.UNTESTED.values_list("assessment__pool").annotate(Count("pk")).order_by())
        pools.sort(key=lambda pool: (not found[pool.pk].fails, -found[pool.pk].breaches))
        return {"pools": [(pool, found[pool.pk], waiting.get(pool.pk, 0)) for pool in pools]}


class PoolBacktests(ListPage):
    right = Right.READ
    queryset = all_pools()
    lookup_field = "code"
    template_name = "risk/backtests.html"
    table_class = BacktestTable
    filterset_class = PoolBacktestFilters
    empty_text = "There is no such backtest. A close is tested five business days later."

    def get_title(self) -> str:
        return f"Backtests of {self.record}"

    def rows(self) -> QuerySet[Backtest]:
        return BACKTESTS.filter(pool=self.record).order_by("-day")

    def context(self) -> dict[str, Any]:
        coverage = backtesting.coverages([self.record.pk], self.today)[self.record.pk]
        latest = list(self.rows()[: coverage.days])
        return {"coverage": coverage, "chart": backtest_chart(latest[::-1]) if latest else None}
