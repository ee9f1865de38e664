"""The endpoints from which all others are declared. docs/pages.md has an example."""

import json
from collections.abc import Callable
from datetime import datetime
from functools import cached_property, partial
from typing import Any, ClassVar, cast

from django.db.models import QuerySet
from rest_framework import generics, mixins
from rest_framework.exceptions import APIException
from rest_framework.parsers import MultiPartParser
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BaseSerializer

from backoffice.access.declarations import Need
from backoffice.access.models import User
from backoffice.access.pacing import Lane, admit
from backoffice.access.scope import visible
from backoffice.api import idempotency
from backoffice.api.parsers import RawFile
from backoffice.clock import clock
from backoffice.pages.uploads import Upload
from rulebook.errors import Unreadable


class Endpoint(generics.GenericAPIView[Any]):
    """Needs `right` or, for a POST, `write_right` if there is one. Any `post` honours an Idempotency-Key."""

    right: ClassVar[Need | None] = None
    write_right: ClassVar[Need | None] = None
    checks_right_itself = True
    # The work and its stored answer commit together. Turn this off for a service that commits in steps
    # and is safe to repeat.
    atomic = True
    # Secrets among the fields of the answer, which a replay gives as null since they are not stored.
    told_once: ClassVar[tuple[str, ...]] = ()

    @property
    def user(self) -> User:
        return cast(User, self.request.user)

    @cached_property
    def now(self) -> datetime:
        return clock.now()

    def get_queryset(self) -> QuerySet[Any]:
        records = super().get_queryset()
        # The schema is drawn up without a caller.
        return records.none() if getattr(self, "swagger_fake_view", False) else visible(records, self.user)

    def read(self, serializer_class: type[BaseSerializer[Any]]) -> Any:
        """The body of the request, validated."""
        serializer = serializer_class(data=self.request.data, context=self.get_serializer_context())
        serializer.is_valid(raise_exception=True)
        return serializer.validated_data

    def answer(self, record: object, status: int = 200) -> Response:
        return Response(self.get_serializer(record).data, status)

    def content(self) -> bytes:
        """What makes two requests to one address the same."""
        return json.dumps(self.request.data, sort_keys=True, default=str).encode()

    def perform_authentication(self, request: Request) -> None:
        try:
            super().perform_authentication(request)
        except APIException:
            admit(request, Lane.ANONYMOUS)
            raise
        admit(request, Lane.API)

    def initial(self, request: Request, *arguments: Any, **options: Any) -> None:
        super().initial(request, *arguments, **options)
        if request.method == "POST" and idempotency.HEADER in request.headers and hasattr(self, "post"):
            self.post: Callable[..., Response] = partial(self._post_once, self.post)

    def _post_once(self, post: Callable[..., Response], /, *arguments: Any, **options: Any) -> Response:
        asked = f"{self.request.get_full_path()} {self.request.accepted_renderer.media_type}\n"
        return idempotency.once(
            partial(post, *arguments, **options),
            caller=self.user,
            key=self.request.headers[idempotency.HEADER],
            content=asked.encode() + self.content(),
            atomic=self.atomic,
            told_once=self.told_once,
        )

    def handle_exception(self, error: Exception) -> Response:
        """A refusal is JSON, whatever else was asked for."""
        self.request.accepted_renderer = renderer = JSONRenderer()
        self.request.accepted_media_type = renderer.media_type
        return super().handle_exception(error)


class ListEndpoint(mixins.ListModelMixin, Endpoint):
    def get(self, request: Request, **_: Any) -> Response:
        return self.list(request)


class DetailEndpoint(Endpoint):
    def get(self, request: Request, **_: Any) -> Response:
        return self.answer(self.get_object())


class UploadEndpoint(Endpoint):
    """Takes a file as the whole body, or as the part `file` of a multipart form."""

    parser_classes = [MultiPartParser, RawFile]

    @cached_property
    def upload(self) -> Upload:
        file = self.request.data.get("file") if isinstance(self.request.data, dict) else None
        if isinstance(file, Upload):
            return file
        if file is None or isinstance(file, str):
            raise Unreadable("send a file as the body, or as a part with this name", field="file")
        return Upload.read(file, file.name)

    def content(self) -> bytes:
        return self.upload.content
