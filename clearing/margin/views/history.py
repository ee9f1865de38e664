"""Margin and collateral as the assessments found them: on a past day, and over time."""

from collections import defaultdict
from datetime import timedelta
from typing import Any

from backoffice.access.roles import Right
from backoffice.access.scope import visible
from backoffice.pages.past_days import PastTable
from backoffice.pages.tables import Table
from backoffice.pages.views import PanelView
from clearing.margin.charts import cover_chart
from clearing.margin.models import Assessment
from clearing.margin.tables import AssessmentTable, CallTable
from clearing.margin.views.calls import ASSESSMENTS, CALLS
from members.models import MarginPool, Member
from members.pools import all_pools, open_pools

_CHARTED = timedelta(days=30)
_MOST_POOLS = 4


class PastCover(PastTable):
    title = "Margin and collateral"
    lead = "Each pool's last assessment of the day"
    empty_text = "No pool was assessed."

    def table(self) -> Table:
        that_day = visible(ASSESSMENTS.filter(day=self.day, at__lte=self.end), self.user)
        last = that_day.order_by("pool__code", "-pk").distinct("pool__code")
        return AssessmentTable(list(last), exclude=("step", "call"), sequence=("pool", "..."))


class PastCalls(PastTable):
    title = "Margin calls"
    empty_text = "No margin was called."

    def table(self) -> Table:
        calls = CALLS.filter(assessment__day=self.day, assessment__at__lte=self.end)
        return CallTable(visible(calls, self.user), exclude=("status", "deadline"))


def _has_figures(assessment: Assessment) -> bool:
    return bool(assessment.collateral or assessment.cover.requirement.total)


class CoverHistory(PanelView):
    right = Right.READ
    title = "Margin against collateral"
    template_name = "margin/history.html"
    lookup_field = "code"

    def pools(self) -> list[MarginPool]:
        raise NotImplementedError

    def context(self) -> dict[str, Any]:
        pools, found = self.pools(), defaultdict(list)
        recent = Assessment.objects.filter(pool__in=pools[:_MOST_POOLS], day__gte=self.today - _CHARTED)
        for each in recent.defer("workings").order_by("pk"):
            found[each.pool_id].append(each)
        return {
            "charts": [
                (pool, found[pool.pk][-1].currency, cover_chart(pool, found[pool.pk]))
                for pool in pools
                if found[pool.pk][1:] and any(map(_has_figures, found[pool.pk]))
            ],
            "others": len(pools[_MOST_POOLS:]),
        }


class PoolHistory(CoverHistory):
    queryset = all_pools()

    def pools(self) -> list[MarginPool]:
        return [self.record]


class MemberHistory(CoverHistory):
    queryset = Member.objects.all()

    def pools(self) -> list[MarginPool]:
        return list(open_pools().filter(agreement__member=self.record).order_by("pk"))
