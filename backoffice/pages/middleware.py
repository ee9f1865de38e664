"""What holds for every request and every response."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.utils.cache import patch_vary_headers
from django.utils.deprecation import MiddlewareMixin

from backoffice.access.declarations import View
from backoffice.access.pacing import Lane, TooFast, admit
from backoffice.files.limits import MAXIMUM_FILE_BYTES, MEGABYTE
from backoffice.pages.errors import refusal

# Bootstrap draws its ticks and arrows from data: images.
_POLICY = (
    "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; frame-ancestors 'none'"
)
_MAXIMUM_BODY_BYTES = MAXIMUM_FILE_BYTES + MEGABYTE


class StrictHeaders(MiddlewareMixin):
    """Nothing inline runs, nothing is fetched from elsewhere, and no browser or proxy keeps a copy."""

    def process_response(self, request: HttpRequest, response: HttpResponse) -> HttpResponse:
        # Single sign-on is a form whose answer leads to the provider.
        forms = "" if request.path.startswith("/accounts/") else "; form-action 'self'"
        response.setdefault("Content-Security-Policy", _POLICY + forms)
        response["Cache-Control"] = "no-store"
        patch_vary_headers(response, ["HX-Request"])
        return response


class SaneRequests(MiddlewareMixin):
    """Refuse, before any view runs, an address that PostgreSQL cannot take or a body that is too large."""

    def process_request(self, request: HttpRequest) -> HttpResponse | None:
        query = request.META.get("QUERY_STRING", "")
        if "\0" in request.path or "\0" in query or "%00" in query:
            return refusal(request, 400, "unreadable", "Bad request", "The address holds a NUL character.")
        length = request.META.get("CONTENT_LENGTH") or ""
        if length.isdecimal() and float(length) > _MAXIMUM_BODY_BYTES:
            message = f"An upload may hold {MAXIMUM_FILE_BYTES // MEGABYTE} MB at most. Split the file."
            return refusal(request, 413, "too-large", "Too large", message)
        return None


class Paced(MiddlewareMixin):
    """Refuse a caller who is too fast. An endpoint does so itself, once it has read the token."""

    def process_view(self, request: HttpRequest, view: View, *_: Any) -> HttpResponse | None:
        if request.path.startswith("/api/v1/"):
            return None
        try:
            admit(request, Lane.REFRESHES if "Background-Refresh" in request.headers else Lane.PAGES)
        except TooFast as error:
            response = refusal(request, 429, error.code, "Too many requests", str(error))
            response["Retry-After"] = error.retry_after
            return response
        return None
