"""Members, their terms and their contacts."""

from typing import Any

from django.db.models import QuerySet
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, Endpoint, ListEndpoint
from members import admission, contacts
from members.api.serializing import RecordSerializer
from members.api.terms import MaximumAmountSerializer, SwapLinesSerializer, TermsSerializer
from members.authority import HOUSE_OR_FIRM_ADMINISTRATOR
from members.filters import MaximumAmountFilters, MemberFilters
from members.models import Contact, MaximumAmount, Member
from members.standing import Standing, terms_of, with_standing
from members.swap_lines import totals, use_of_lines
from rulebook.frankfurt import day_of


class ContactSerializer(RecordSerializer):
    class Meta:
        model = Contact
        fields = ["id", "role", "name", "email", "phone"]


class MemberSerializer(RecordSerializer):
    standing = serializers.ChoiceField(Standing.choices, read_only=True)
    flagged = serializers.BooleanField(read_only=True)
    contacts = ContactSerializer(many=True, read_only=True)

    class Meta:
        model = Member
        fields = ["code", "name", "lei", "bic", "clearing_currency", "standing", "flagged", "contacts"]


class MemberEndpoint(Endpoint):
    right = Right.READ
    queryset = Member.objects.prefetch_related("contacts")
    lookup_field = "code"
    serializer_class: type[serializers.BaseSerializer[Any]] = MemberSerializer


class WithStanding(MemberEndpoint):
    def get_queryset(self) -> QuerySet[Member]:
        members = super().get_queryset()
        return members if members.query.is_empty() else with_standing(members, day_of(self.now))


class Members(WithStanding, ListEndpoint):
    """Members and applicants. A member's user sees its own firm."""

    write_right = Right.MANAGE_MEMBERS
    filterset_class = MemberFilters

    @extend_schema(responses={201: MemberSerializer})
    def post(self, call: Request) -> Response:
        """Register a firm. It clears nothing until a licence is granted."""
        member = admission.register_member(
            Member(**self.read(MemberSerializer)), actor=self.user, now=self.now
        )
        return self.answer(self.get_queryset().get(pk=member.pk), 201)


class OneMember(WithStanding, DetailEndpoint):
    """One member, with its contacts."""


class SinceSerializer(serializers.Serializer[Any]):
    since = serializers.DateField(required=False, help_text="A day to take instead of today.")


class Terms(MemberEndpoint):
    """The terms that apply today or later. `valid_to` is the first day on which one no longer applies."""

    serializer_class = TermsSerializer

    @extend_schema(parameters=[SinceSerializer])
    def get(self, call: Request, code: str) -> Response:
        day = SinceSerializer().run_validation(call.query_params).get("since", day_of(self.now))
        return self.answer(terms_of(self.get_object(), day))


class MaximumAmounts(ListEndpoint):
    """Maximum amounts: past, present and announced."""

    right = Right.READ
    queryset = MaximumAmount.objects.select_related("member")
    serializer_class = MaximumAmountSerializer
    filterset_class = MaximumAmountFilters


class NameContact(MemberEndpoint):
    """Add a contact. A new coordinator or deputy replaces the present one."""

    write_right = HOUSE_OR_FIRM_ADMINISTRATOR
    serializer_class = ContactSerializer

    @extend_schema(responses={201: ContactSerializer})
    def post(self, call: Request, code: str) -> Response:
        member, given = self.get_object(), self.read(ContactSerializer)
        return self.answer(contacts.name_contact(member, **given, actor=self.user, now=self.now), 201)


class RemoveContact(Endpoint):
    """Remove a contact."""

    right = HOUSE_OR_FIRM_ADMINISTRATOR
    queryset = Contact.objects.all()

    @extend_schema(request=None, responses={204: None})
    def post(self, call: Request, pk: int) -> Response:
        contacts.remove_contact(self.get_object(), actor=self.user, now=self.now)
        return Response(status=204)


class SwapLines(MemberEndpoint):
    """What is agreed, drawn and free on each swap line today, and in total."""

    serializer_class = SwapLinesSerializer

    def get(self, call: Request) -> Response:
        uses = use_of_lines(self.get_queryset(), day_of(self.now))
        return self.answer({"lines": uses, "totals": totals(uses)})


urlpatterns = [
    path("members/", Members.as_view(), name="list"),
    path("members/<slug:code>/", OneMember.as_view(), name="detail"),
    path("members/<slug:code>/terms/", Terms.as_view(), name="terms"),
    path("members/<slug:code>/contacts/", NameContact.as_view(), name="name-contact"),
    path("contacts/<int:pk>/remove/", RemoveContact.as_view(), name="remove-contact"),
    path("swap-lines/", SwapLines.as_view(), name="swap-lines"),
    path("maximum-amounts/", MaximumAmounts.as_view(), name="maximum-amounts"),
]
