"""The register of nostro banks."""

from typing import Any

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, Endpoint, ListEndpoint
from backoffice.api.fields import MoneySerializer
from members import banks, trials
from members.api.serializing import NoteField, RecordSerializer, code_of
from members.api.trials import TrialSerializer
from members.exposure import exposures
from members.filters import BankFilters
from members.models import BankEvent, InformationRequest, NostroBank
from rulebook.frankfurt import day_of


class QuestionSerializer(RecordSerializer):
    class Meta:
        model = InformationRequest
        fields = ["id", "question", "asked_on", "due_on", "answered_on", "answer"]
        read_only_fields = ["asked_on", "answered_on", "answer"]


class BankEventSerializer(RecordSerializer):
    class Meta:
        model = BankEvent
        fields = ["id", "kind", "occurred_on", "detail", "resolved_on", "resolution"]
        read_only_fields = ["resolved_on", "resolution"]


class BankSerializer(RecordSerializer):
    tests = TrialSerializer(source="trials", many=True, read_only=True)
    questions = QuestionSerializer(source="information_requests", many=True, read_only=True)
    events = BankEventSerializer(many=True, read_only=True)

    class Meta:
        model = NostroBank
        fields = ["code", "name", "bic", "recognised_on", "tests", "questions", "events"]
        read_only_fields = ["recognised_on"]


class ShareSerializer(serializers.Serializer[Any]):
    member = code_of("member")
    maximum = MoneySerializer(allow_null=True)
    projected = MoneySerializer()


class ExposureSerializer(serializers.Serializer[Any]):
    currency = serializers.CharField()
    limit = MoneySerializer(allow_null=True)
    maximum = MoneySerializer(allow_null=True)
    projected = MoneySerializer()
    is_over_limit = serializers.BooleanField()
    members = ShareSerializer(source="shares", many=True)


class ExposuresSerializer(serializers.Serializer[Any]):
    exposures = ExposureSerializer(many=True)


class AnswerSerializer(serializers.Serializer[Any]):
    answer = NoteField()


class ResolutionSerializer(serializers.Serializer[Any]):
    resolution = NoteField()


class BankEndpoint(Endpoint):
    right = Right.READ_HOUSE
    write_right = Right.MANAGE_MEMBERS
    queryset = NostroBank.objects.prefetch_related("trials", "information_requests", "events")
    lookup_field = "code"
    serializer_class: type[serializers.BaseSerializer[Any]] = BankSerializer


class Banks(BankEndpoint, ListEndpoint):
    """Nostro banks, with their tests, questions and events."""

    filterset_class = BankFilters

    @extend_schema(responses={201: BankSerializer})
    def post(self, call: Request) -> Response:
        """Register a bank."""
        bank = NostroBank(**self.read(BankSerializer))
        return self.answer(banks.register_bank(bank, actor=self.user, now=self.now), 201)


class OneBank(BankEndpoint, DetailEndpoint):
    """One nostro bank."""


class Exposure(BankEndpoint):
    """The house's exposure to a bank today, per currency and member."""

    serializer_class = ExposuresSerializer

    def get(self, call: Request, code: str) -> Response:
        return self.answer({"exposures": exposures(day_of(self.now), self.get_object())})


class RecordTest(BankEndpoint):
    """Record a test outside the rounds."""

    serializer_class = TrialSerializer

    @extend_schema(responses={201: TrialSerializer})
    def post(self, call: Request, code: str) -> Response:
        bank, given = self.get_object(), self.read(TrialSerializer)
        return self.answer(trials.record_bank_test(bank, **given, actor=self.user, now=self.now), 201)


class Ask(BankEndpoint):
    """Ask a bank for information."""

    serializer_class = QuestionSerializer

    @extend_schema(responses={201: QuestionSerializer})
    def post(self, call: Request, code: str) -> Response:
        bank, given = self.get_object(), self.read(QuestionSerializer)
        return self.answer(banks.ask_for_information(bank, **given, actor=self.user, now=self.now), 201)


class RecordEvent(BankEndpoint):
    """Record an event. All but a downgrade flag the bank's members."""

    serializer_class = BankEventSerializer

    @extend_schema(responses={201: BankEventSerializer})
    def post(self, call: Request, code: str) -> Response:
        bank, given = self.get_object(), self.read(BankEventSerializer)
        return self.answer(banks.record_event(bank, **given, actor=self.user, now=self.now), 201)


class RecordAnswer(Endpoint):
    """Record a bank's answer."""

    right = Right.MANAGE_MEMBERS
    queryset = InformationRequest.objects.all()
    serializer_class = QuestionSerializer

    @extend_schema(request=AnswerSerializer)
    def post(self, call: Request, pk: int) -> Response:
        question, given = self.get_object(), self.read(AnswerSerializer)
        return self.answer(banks.record_answer(question, **given, actor=self.user, now=self.now))


class ResolveEvent(Endpoint):
    """Resolve an event, which lifts its flag."""

    right = Right.MANAGE_MEMBERS
    queryset = BankEvent.objects.all()
    serializer_class = BankEventSerializer

    @extend_schema(request=ResolutionSerializer)
    def post(self, call: Request, pk: int) -> Response:
        event, given = self.get_object(), self.read(ResolutionSerializer)
        return self.answer(banks.resolve_event(event, **given, actor=self.user, now=self.now))


urlpatterns = [
    path("nostro-banks/", Banks.as_view(), name="banks"),
    path("nostro-banks/<slug:code>/", OneBank.as_view(), name="bank"),
    path("nostro-banks/<slug:code>/exposure/", Exposure.as_view(), name="exposure"),
    path("nostro-banks/<slug:code>/tests/", RecordTest.as_view(), name="test-bank"),
    path("nostro-banks/<slug:code>/questions/", Ask.as_view(), name="ask-bank"),
    path("nostro-banks/<slug:code>/events/", RecordEvent.as_view(), name="record-event"),
    path("bank-questions/<int:pk>/answer/", RecordAnswer.as_view(), name="record-answer"),
    path("bank-events/<int:pk>/resolve/", ResolveEvent.as_view(), name="resolve-event"),
]
