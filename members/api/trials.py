"""Quarterly testing."""

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import Endpoint, ListEndpoint
from backoffice.api.filters import filters_on
from members import trials
from members.api.serializing import NoteField, RecordSerializer, code_of
from members.models import Trial, TrialRound


class TrialSerializer(RecordSerializer):
    member = code_of("member")
    bank = code_of("bank")
    note = NoteField(default="", allow_blank=True)
    result = serializers.ChoiceField(Trial.Result.choices)

    class Meta:
        model = Trial
        fields = ["id", "round", "member", "bank", "result", "note", "recorded_at"]
        read_only_fields = ["round", "recorded_at"]


class RoundSerializer(RecordSerializer):
    tests = TrialSerializer(source="trials", many=True, read_only=True)

    class Meta:
        model = TrialRound
        fields = ["id", "title", "starts_on", "due_on", "tests"]


class Rounds(ListEndpoint):
    """Rounds of testing, with each member's and bank's result."""

    right = Right.READ_HOUSE
    write_right = Right.MANAGE_MEMBERS
    queryset = TrialRound.objects.prefetch_related("trials__member", "trials__bank")
    serializer_class = RoundSerializer
    filterset_class = filters_on(TrialRound, "starts_on", "due_on")

    @extend_schema(responses={201: RoundSerializer})
    def post(self, call: Request) -> Response:
        """Plan a round, and invite the members."""
        return self.answer(
            trials.plan_round(**self.read(RoundSerializer), actor=self.user, now=self.now), 201
        )


class RecordResult(Endpoint):
    """Record a member's or a bank's result."""

    right = Right.MANAGE_MEMBERS
    queryset = Trial.objects.all()
    serializer_class = TrialSerializer

    def post(self, call: Request, pk: int) -> Response:
        trial, given = self.get_object(), self.read(TrialSerializer)
        return self.answer(trials.record_result(trial, **given, actor=self.user, now=self.now))


urlpatterns = [
    path("testing-rounds/", Rounds.as_view(), name="rounds"),
    path("tests/<int:pk>/result/", RecordResult.as_view(), name="record-result"),
]
