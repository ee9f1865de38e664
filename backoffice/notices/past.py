"""A past day's alerts, and what a member was told on it."""

from django.db.models import Case, Q, When

from backoffice.access.roles import Right
from backoffice.access.scope import visible
from backoffice.notices.models import Alert, Notice
from backoffice.notices.tables import PastAlertTable, PastNoticeTable
from backoffice.pages.past_days import PastTable
from backoffice.pages.tables import Table


class PastAlerts(PastTable):
    right = Right.READ_HOUSE
    title = "Alerts"
    lead = "Open at any time that day"
    empty_text = "No alert was open."

    def table(self) -> Table:
        alerts = Alert.objects.filter(
            Q(cleared_at=None) | Q(cleared_at__gte=self.start), raised_at__lte=self.end
        )
        return PastAlertTable(
            alerts.annotate(cleared=Case(When(cleared_at__lte=self.end, then="cleared_at")))
        )


class PastNotices(PastTable):
    title = "Notices"
    empty_text = "The house sent no notice."

    def table(self) -> Table:
        sent = Notice.objects.filter(sent_at__range=(self.start, self.end)).select_related("member")
        return PastNoticeTable(visible(sent, self.user))
