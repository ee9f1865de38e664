"""Committee members, deputies and market advisors."""

from typing import Any

from django.forms import BaseForm
from django.urls import reverse

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.pages.lists import ListPage
from backoffice.pages.services import ServicePage
from backoffice.pages.views import Button, DetailPage, FormPage, Outcome
from members.committees import forms, leaving, nominating
from members.committees.filters import DelegateFilters
from members.committees.models import AdvisorCall, Delegate
from members.committees.models.papers import SECRETARY
from members.committees.tables import DELEGATE_TONES, DelegateTable
from rulebook.committees import CRITERIA
from rulebook.margin import Group

DELEGATES = Delegate.objects.select_related("user", "member")


class People(ListPage):
    right = Right.READ
    title = "Committee members and advisors"
    queryset = DELEGATES
    table_class = DelegateTable
    filterset_class = DelegateFilters
    template_name = "committees/people.html"
    buttons = (
        Button("Nominate", "committees:nominate", "user-plus"),
        Button("Call for advisors", "committees:call-for-advisors", "megaphone"),
    )
    empty_text = "Nobody has been nominated yet."

    def context(self) -> dict[str, Any]:
        return {"advised": [Group(each.group).label for each in AdvisorCall.objects.order_by("group")]}


class DelegatePage(DetailPage):
    right = Right.READ
    queryset = DELEGATES
    template_name = "committees/delegate.html"

    def context(self) -> dict[str, Any]:
        return {"tone": DELEGATE_TONES.get(self.record.status, "")}


class CallForAdvisors(FormPage):
    right = SECRETARY
    title = "Call for market advisors"
    lead = "Every member with the group's licence is told that it may nominate some."
    form_class = forms.GroupForm
    submit_label = "Tell the members"
    done_message = "The members have been told."

    def perform(self, data: dict[str, Any]) -> Outcome:
        nominating.call_for_advisors(data["group"], actor=self.user, now=self.now)
        return reverse("committees:people")


class Nominate(FormPage):
    right = Right.MANAGE_FIRM_ACCESS
    title = "Nominate someone"
    lead = "The nominee needs a user of your firm, also if an affiliate employs them."
    template_name = "committees/nominate.html"
    form_class = forms.NominationForm
    submit_label = "Nominate"
    done_message = "The house will look at your nominee."

    def context(self) -> dict[str, Any]:
        return {"criteria": CRITERIA}

    def form_options(self) -> dict[str, Any]:
        return {"users": User.objects.filter(member=self.user.member, is_active=True)}

    def perform(self, data: dict[str, Any]) -> Outcome:
        return nominating.nominate(**data, actor=self.user, now=self.now)


class _Step(ServicePage):
    queryset = DELEGATES
    form_class: type[BaseForm] = forms.ReasonForm


class Reject(_Step):
    right = SECRETARY
    lead = "A firm whose second nominee in a row is rejected loses its seat."
    form_class = forms.RejectionForm
    submit_label = "Reject"
    service = nominating.reject


class Suspend(_Step):
    right = SECRETARY
    lead = "At once they lose their vote and their sight of all papers. The firm is told the reason."
    submit_label = "Suspend"
    service = leaving.suspend


class Reinstate(_Step):
    right = SECRETARY
    submit_label = "Reinstate"
    service = nominating.reinstate


class Resign(_Step):
    right = Right.ACT_FOR_FIRM
    lead = "On a committee you serve until your notice has run and a successor is accepted."
    submit_label = "Resign"
    service = leaving.resign


class Recall(_Step):
    right = Right.MANAGE_FIRM_ACCESS
    lead = "Taking someone off a committee needs an important reason in their person, and a successor."
    form_class = forms.RecallForm
    submit_label = "Recall"
    service = leaving.recall


class ChangeContact(_Step):
    right = Right.ACT_FOR_FIRM
    title = "Contact details"
    form_class = forms.ContactForm
    service = nominating.change_contact

    def form_options(self) -> dict[str, Any]:
        return {"initial": {"phone": self.record.phone, "compliance_email": self.record.compliance_email}}


class SignUndertaking(ServicePage):
    right = Right.ACT_FOR_FIRM
    queryset = DELEGATES
    title = "Undertaking"
    lead = (
        "I will keep secret what I learn as a market advisor, and will use it neither for my firm "
        "nor for anyone else (committee rules 7.7)."
    )
    submit_label = "Sign"
    service = nominating.sign_undertaking
