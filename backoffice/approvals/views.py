"""The approvals inbox, and deciding on a request."""

from typing import Any

from django import forms
from django.contrib import messages
from django.db.models import Case, QuerySet, When

from backoffice.access.roles import Right
from backoffice.approvals import four_eyes
from backoffice.approvals.filters import RequestFilters
from backoffice.approvals.models import Request
from backoffice.approvals.registry import ACTIONS
from backoffice.approvals.tables import RequestTable
from backoffice.pages.forms import NoteField
from backoffice.pages.lists import ListPage
from backoffice.pages.navigation import request_slot
from backoffice.pages.views import DetailPage, FormPage

REQUESTS = Request.objects.select_related("member", "maker", "decided_by")


class Inbox(ListPage):
    right = Right.READ
    queryset = REQUESTS
    table_class = RequestTable
    filterset_class = RequestFilters
    template_name = "approvals/inbox.html"
    lead = "Changes that take four eyes. Those that wait come first, by deadline."
    empty_text = "Nobody has asked for a change yet."

    def get_title(self) -> str:
        return "Requests" if self.user.member_id else "Approvals"

    def rows(self) -> QuerySet[Request]:
        return self.records().order_by(Case(When(status=Request.Status.PENDING, then="expires_at")), "-id")

    def context(self) -> dict[str, Any]:
        mine = [(action.title, name) for name, action in ACTIONS.items() if self.user.may(action.right)]
        return {"actions": sorted(mine)}


class RequestPage(DetailPage):
    right = Right.READ
    queryset = REQUESTS
    template_name = "approvals/request.html"

    def get_title(self) -> str:
        return f"Request {self.record.pk}: {self.record.title}"

    def context(self) -> dict[str, Any]:
        return {"slot": request_slot(self.record.action)}


class Decision(FormPage):
    queryset = REQUESTS
    template_name = "approvals/decide.html"

    def get_title(self) -> str:
        return f"{self.submit_label} request {self.record.pk}"


class Approve(Decision):
    right = Right.APPROVE
    submit_label = "Approve"

    def perform(self, data: dict[str, Any]) -> Request:
        decided = four_eyes.approve(self.record.pk, approver=self.user, now=self.now)
        if decided.status == Request.Status.APPROVED:
            messages.success(self.request, "Approved. The change has been made.")
        else:
            messages.warning(self.request, f"Nothing was changed: the request is {decided.status}.")
        return decided


class RejectionForm(forms.Form):
    note = NoteField(label="Why do you reject it?")


class Reject(Decision):
    right = Right.APPROVE
    form_class = RejectionForm
    submit_label = "Reject"
    done_message = "The request is rejected."

    def perform(self, data: dict[str, Any]) -> Request:
        return four_eyes.reject(self.record.pk, note=data["note"], approver=self.user, now=self.now)


class Withdraw(Decision):
    right = Right.READ  # Only its maker can.
    submit_label = "Withdraw"
    done_message = "The request is withdrawn."

    def perform(self, data: dict[str, Any]) -> Request:
        return four_eyes.withdraw(self.record.pk, actor=self.user, now=self.now)
