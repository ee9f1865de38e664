"""The list of members, and each member's overview."""

from functools import cached_property
from typing import Any

from django.db.models import QuerySet

from backoffice.access.roles import Right
from backoffice.pages.lists import ListPage
from backoffice.pages.views import Button, DetailPage, FormPage, Outcome, PanelView
from members import admission, contacts, forms
from members.authority import HOUSE_OR_FIRM_ADMINISTRATOR
from members.filters import MaximumAmountFilters, MemberFilters
from members.models import Application, Contact, MaximumAmount, Member
from members.standing import open_matters, pending_requests, terms_of, with_standing
from members.tables import MaximumAmountTable, MemberTable, standing_badge


class Members(ListPage):
    right = Right.READ_HOUSE
    title = "Members"
    queryset = Member.objects.all()
    table_class = MemberTable
    filterset_class = MemberFilters
    buttons = (
        Button("Maximum amounts", "members:maximum-amounts", "gauge"),
        Button("Register a firm", "members:register", "plus"),
    )
    empty_text = "No firm is registered yet."

    def rows(self) -> QuerySet[Member]:
        return with_standing(self.records(), self.today)


class Overview(DetailPage):
    right = Right.READ
    queryset = Member.objects.all()
    lookup_field = "code"
    template_name = "members/member.html"

    def records(self) -> QuerySet[Member]:
        return with_standing(super().records(), self.today)

    def get_title(self) -> str:
        return str(self.record.name)

    def context(self) -> dict[str, Any]:
        return {
            "standing": standing_badge(self.record.standing),
            "terms": terms_of(self.record, self.today),
            "matters": open_matters(self.today, self.record),
            "pending": pending_requests(self.record, self.user),
            "trials": self.record.trials.select_related("round")[:4],
        }


class OwnOverview(Overview):
    right = Right.ACT_FOR_FIRM

    @cached_property
    def record(self) -> Member:
        return self.records().get(pk=self.user.member_id or 0)


class Matters(PanelView):
    right = Right.READ
    template_name = "members/matters.html"

    def context(self) -> dict[str, Any]:
        return {"matters": open_matters(self.today, self.user.member)}


class Register(FormPage):
    right = Right.MANAGE_MEMBERS
    title = "Register a firm"
    lead = "It clears nothing until a licence is granted."
    form_class = forms.MemberForm
    submit_label = "Register"
    done_message = "The firm is registered. Enter its application next."

    def perform(self, data: dict[str, Any]) -> Outcome:
        return admission.register_member(Member(**data), actor=self.user, now=self.now)


class NameContact(FormPage):
    right = HOUSE_OR_FIRM_ADMINISTRATOR
    queryset = Member.objects.all()
    lookup_field = "code"
    title = "Name a contact"
    lead = "A new coordinator or deputy replaces the present one."
    form_class = forms.ContactForm
    done_message = "The contact is saved."

    def perform(self, data: dict[str, Any]) -> Outcome:
        member = contacts.name_contact(self.record, **data, actor=self.user, now=self.now).member
        return member.applications.filter(status=Application.Status.OPEN).first() or member


class RemoveContact(FormPage):
    right = HOUSE_OR_FIRM_ADMINISTRATOR
    queryset = Contact.objects.select_related("member")
    submit_label = "Remove this contact"
    done_message = "The contact is removed."

    def perform(self, data: dict[str, Any]) -> Outcome:
        contact: Contact = self.record
        contacts.remove_contact(contact, actor=self.user, now=self.now)
        return contact.member


class MaximumAmounts(ListPage):
    right = Right.READ
    title = "Maximum amounts"
    lead = "Past, present and announced. What a member owes above its maximum on one day is prefunded."
    queryset = MaximumAmount.objects.select_related("member")
    table_class = MaximumAmountTable
    filterset_class = MaximumAmountFilters
    empty_text = "No maximum amount has been set. Each member needs one before it is licensed for FX."
    asks = ("change-maximum-amount",)
