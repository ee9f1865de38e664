"""The one shape of every error: {"error": {"code", "message", "line", "field"}}."""

from collections.abc import Iterator
from typing import Any

from django.core import exceptions as django
from django.http import Http404
from rest_framework import exceptions
from rest_framework.response import Response

from backoffice.access.pacing import TooFast
from backoffice.files.faults import Ambiguous
from rulebook.errors import Conflict, HouseError, Unreadable

_CODES = {
    400: "unreadable",
    401: "not-authenticated",
    403: "forbidden",
    404: "not-found",
    405: "method-not-allowed",
    406: "not-acceptable",
    415: "unsupported-media-type",
}


def error_body(
    code: str, message: str, *, line: int | None = None, field: str | None = None
) -> dict[str, Any]:
    return {"error": {"code": code, "message": message, "line": line, "field": field}}


def answer(error: Exception, context: object) -> Response | None:
    """Django REST framework's exception handler. Anything that it does not know is a bug, and gives a 500."""
    match error:
        case TooFast():
            return Response(
                error_body(error.code, str(error)), 429, headers={"Retry-After": error.retry_after}
            )
        case Ambiguous():
            message = f"{error}, with the parameter {error.option}"
            return Response(error_body(error.code, message, line=error.line, field=error.field), 400)
        case Unreadable():
            return Response(error_body(error.code, str(error), line=error.line, field=error.field), 400)
        case HouseError():
            return Response(error_body(error.code, str(error)), 409 if isinstance(error, Conflict) else 422)
        case django.ValidationError():
            return _invalid(error.message_dict if hasattr(error, "error_dict") else error.messages)
        case exceptions.ValidationError():
            return _invalid(error.detail)
        case Http404():
            return Response(error_body(_CODES[404], "There is nothing here that you may see."), 404)
        case django.PermissionDenied():
            return Response(error_body(_CODES[403], str(error)), 403)
        case exceptions.APIException():
            status = error.status_code
            headers = {"WWW-Authenticate": "Bearer"} if status == 401 else None
            return Response(
                error_body(_CODES.get(status, "error"), str(error.detail)), status, headers=headers
            )
    return None


def _invalid(detail: object) -> Response:
    faults = list(_faults(detail, ()))
    message = " ".join(f"{field}: {cause}" if field else cause for field, cause in faults)
    return Response(error_body(Unreadable.code, message, field=faults[0][0] or None), 400)


def _faults(detail: object, path: tuple[str, ...]) -> Iterator[tuple[str, str]]:
    if isinstance(detail, dict):
        for name, inner in detail.items():
            yield from _faults(inner, path if name in ("non_field_errors", "__all__") else (*path, str(name)))
    elif isinstance(detail, list):
        for inner in detail:
            yield from _faults(inner, path)
    else:
        yield ".".join(path), str(detail)
