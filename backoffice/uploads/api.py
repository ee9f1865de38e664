"""Previewing a file through the API, and having it loaded by a worker."""

from typing import Any

from django.db.models import QuerySet
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.api.endpoints import DetailEndpoint, Endpoint, ListEndpoint, UploadEndpoint
from backoffice.uploads import sending
from backoffice.uploads.filters import UploadFilters
from backoffice.uploads.kinds import KINDS, UPLOADERS
from backoffice.uploads.models import RUNS
from backoffice.uploads.serializers import ConventionsSerializer, UploadOptionsSerializer, UploadRunSerializer


class _OwnUploads(Endpoint):
    right = UPLOADERS
    queryset = RUNS
    serializer_class = UploadRunSerializer
    atomic = False

    def get_queryset(self) -> QuerySet[Any]:
        """A machine may read no other record, and still follows its own uploads."""
        return RUNS.filter(sent_by=self.request.user.pk)


class Uploads(_OwnUploads, ListEndpoint, UploadEndpoint):
    """Your uploads."""

    filterset_class = UploadFilters

    @extend_schema(parameters=[UploadOptionsSerializer], responses={201: UploadRunSerializer})
    def post(self, request: Request) -> Response:
        """Send a file for a preview. Poll while it is `reading`. Nothing is loaded until you confirm."""
        query = UploadOptionsSerializer().run_validation(request.query_params)
        options = {name: str(value) for name, value in request.query_params.items()}
        run = sending.start(
            KINDS[query["kind"]],
            self.upload,
            options,
            subject_id=query.get("subject"),
            actor=self.user,
            now=self.now,
        )
        return self.answer(run, 201)


class OneUpload(_OwnUploads, DetailEndpoint):
    """One of your uploads: its progress, its preview or its faults by row, and its result."""


class Choose(_OwnUploads):
    """Say how the table writes its dates, numbers or letters, and have it read again."""

    @extend_schema(request=ConventionsSerializer)
    def post(self, request: Request, pk: int) -> Response:
        run = self.get_object()
        return self.answer(sending.choose(run.pk, self.read(ConventionsSerializer), actor=self.user))


class Confirm(_OwnUploads):
    """Load an upload that is `ready`. Poll while it is `loading`; it ends as `loaded` or `refused`."""

    @extend_schema(request=None)
    def post(self, request: Request, pk: int) -> Response:
        return self.answer(sending.confirm(self.get_object().pk, actor=self.user, now=self.now))


class Discard(_OwnUploads):
    """Drop an upload that has not been confirmed."""

    @extend_schema(request=None)
    def post(self, request: Request, pk: int) -> Response:
        return self.answer(sending.discard(self.get_object().pk, actor=self.user))


urlpatterns = [
    path("uploads/", Uploads.as_view(), name="list"),
    path("uploads/<int:pk>/", OneUpload.as_view(), name="detail"),
    path("uploads/<int:pk>/choose/", Choose.as_view(), name="choose"),
    path("uploads/<int:pk>/confirm/", Confirm.as_view(), name="confirm"),
    path("uploads/<int:pk>/discard/", Discard.as_view(), name="discard"),
]
