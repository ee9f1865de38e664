"""What a request that cannot be served gets: a page or, under /api/v1/, the API's one error shape."""

import sys

from django.conf import settings
from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from redis import RedisError

from backoffice.access.pacing import TooFast
from backoffice.api.errors import error_body


def refusal(request: HttpRequest, status: int, code: str, title: str, message: str) -> HttpResponse:
    if request.path.startswith("/api/v1/"):
        return JsonResponse(error_body(code, message), status=status)
    if "HX-Request" in request.headers:
        return HttpResponse(message, "text/plain; charset=utf-8", status=status)
    # Rendered without the request, so that it needs neither the database nor a session.
    context = {"status": status, "title": title, "message": message, "house_name": settings.HOUSE_NAME}
    return HttpResponse(render_to_string("pages/error.html", context), status=status)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    message = "The request is malformed, too large, or addressed to another host."
    return refusal(request, 400, "unreadable", "Bad request", message)


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return refusal(
        request, 403, "forbidden", "Not allowed", str(exception) or "Your roles do not allow this."
    )


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    message = "Nothing was changed. Load the page again, then send the form once more."
    return refusal(request, 403, "forbidden", "This form has expired", f"The form has expired. {message}")


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return refusal(request, 404, "not-found", "Not found", "There is nothing here that you may see.")


def not_exported(request: HttpRequest, reason: str) -> HttpResponse:
    return refusal(request, 400, "refused", "Nothing was exported", reason)


def too_many_sign_ins(request: HttpRequest) -> HttpResponse:
    """django-allauth's limits, which do not say how long they last."""
    response = refusal(request, 429, TooFast.code, "Too many attempts", "Wait a minute, then try again.")
    response["Retry-After"] = "60"
    return response


def server_error(request: HttpRequest) -> HttpResponse:
    if isinstance(sys.exception(), OperationalError | InterfaceError | RedisError):
        message = "A server of the house is away. Try again shortly, and check whether your change was made."
        response = refusal(request, 503, "unavailable", "Not available", message)
        response["Retry-After"] = "5"
        return response
    message = (
        "The fault is ours and has been logged. Check whether your change was made before you repeat it."
    )
    return refusal(request, 500, "server-error", "Something went wrong", message)
