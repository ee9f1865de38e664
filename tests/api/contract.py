"""The promise that the API only grows. `make schema` runs this file to refresh the schema that is kept."""

import json
import os
import sys
from functools import cache
from pathlib import Path

import django
import yaml

KEPT = Path(__file__).parents[2] / "docs" / "openapi.yaml"

_LOWER_BOUNDS = ("minimum", "minLength", "minItems")
_UPPER_BOUNDS = ("maximum", "maxLength", "maxItems")


@cache
def live_schema():
    from drf_spectacular.generators import SchemaGenerator
    from drf_spectacular.renderers import OpenApiJsonRenderer

    return json.loads(OpenApiJsonRenderer().render(SchemaGenerator().get_schema(public=True), None, {}))


def kept_schema():
    return yaml.load(KEPT.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def breaks(old, new):
    """Each way in which a program that was written for `old` could fail on `new`."""
    return list(_Comparison(old, new).operations())


class _Comparison:
    def __init__(self, old, new):
        self.old, self.new = old, new

    def operations(self):
        for path, methods in self.old["paths"].items():
            for method, was in methods.items():
                where = f"{method.upper()} {path}"
                if now := self.new["paths"].get(path, {}).get(method):
                    yield from (f"{where}: {each}" for each in self._operation(was, now))
                else:
                    yield f"{where} is gone"

    def _operation(self, was, now):
        if was["operationId"] != now["operationId"]:
            yield "has another id"
        if now.get("x-rights") and not set(was.get("x-rights", ["none"])) <= set(now["x-rights"]):
            yield "needs another right"
        yield from self._shape(_parameters(was), _parameters(now), "parameters", sent=True)
        body, new_body = was.get("requestBody", {}), now.get("requestBody", {})
        if new_body.get("required") and not body.get("required"):
            yield "needs a body"
        yield from self._content(body, new_body, "body", sent=True)
        for status, answer in was["responses"].items():
            if status in now["responses"]:
                yield from self._content(answer, now["responses"][status], f"answer {status}", sent=False)
            else:
                yield f"answer {status} is gone"

    def _content(self, was, now, where, *, sent):
        for kind, content in was.get("content", {}).items():
            if kind in now.get("content", {}):
                yield from self._shape(content["schema"], now["content"][kind]["schema"], where, sent=sent)
            else:
                yield f"{where} as {kind} is gone"

    def _shape(self, was, now, where, *, sent):
        """What is `sent` may only be allowed more. An answer may only gain fields and choices."""
        was, now = _resolved(was, self.old), _resolved(now, self.new)
        for name in ("type", "format", "oneOf", *(("default",) if sent else ())):
            if name in was and was[name] != now.get(name):
                yield f"{where} has another {name}"
        narrow, wide = (was, now) if sent else (now, was)
        if narrow.get("nullable") and not wide.get("nullable"):
            yield f"{where} may {'no longer' if sent else 'now'} be null"
        if "enum" in now and (lost := [each for each in was.get("enum", ()) if each not in now["enum"]]):
            yield f"{where} has lost the choices {lost}"
        if sent:
            yield from (f"{where} has a stricter {name}" for name in _tightened(was, now))
        for name in sorted(set(wide.get("required", ())) - set(narrow.get("required", ()))):
            if sent or name in now.get("properties", {}):
                yield f"{where}.{name} {'is now required' if sent else 'may now be missing'}"
        for name, field in was.get("properties", {}).items():
            if name in now.get("properties", {}):
                yield from self._shape(field, now["properties"][name], f"{where}.{name}", sent=sent)
            else:
                yield f"{where}.{name} is gone"
        for inner in ("items", "additionalProperties"):
            if isinstance(was.get(inner), dict) and isinstance(now.get(inner), dict):
                yield from self._shape(was[inner], now[inner], f"{where}[]", sent=sent)


def _parameters(operation):
    given = operation.get("parameters", ())
    return {
        "properties": {each["name"]: each["schema"] for each in given},
        "required": [each["name"] for each in given if each.get("required")],
    }


def _resolved(shape, schema):
    if "$ref" in shape:
        return schema["components"]["schemas"][shape["$ref"].rpartition("/")[2]]
    return _resolved(shape["allOf"][0], schema) | shape if "allOf" in shape else shape


def _tightened(was, now):
    yield from (name for name in (*_LOWER_BOUNDS, *_UPPER_BOUNDS, "enum") if name in now and name not in was)
    yield from (name for name in _LOWER_BOUNDS if name in was and now.get(name, was[name]) > was[name])
    yield from (name for name in _UPPER_BOUNDS if name in was and now.get(name, was[name]) < was[name])
    if "pattern" in now and now["pattern"] != was.get("pattern"):
        yield "pattern"


def refresh(arguments):
    if KEPT.exists() and "--breaking" not in arguments and (found := breaks(kept_schema(), live_schema())):
        sys.exit("\n".join([*found, f"These changes would break callers. {KEPT.name} is as it was."]))
    text = yaml.safe_dump(
        live_schema(), sort_keys=False, allow_unicode=True, width=110, default_flow_style=None
    )
    KEPT.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    refresh(sys.argv[1:])
