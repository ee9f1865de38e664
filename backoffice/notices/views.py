"""The pages of alerts and notices."""

from typing import Any

from django import forms
from django.db.models import F

from backoffice.access.roles import Right
from backoffice.notices.alerts import dismiss
from backoffice.notices.filters import AlertFilters, NoticeFilters
from backoffice.notices.models import Alert, Notice
from backoffice.notices.tables import AlertTable, NoticeTable
from backoffice.pages.forms import NoteField
from backoffice.pages.lists import ListPage
from backoffice.pages.views import DetailPage, FormPage, PanelView

NOTICES = Notice.objects.select_related("member")


class Alerts(ListPage):
    right = Right.READ_HOUSE
    queryset = Alert.objects.order_by(F("cleared_at").desc(nulls_first=True), "-id")
    table_class = AlertTable
    filterset_class = AlertFilters
    title = "Alerts"
    lead = "Open alerts come first. Most clear by themselves once their cause has gone."
    empty_text = "Nothing has needed an operator yet."


class AlertPage(DetailPage):
    right = Right.READ_HOUSE
    queryset = Alert.objects.all()
    template_name = "notices/alert.html"


class DismissalForm(forms.Form):
    note = NoteField(label="What did you do about it?")


class Dismiss(FormPage):
    right = Right.OPERATE
    queryset = Alert.objects.all()
    form_class = DismissalForm
    lead = "If its cause remains, the alert may come back."
    submit_label = "Dismiss"
    done_message = "The alert is dismissed."

    def perform(self, data: dict[str, Any]) -> Alert:
        alert: Alert = self.record
        dismiss(alert, note=data["note"], actor=self.user, now=self.now)
        return alert


class Notices(ListPage):
    right = Right.READ
    queryset = NOTICES
    table_class = NoticeTable
    filterset_class = NoticeFilters
    title = "Notices"
    lead = "What the house has told its members. Each notice also goes by mail."
    empty_text = "No notice has been sent yet."


class NoticePage(DetailPage):
    right = Right.READ
    queryset = NOTICES
    template_name = "notices/notice.html"


class LatestNotices(PanelView):
    right = Right.READ
    queryset = NOTICES
    template_name = "notices/panel.html"
    title = "Latest notices"

    def context(self) -> dict[str, Any]:
        return {"notices": self.records()[:5]}
