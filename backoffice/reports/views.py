"""Reading and downloading reports."""

from collections.abc import Mapping
from typing import Any

from backoffice.access.roles import Right
from backoffice.explaining.addresses import Why, why
from backoffice.pages.exports.sheets import Cell
from backoffice.pages.lists import ListPage
from backoffice.pages.views import PanelView
from backoffice.reports.documents import Document, DocumentPage
from backoffice.reports.filters import ReportFilters
from backoffice.reports.models import Report
from backoffice.reports.serializers import ReportSerializer
from backoffice.reports.tables import ReportTable

REPORTS = Report.objects.select_related("member")
SUMMARIES = REPORTS.defer("sections")


def document_of(report: Report) -> Document:
    name = f"{report.member.code}-{report.kind}-{report.day}-{report.due_time:%H%M}"
    facts: dict[str, Cell] = {
        "Member": report.member.code,
        "Business day": report.day,
        "Published": report.published_at,
    }
    return Document(report.title, name, facts, report.headline, report.sections)


class Reports(ListPage):
    right = Right.READ
    queryset = SUMMARIES
    table_class = ReportTable
    filterset_class = ReportFilters
    title = "Reports"
    lead = "As they were published. A report never changes."
    empty_text = "No report has been published yet."


class ReportPage(DocumentPage):
    right = Right.READ
    queryset = REPORTS
    template_name = "reports/report.html"

    def document(self) -> Document:
        return document_of(self.record)

    def why_at(self, section: int, row: int, column: int) -> Why:
        return why(self.record, "cell", section=section, row=row, column=column)

    def as_json(self, document: Document) -> Mapping[str, Any]:
        return ReportSerializer(self.record).data


class LatestReports(PanelView):
    right = Right.READ
    queryset = SUMMARIES
    template_name = "reports/panel.html"
    title = "Latest reports"

    def context(self) -> dict[str, Any]:
        return {"reports": self.records()[:5]}
