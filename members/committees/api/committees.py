"""The committees and their seats."""

from typing import Any

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, Endpoint, ListEndpoint
from backoffice.api.filters import filters_on
from backoffice.api.services import ServiceEndpoint
from backoffice.pages.filters import IdFilter, MemberFilter
from members.api.serializing import NoteField, RecordSerializer, code_of
from members.committees import elections, overview, terms
from members.committees.models import Committee, Delegate, Office, Seat, Volunteer
from rulebook.frankfurt import day_of


class CommitteeSerializer(RecordSerializer):
    class Meta:
        model = Committee
        exclude = ["chair", "deputy_chair"]


class SeatSerializer(RecordSerializer):
    member = code_of("member")

    class Meta:
        model = Seat
        fields = "__all__"


class VolunteerSerializer(RecordSerializer):
    member = code_of("member")

    class Meta:
        model = Volunteer
        fields = ["committee", "member", "at_second_call", "offered_at"]


class ColleagueSerializer(serializers.Serializer[Delegate]):
    id = serializers.IntegerField()
    name = serializers.CharField(source="user.name")
    member = code_of("member")
    office = serializers.SerializerMethodField()

    def get_office(self, delegate: Delegate) -> str | None:
        return next(
            (name for name in Office.values if getattr(self.context["committee"], name) == delegate), None
        )


class SeatAnswerSerializer(serializers.Serializer[Any]):
    exemption = NoteField(default="", allow_blank=True)


class BallotSerializer(serializers.Serializer[Any]):
    office = serializers.ChoiceField(Office.choices)
    candidate = serializers.PrimaryKeyRelatedField(queryset=Delegate.objects.all())


class Committees(ListEndpoint):
    """Each term of each committee."""

    right = Right.READ
    queryset = Committee.objects.all()
    serializer_class = CommitteeSerializer
    filterset_class = filters_on(Committee, "group", "status")


class OneCommittee(DetailEndpoint):
    """One term of a committee."""

    right = Right.READ
    queryset = Committee.objects.all()
    serializer_class = CommitteeSerializer


class Colleagues(Endpoint):
    """A committee's members and their offices. It is empty for a member's user who does not serve on it."""

    right = Right.READ
    queryset = Committee.objects.all()
    pagination_class = None
    filter_backends = []

    @extend_schema(responses=ColleagueSerializer(many=True))
    def get(self, call: Request, pk: int) -> Response:
        committee = self.get_object()
        people = overview.colleagues(committee, self.user, day_of(self.now))
        return Response([ColleagueSerializer(each, context={"committee": committee}).data for each in people])


class Seats(ListEndpoint):
    """The seats for which firms were selected."""

    right = Right.READ
    queryset = Seat.objects.select_related("member")
    serializer_class = SeatSerializer
    filterset_class = filters_on(Seat, member=MemberFilter(), committee=IdFilter())


class Offer(ServiceEndpoint):
    """Volunteer your firm for a seat."""

    right = Right.MANAGE_FIRM_ACCESS
    queryset = Committee.objects.all()
    serializer_class = VolunteerSerializer
    service = terms.volunteer


class AnswerForSeat(ServiceEndpoint):
    """Confirm a seat or, with `exemption`, ask to be released from it."""

    right = Right.MANAGE_FIRM_ACCESS
    queryset = Seat.objects.all()
    serializer_class = SeatSerializer
    given = SeatAnswerSerializer
    service = terms.answer


class Elect(ServiceEndpoint):
    """Vote for the chair or the deputy chair."""

    right = Right.ACT_FOR_FIRM
    queryset = Committee.objects.all()
    serializer_class = CommitteeSerializer
    given = BallotSerializer
    service = elections.cast_ballot


urlpatterns = [
    path("committees/", Committees.as_view(), name="list"),
    path("committees/<int:pk>/", OneCommittee.as_view(), name="detail"),
    path("committees/<int:pk>/members/", Colleagues.as_view(), name="members"),
    path("committees/<int:pk>/volunteer/", Offer.as_view(), name="volunteer"),
    path("committees/<int:pk>/elect/", Elect.as_view(), name="elect"),
    path("committee-seats/", Seats.as_view(), name="seats"),
    path("committee-seats/<int:pk>/answer/", AnswerForSeat.as_view(), name="answer"),
]
