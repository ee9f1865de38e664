"""Reading and downloading reports."""

from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils.http import content_disposition_header

from backoffice.access.roles import Right
from backoffice.pages.lists import ListPage
from backoffice.pages.spreadsheets import as_csv
from backoffice.pages.views import DetailPage, Page, PanelView
from backoffice.reports import layout
from backoffice.reports.filters import ReportFilters
from backoffice.reports.models import Report
from backoffice.reports.serializers import ReportSerializer
from backoffice.reports.tables import ReportTable

REPORTS = Report.objects.select_related("member")
SUMMARIES = REPORTS.defer("sections")


class Reports(ListPage):
    right = Right.READ
    queryset = SUMMARIES
    table_class = ReportTable
    filterset_class = ReportFilters
    title = "Reports"
    lead = "As they were published. A report never changes."
    empty_text = "No report has been published yet."


class ReportPage(DetailPage):
    right = Right.READ
    queryset = REPORTS
    template_name = "reports/report.html"

    def context(self) -> dict[str, Any]:
        return {"sections": [layout.for_page(section) for section in self.record.sections]}


class Download(Page):
    right = Right.READ
    queryset = REPORTS
    extension = ""

    def get(self, request: HttpRequest, *arguments: Any, **options: Any) -> HttpResponse:
        report = self.record
        if self.extension == "csv":
            response = HttpResponse(as_csv(layout.for_spreadsheet(report)), "text/csv; charset=utf-8")
        else:
            response = JsonResponse(ReportSerializer(report).data)
        name = f"{report.member.code}-{report.kind}-{report.day}-{report.due_time:%H%M}.{self.extension}"
        response["Content-Disposition"] = str(content_disposition_header(True, name))
        return response


class LatestReports(PanelView):
    right = Right.READ
    queryset = SUMMARIES
    template_name = "reports/panel.html"
    title = "Latest reports"

    def context(self) -> dict[str, Any]:
        return {"reports": self.records()[:5]}
