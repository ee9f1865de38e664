"""An endpoint that does nothing but call a service on its record."""

from collections.abc import Callable
from typing import Any, ClassVar, cast

from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BaseSerializer

from backoffice.api.endpoints import Endpoint
from backoffice.api.schema import Schema


class _ServiceSchema(Schema):
    def get_request_serializer(self) -> Any:
        return cast(ServiceEndpoint, self.view).given


class ServiceEndpoint(Endpoint):
    """Calls `service(record, **body, actor=..., now=...)` and answers with its result.

    The serializer in `given`, if there is one, reads the body.
    """

    service: ClassVar[Callable[..., object]]
    given: ClassVar[type[BaseSerializer[Any]] | None] = None
    schema = _ServiceSchema()

    def post(self, call: Request, **_: Any) -> Response:
        record, body = self.get_object(), self.read(self.given) if self.given else {}
        return self.answer(type(self).service(record, **body, actor=self.user, now=self.now))
