"""The reports of a past day."""

from backoffice.access.scope import visible
from backoffice.pages.past_days import PastTable
from backoffice.pages.tables import Table
from backoffice.reports.tables import PastReportTable
from backoffice.reports.views import SUMMARIES


class PastReports(PastTable):
    title = "Reports"
    empty_text = "No report was published."

    def table(self) -> Table:
        return PastReportTable(visible(SUMMARIES.filter(day=self.day, published_at__lte=self.end), self.user))
