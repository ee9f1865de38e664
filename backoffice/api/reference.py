"""The API's schema, and a reference page that is drawn from it on the server."""

import re
from itertools import zip_longest
from typing import Any

from django.utils.html import format_html, format_html_join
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
        return {
            "operations": sorted(operations, key=lambda each: (each["subject"], each["path"])),
            "shapes": {name: _fields(shape, sent=name.endswith("Request")) for name, shape in shapes.items()},
        }


def _operation(method: str, path: str, operation: Node) -> Node:
    return {
        "method": method.upper(),
        "path": path,
        "subject": operation["tags"][0],
        "description": _worded(operation.get("description", "")),
        "rights": operation.get("x-rights", ()),
        "parameters": [
            _field(each["name"], each | each["schema"], needed=each.get("required", False))
            | {"place": each["in"]}
            for each in operation.get("parameters", ())
        ],
        "bodies": _contents(operation.get("requestBody", {})),
        "answers": [
            (status, _contents(answer)) for status, answer in operation["responses"].items() if status < "300"
        ],
    }


def _contents(message: Node) -> list[Node]:
    return [_field(kind, each["schema"]) for kind, each in message.get("content", {}).items()]


def _fields(shape: Node, *, sent: bool) -> list[Node]:
    needed = shape.get("required", ()) if sent else ()
    return [_field(name, field, needed=name in needed) for name, field in shape.get("properties", {}).items()]


def _field(name: str, field: Node, *, needed: bool = False) -> Node:
    inner = field.get("items") or field.get("allOf", [field])[0]
    return {
        "name": name,
        "needed": needed,
        "nullable": field.get("nullable", False),
        "many": "items" in field,
        "shape": inner.get("$ref", "").rpartition("/")[2],
        "type": inner.get("format") or inner.get("type", "any"),
        "choices": [each for each in inner.get("enum", ()) if each not in (None, "")],
        # A field's choices are listed again after its own words.
        "description": _worded(re.split(r"(?m)^\* `", field.get("description", ""))[0]),
    }


def _worded(text: str) -> str:
    """What stands between backticks is code."""
    parts = text.strip().split("`")
    pairs = zip_longest(parts[::2], parts[1::2], fillvalue="")
    return format_html_join(
        "", "{}{}", ((plain, code and format_html("<code>{}</code>", code)) for plain, code in pairs)
    )
