"""Margin calls, and the assessments behind them."""

from typing import Any

from django.db.models import Q

from backoffice.access.roles import Right
from backoffice.explaining.addresses import Explained, why
from backoffice.pages.lists import ListPage
from backoffice.pages.views import Button, DetailPage, PanelView
from clearing.margin.failed_calls import failed_calls
from clearing.margin.filters import AssessmentFilters, CallFilters
from clearing.margin.models import Assessment, MarginCall
from clearing.margin.tables import AssessmentTable, CallTable
from members.models import Member
from rulebook.cover import aligned

CALLS = MarginCall.objects.select_related(
    "assessment__pool",
    "assessment__snapshot",
    "preliminary__pool",
    "preliminary__snapshot",
    "payment__member",
    "payment__house_account",
)
ASSESSMENTS = Assessment.objects.select_related("pool", "snapshot", "call__payment").defer("workings")
RECENT = 8


class Calls(ListPage):
    right = Right.READ
    title = "Margin calls"
    lead = "Each shortfall that was debited. A member that fails to meet one cannot novate."
    queryset = CALLS
    table_class = CallTable
    filterset_class = CallFilters
    buttons = (Button("All assessments", "margin:assessments", "list"),)
    empty_text = "No margin has been called."


class CallPage(DetailPage):
    right = Right.READ
    queryset = CALLS
    template_name = "margin/call.html"

    def context(self) -> dict[str, Any]:
        assessments = [each for each in (self.record.preliminary, self.record.assessment) if each]
        sums = [cover.figures() for cover in aligned([each.cover for each in assessments])]
        return {
            "lines": [
                (
                    item,
                    clause,
                    [
                        Explained(own[figure][2], why(each, figure))
                        for each, own in zip(assessments, sums, strict=True)
                    ],
                )
                for figure, (item, clause, _) in sums[0].items()
            ],
            "has_failed": failed_calls(self.now).filter(pk=self.record.pk).exists(),
        }


class Assessments(ListPage):
    right = Right.READ
    title = "Margin assessments"
    lead = "What each preliminary report and each call window found, whether or not anything was called."
    queryset = ASSESSMENTS
    table_class = AssessmentTable
    filterset_class = AssessmentFilters
    empty_text = "No pool has been assessed yet."


class RecentCalls(PanelView):
    right = Right.READ
    title = "Recent margin calls"
    queryset = Member.objects.all()
    lookup_field = "code"
    template_name = "margin/recent.html"

    def context(self) -> dict[str, Any]:
        return {
            "calls": CallTable(
                list(
                    CALLS.filter(
                        Q(payment__member=self.record)
                        | Q(assessment__pool__agreement__agency__agent=self.record)
                    )[:RECENT]
                )
            )
        }
