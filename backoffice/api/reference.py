"""The API's schema, and a reference page that is drawn from it on the server."""

from typing import Any

from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.views import SpectacularAPIView

from backoffice.access.declarations import Anyone
from backoffice.api.authentication import HasRight
from backoffice.pages.views import Page

Node = dict[str, Any]


class SchemaEndpoint(SpectacularAPIView):
    right = Anyone.SIGNED_IN
    checks_right_itself = True
    permission_classes = [HasRight]


class Reference(Page):
    right = Anyone.SIGNED_IN
    template_name = "api/reference.html"
    title = "API reference"

    def context(self) -> dict[str, Any]:
        schema = SchemaGenerator().get_schema(public=True)  # type: ignore[no-untyped-call]
        operations = [
            _operation(method, path, operation)
            for path, methods in schema["paths"].items()
            for method, operation in methods.items()
        ]
        shapes = schema["components"].get("schemas", {})
        return {"operations": operations, "shapes": {name: _fields(shape) for name, shape in shapes.items()}}


def _operation(method: str, path: str, operation: Node) -> Node:
    return {
        "method": method.upper(),
        "path": path,
        "subject": operation["tags"][0],
        "description": operation.get("description", ""),
        "rights": operation.get("x-rights", ()),
        "parameters": [
            _field(each["name"], each | each["schema"]) for each in operation.get("parameters", ())
        ],
        "body": _content(operation.get("requestBody", {})),
        "answers": [(status, _content(answer)) for status, answer in operation["responses"].items()],
    }


def _content(message: Node) -> Node | None:
    return next((_field(kind, each["schema"]) for kind, each in message.get("content", {}).items()), None)


def _fields(shape: Node) -> list[Node]:
    return [_field(name, field) for name, field in shape.get("properties", {}).items()]


def _field(name: str, field: Node) -> Node:
    inner = field.get("items") or field.get("allOf", [field])[0]
    return {
        "name": name,
        "many": "items" in field,
        "shape": inner.get("$ref", "").rpartition("/")[2],
        "type": inner.get("format") or inner.get("type", "any"),
        "choices": inner.get("enum", ()),
        "description": "" if "enum" in inner else field.get("description", ""),
    }
