"""Reports through the API."""

from typing import Any

from django.http import HttpResponseBase
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request

from backoffice.access.roles import Right
from backoffice.api.downloads import DownloadEndpoint
from backoffice.api.endpoints import DetailEndpoint, ListEndpoint
from backoffice.pages.exports import downloads, workbooks
from backoffice.reports.filters import ReportFilters
from backoffice.reports.serializers import ReportSerializer, ReportSummarySerializer
from backoffice.reports.views import REPORTS, SUMMARIES, document_of


class Reports(ListEndpoint):
    """Published reports, without their content."""

    right = Right.READ
    queryset = SUMMARIES
    serializer_class = ReportSummarySerializer
    filterset_class = ReportFilters


class OneReport(DetailEndpoint):
    """A report with its content."""

    right = Right.READ
    queryset = REPORTS
    serializer_class = ReportSerializer


class FormatSerializer(serializers.Serializer[Any]):
    format = serializers.ChoiceField(["csv", "xlsx"])


class ReportFile(DownloadEndpoint):
    """A report as a spreadsheet."""

    right = Right.READ
    queryset = REPORTS

    @extend_schema(
        parameters=[FormatSerializer],
        responses={(200, "text/csv"): str, (200, workbooks.CONTENT_TYPE): bytes},
    )
    def get(self, request: Request, pk: int) -> HttpResponseBase:
        document = document_of(self.get_object())
        extension = FormatSerializer().run_validation(request.query_params)["format"]
        return downloads.spreadsheet(request, extension, document.file_name, document.count, document.sheets)


urlpatterns = [
    path("reports/", Reports.as_view(), name="list"),
    path("reports/<int:pk>/", OneReport.as_view(), name="detail"),
    path("reports/<int:pk>/file/", ReportFile.as_view(), name="file"),
]
