"""Circulars and consultations through the API. Changes are asked for at `requests/`."""

from typing import Any

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response as Reply

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, ListEndpoint
from backoffice.api.filters import filters_on
from backoffice.api.services import ServiceEndpoint
from backoffice.pages.filters import MemberFilter
from members.api.serializing import NoteField, OwnUserField, RecordSerializer, code_of
from members.circulars import consulting
from members.circulars.filters import CircularFilters, ResponseFilters
from members.circulars.models import Circular, Response, Spokesperson, Supplement

CIRCULARS = Circular.objects.prefetch_related("supplements")
RESPONSES = Response.objects.select_related("member", "author")
SPOKESPEOPLE = Spokesperson.objects.select_related("user__member")


class SupplementSerializer(RecordSerializer):
    class Meta:
        model = Supplement
        fields = ["title", "text", "published_at"]


class CircularSerializer(RecordSerializer):
    title = serializers.CharField(source="definition.title")
    clause = serializers.CharField(source="definition.clause")
    awaits_ratification = serializers.BooleanField()
    supplements = SupplementSerializer(many=True)

    class Meta:
        model = Circular
        fields = "__all__"


class CircularResponseSerializer(RecordSerializer):
    member = code_of("member")
    author = serializers.CharField(read_only=True)

    class Meta:
        model = Response
        fields = "__all__"
        read_only_fields = ["circular", "sent_at", "answer", "answered_at"]


class HouseAnswerSerializer(serializers.Serializer[Any]):
    answer = NoteField()


class SpokespersonSerializer(RecordSerializer):
    user = OwnUserField()
    member = code_of("user.member")

    class Meta:
        model = Spokesperson
        fields = ["id", "user", "member", "appointed_at"]
        read_only_fields = ["appointed_at"]


class Circulars(ListEndpoint):
    """Every published change to a parameter."""

    right = Right.READ
    queryset = CIRCULARS
    serializer_class = CircularSerializer
    filterset_class = CircularFilters


class OneCircular(DetailEndpoint):
    """A circular with its supplements."""

    right = Right.READ
    queryset = CIRCULARS
    serializer_class = CircularSerializer


class Respond(ServiceEndpoint):
    """Comment, ask for a prolonged notice, or object."""

    right = Right.ACT_FOR_FIRM
    queryset = CIRCULARS
    serializer_class = given = CircularResponseSerializer
    service = consulting.respond


class Responses(ListEndpoint):
    """What firms have said to circulars, and the house's answers."""

    right = Right.READ
    queryset = RESPONSES
    serializer_class = CircularResponseSerializer
    filterset_class = ResponseFilters


class Answer(ServiceEndpoint):
    """Answer a firm's comment or objection."""

    right = Right.MANAGE_RISK
    queryset = RESPONSES
    serializer_class = CircularResponseSerializer
    given = HouseAnswerSerializer
    service = consulting.answer


class Spokespeople(ListEndpoint):
    """The users who speak for their firm in consultations."""

    right = Right.READ
    write_right = Right.MANAGE_FIRM_ACCESS
    queryset = SPOKESPEOPLE
    serializer_class = SpokespersonSerializer
    filterset_class = filters_on(Spokesperson, member=MemberFilter("user__member"))

    @extend_schema(responses={201: SpokespersonSerializer})
    def post(self, call: Request) -> Reply:
        """Appoint one of your firm's users."""
        user = self.read(SpokespersonSerializer)["user"]
        return self.answer(consulting.appoint(user, actor=self.user, now=self.now), 201)


class Discharge(ServiceEndpoint):
    """End an appointment."""

    right = Right.MANAGE_FIRM_ACCESS
    queryset = SPOKESPEOPLE
    serializer_class = SpokespersonSerializer
    service = consulting.discharge


urlpatterns = [
    path("circulars/", Circulars.as_view(), name="list"),
    path("circulars/<int:pk>/", OneCircular.as_view(), name="detail"),
    path("circulars/<int:pk>/respond/", Respond.as_view(), name="respond"),
    path("circular-responses/", Responses.as_view(), name="responses"),
    path("circular-responses/<int:pk>/answer/", Answer.as_view(), name="answer"),
    path("spokespeople/", Spokespeople.as_view(), name="spokespeople"),
    path("spokespeople/<int:pk>/discharge/", Discharge.as_view(), name="discharge"),
]
