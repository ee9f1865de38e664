"""Reports through the API."""

from django.urls import path

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, ListEndpoint
from backoffice.reports.filters import ReportFilters
from backoffice.reports.serializers import ReportSerializer, ReportSummarySerializer
from backoffice.reports.views import REPORTS, SUMMARIES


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


urlpatterns = [
    path("reports/", Reports.as_view(), name="list"),
    path("reports/<int:pk>/", OneReport.as_view(), name="detail"),
]
