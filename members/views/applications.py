"""Applications, their checklists and their evidence."""

from typing import Any

from django.http import HttpRequest

from backoffice.access.roles import Right
from backoffice.pages.exports.downloads import attachment
from backoffice.pages.lists import ListPage
from backoffice.pages.views import DetailPage, FormPage, Outcome, Page
from members import applications, evidence, forms
from members.authority import HOUSE_OR_FIRM
from members.checklist import checklist
from members.filters import ApplicationFilters
from members.models import Application, Evidence, Member
from members.standing import pending_requests
from members.tables import ApplicationTable

APPLICATIONS = Application.objects.select_related("member")


class Applications(ListPage):
    right = Right.READ
    title = "Applications"
    lead = "An application is entered from the firm's own page."
    queryset = APPLICATIONS
    table_class = ApplicationTable
    filterset_class = ApplicationFilters
    empty_text = "No firm has applied for a licence yet."


class Checklist(DetailPage):
    right = Right.READ
    queryset = APPLICATIONS
    template_name = "members/application.html"

    def context(self) -> dict[str, Any]:
        items = checklist(self.record, self.today)
        return {
            "items": items,
            "open_items": sum(bool(item.gaps) for item in items),
            "pending": pending_requests(self.record.member, self.user),
        }


class Apply(FormPage):
    right = HOUSE_OR_FIRM
    queryset = Member.objects.all()
    lookup_field = "code"
    title = "Apply for a licence"
    form_class = forms.ApplicationForm
    submit_label = "Apply"

    def perform(self, data: dict[str, Any]) -> Outcome:
        return applications.apply_for_licence(self.record, **data, actor=self.user, now=self.now)


class Close(FormPage):
    right = HOUSE_OR_FIRM
    queryset = APPLICATIONS
    title = "Close the application"
    lead = "It ends without a licence. The firm can apply again."
    form_class = forms.ReasonForm
    submit_label = "Close it"

    def perform(self, data: dict[str, Any]) -> Outcome:
        return applications.close_application(self.record, **data, actor=self.user, now=self.now)


class HandIn(FormPage):
    right = HOUSE_OR_FIRM
    queryset = APPLICATIONS
    title = "Hand in a document"
    form_class = forms.EvidenceForm
    submit_label = "Hand in"

    def form_options(self) -> dict[str, Any]:
        return {"application": self.record}

    def perform(self, data: dict[str, Any]) -> Outcome:
        return evidence.hand_in(
            self.record,
            prerequisite=data["prerequisite"],
            name=data["file"].name,
            content=data["file"].content,
            actor=self.user,
            now=self.now,
        ).application


class Accept(FormPage):
    right = Right.MANAGE_MEMBERS
    queryset = Evidence.objects.all()
    submit_label = "Accept this document"

    def perform(self, data: dict[str, Any]) -> Outcome:
        return evidence.review(self.record, accept=True, actor=self.user, now=self.now).application


class Refuse(Accept):
    form_class = forms.ReasonForm
    submit_label = "Refuse this document"

    def perform(self, data: dict[str, Any]) -> Outcome:
        note = data["reason"]
        return evidence.review(
            self.record, accept=False, note=note, actor=self.user, now=self.now
        ).application


class Download(Page):
    right = Right.READ
    queryset = Evidence.objects.all()

    def get(self, request: HttpRequest, *arguments: Any, **options: Any) -> Any:
        return attachment(self.record.name, self.record.content)
