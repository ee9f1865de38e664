"""Applications and their evidence."""

from typing import Any

from django.http import FileResponse
from django.urls import path
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.downloads import DownloadEndpoint, answers_with_a_file
from backoffice.api.endpoints import DetailEndpoint, Endpoint, ListEndpoint, UploadEndpoint
from backoffice.pages.exports.downloads import attachment
from members import applications, evidence
from members.api.firms import MemberEndpoint
from members.api.serializing import NoteField, ReasonSerializer, RecordSerializer, code_of
from members.authority import HOUSE_OR_FIRM
from members.checklist import checklist
from members.filters import ApplicationFilters
from members.models import Application, Evidence
from rulebook.frankfurt import day_of
from rulebook.licensing import RATE_CURRENCIES


class ApplicationSerializer(RecordSerializer):
    member = code_of("member")
    currencies = serializers.ListField(child=serializers.ChoiceField(RATE_CURRENCIES), default=list)
    cross_currency_swaps = serializers.BooleanField(default=False)

    class Meta:
        model = Application
        fields = "__all__"
        read_only_fields = ["applied_on", "status"]


class EvidenceSerializer(RecordSerializer):
    class Meta:
        model = Evidence
        fields = ["id", "prerequisite", "name", "size", "uploaded_at", "status", "note"]


class PrerequisiteSerializer(serializers.Serializer[Any]):
    code = code_of("prerequisite")
    title = serializers.CharField(source="prerequisite.title")
    clause = serializers.CharField(source="prerequisite.clause")
    missing = serializers.ListField(source="gaps", child=serializers.CharField())
    evidence = EvidenceSerializer(many=True)


class ChecklistSerializer(serializers.Serializer[Any]):
    prerequisites = PrerequisiteSerializer(many=True)


class ReviewSerializer(serializers.Serializer[Any]):
    accept = serializers.BooleanField()
    note = NoteField(default="", allow_blank=True)


class ApplicationEndpoint(Endpoint):
    right = Right.READ
    write_right = HOUSE_OR_FIRM
    queryset = Application.objects.select_related("member")
    serializer_class: type[serializers.BaseSerializer[Any]] = ApplicationSerializer


class Applications(ApplicationEndpoint, ListEndpoint):
    """Applications for licences."""

    filterset_class = ApplicationFilters


class OneApplication(ApplicationEndpoint, DetailEndpoint):
    """One application."""


class Apply(MemberEndpoint):
    """Apply for a licence. `currencies` is for interest rate derivatives only."""

    write_right = HOUSE_OR_FIRM
    serializer_class = ApplicationSerializer

    @extend_schema(responses={201: ApplicationSerializer})
    def post(self, call: Request, code: str) -> Response:
        member, wish = self.get_object(), self.read(ApplicationSerializer)
        return self.answer(applications.apply_for_licence(member, **wish, actor=self.user, now=self.now), 201)


class Checklist(ApplicationEndpoint):
    """The prerequisites. One is met when nothing is `missing`."""

    serializer_class = ChecklistSerializer

    def get(self, call: Request, pk: int) -> Response:
        return self.answer({"prerequisites": checklist(self.get_object(), day_of(self.now))})


class Close(ApplicationEndpoint):
    """Withdraw or decline an application."""

    @extend_schema(request=ReasonSerializer)
    def post(self, call: Request, pk: int) -> Response:
        application, why = self.get_object(), self.read(ReasonSerializer)
        return self.answer(applications.close_application(application, **why, actor=self.user, now=self.now))


class HandIn(ApplicationEndpoint, UploadEndpoint):
    """Hand in a document for the prerequisite whose code is in the query."""

    serializer_class = EvidenceSerializer

    @extend_schema(
        parameters=[OpenApiParameter("prerequisite", required=True)], responses={201: EvidenceSerializer}
    )
    def post(self, call: Request, pk: int) -> Response:
        stored = evidence.hand_in(
            self.get_object(),
            prerequisite=call.query_params.get("prerequisite", ""),
            name=self.upload.name,
            content=self.upload.content,
            actor=self.user,
            now=self.now,
        )
        return self.answer(stored, 201)


class Download(DownloadEndpoint):
    """A document, as it was handed in."""

    right = Right.READ
    queryset = Evidence.objects.all()

    @answers_with_a_file
    def get(self, call: Request, pk: int) -> FileResponse:
        document = self.get_object()
        return attachment(document.name, document.content)


class Review(Endpoint):
    """Accept a document, or refuse it with a note."""

    right = Right.MANAGE_MEMBERS
    queryset = Evidence.objects.all()
    serializer_class = EvidenceSerializer

    @extend_schema(request=ReviewSerializer)
    def post(self, call: Request, pk: int) -> Response:
        document, verdict = self.get_object(), self.read(ReviewSerializer)
        return self.answer(evidence.review(document, **verdict, actor=self.user, now=self.now))


urlpatterns = [
    path("members/<slug:code>/applications/", Apply.as_view(), name="apply"),
    path("applications/", Applications.as_view(), name="applications"),
    path("applications/<int:pk>/", OneApplication.as_view(), name="application"),
    path("applications/<int:pk>/checklist/", Checklist.as_view(), name="checklist"),
    path("applications/<int:pk>/close/", Close.as_view(), name="close-application"),
    path("applications/<int:pk>/evidence/", HandIn.as_view(), name="hand-in"),
    path("evidence/<int:pk>/", Download.as_view(), name="evidence"),
    path("evidence/<int:pk>/review/", Review.as_view(), name="review"),
]
