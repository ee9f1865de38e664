"""The outermost layers of every request."""

import logging
import time
from collections.abc import Callable

from django.http import HttpRequest, HttpResponse
from django.views import View

from backoffice.monitoring import request_ids
from backoffice.monitoring.exposition import REQUEST_SECONDS
from backoffice.monitoring.health import PROBES

Handler = Callable[[HttpRequest], HttpResponse]

logger = logging.getLogger("clearhouse.requests")


def answer_probes(inner: Handler) -> Handler:
    """A probe comes over plain HTTP to the server's own address, and would be redirected or refused."""

    def handle(request: HttpRequest) -> HttpResponse:
        return PROBES.get(request.path_info.removeprefix("/"), inner)(request)

    return handle


def observe(inner: Handler) -> Handler:
    """Give the request its id, time it and log it. The route stands for the address, which may be secret."""

    def handle(request: HttpRequest) -> HttpResponse:
        started = time.perf_counter()
        with request_ids.named(request.headers.get(request_ids.HEADER)) as request_id:
            response = inner(request)
            response[request_ids.HEADER] = request_id
            seconds = time.perf_counter() - started
            route = request.resolver_match.view_name if request.resolver_match else "other"
            method = request.method if str(request.method).lower() in View.http_method_names else "other"
            REQUEST_SECONDS.labels(route, method, response.status_code).observe(seconds)
            facts = {
                "route": route,
                "status": response.status_code,
                "seconds": round(seconds, 4),
                "user": _known_user(request),
            }
            logger.info("%s %s", method, request.path, extra={"facts": facts})
        return response

    return handle


def _known_user(request: HttpRequest) -> str | None:
    """Whoever the request has already been found to come from. Looking now might need the database."""
    user = vars(request).get("user")
    return getattr(getattr(user, "_wrapped", user), "username", None) or None
