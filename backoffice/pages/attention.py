"""What needs attention on Today: jobs in trouble, open alerts and requests that wait."""

from typing import Any

from backoffice.access.roles import Right
from backoffice.approvals.models import Request
from backoffice.notices.models import Alert
from backoffice.pages.views import PanelView
from backoffice.timetable.models import JobRun
from backoffice.timetable.overview import in_trouble

_MOST = 6


class Attention(PanelView):
    right = Right.READ_HOUSE
    template_name = "pages/attention.html"
    title = "Needs attention"

    def context(self) -> dict[str, Any]:
        lines = in_trouble(self.now)
        failed = [line.run for line in lines if line.state == JobRun.Status.FAILED]
        alerts = Alert.objects.filter(cleared_at=None).exclude(key__in=[run.alert_key for run in failed])
        requests = Request.objects.filter(status=Request.Status.PENDING).select_related("maker")
        return {
            "failed": failed,
            "overdue": [line.run for line in lines if line.state != JobRun.Status.FAILED],
            "alerts": alerts[:_MOST],
            "alert_count": alerts.count(),
            "requests": requests.order_by("expires_at", "id")[:_MOST],
            "request_count": requests.count(),
        }
