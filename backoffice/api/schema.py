"""What the OpenAPI schema says of every endpoint: its right, its errors and its idempotency key."""

from typing import Any

from django.apps import apps
from drf_spectacular.extensions import OpenApiAuthenticationExtension, OpenApiSerializerFieldExtension
from drf_spectacular.openapi import AutoSchema
from drf_spectacular.utils import OpenApiParameter
from rest_framework import serializers

from backoffice.access.declarations import Anyone, need_of
from backoffice.api import idempotency
from backoffice.api.parsers import RawFile

_ERRORS = {"4XX": "A refusal.", "503": "A server of the house is away."}
_FILE = {"type": "string", "format": "binary"}
_UPLOAD = {
    "required": True,
    "content": {
        "application/octet-stream": {"schema": _FILE},
        "multipart/form-data": {
            "schema": {"type": "object", "properties": {"file": _FILE}, "required": ["file"]}
        },
    },
}


class FaultSerializer(serializers.Serializer[Any]):
    code = serializers.CharField()
    message = serializers.CharField()
    line = serializers.IntegerField(allow_null=True)
    field = serializers.CharField(allow_null=True)


class ErrorSerializer(serializers.Serializer[Any]):
    error = FaultSerializer()


class BearerScheme(OpenApiAuthenticationExtension):  # type: ignore[no-untyped-call]
    target_class = "backoffice.api.authentication.BearerToken"
    name = "token"

    def get_security_definition(self, auto_schema: AutoSchema) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}


class TimeOfDay(OpenApiSerializerFieldExtension):  # type: ignore[no-untyped-call]
    """OpenAPI's format `time` demands an offset, and the house's times of day are Frankfurt's all year."""

    target_class = serializers.TimeField

    def map_serializer_field(self, auto_schema: AutoSchema, direction: object) -> dict[str, str]:
        return {"type": "string", "pattern": r"^[0-2][0-9]:[0-5][0-9](:[0-5][0-9](\.[0-9]+)?)?$"}


class Schema(AutoSchema):
    def get_override_parameters(self) -> list[Any]:
        if self.method != "POST":
            return []
        description = "With the same key, the same request gets the first answer again, and another gets 409."
        return [
            OpenApiParameter(
                idempotency.HEADER, str, "header", description=description, pattern=idempotency.KEY_PATTERN
            )
        ]

    def get_tags(self) -> list[str]:
        """The app that the endpoint belongs to."""
        app = apps.get_containing_app_config(type(self.view).__module__)
        return [app.label] if app else []

    def get_description(self) -> str:  # type: ignore[override]
        """Only an endpoint's own words: those of its base class are for programmers."""
        own = getattr(self.view, self.method.lower()).__doc__ or type(self.view).__doc__ or ""
        return " ".join(own.split())

    def get_operation(self, *arguments: Any, **options: Any) -> dict[str, Any] | None:
        operation = super().get_operation(*arguments, **options)
        if operation is None:
            return None
        error = self.resolve_serializer(ErrorSerializer, "response").ref
        for status, description in _ERRORS.items():
            content = {"application/json": {"schema": error}}
            operation["responses"][status] = {"description": description, "content": content}
        if self.method == "POST" and RawFile in self.view.parser_classes:
            operation["requestBody"] = _UPLOAD
        need = need_of(self.view, self.method)
        if need and not isinstance(need, Anyone):
            operation["x-rights"] = [str(right) for right in (need if isinstance(need, tuple) else (need,))]
        return operation
