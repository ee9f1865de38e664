"""What the web server tells a load balancer and Prometheus."""

from django.conf import settings
from django.core.cache import cache
from django.db import Error, connection
from django.http import HttpRequest, HttpResponse
from django.urls import path
from django.utils.crypto import constant_time_compare
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4
from redis import RedisError

from backoffice.access.declarations import Anyone, all_need
from backoffice.monitoring.exposition import exposition


def livez(request: HttpRequest) -> HttpResponse:
    """The process answers. It asks no other server, since restarting it would not bring that one back."""
    return _plain("ok")


def healthz(request: HttpRequest) -> HttpResponse:
    """It can do its work."""
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1")
        cache.get("healthz")
    except Error:
        return _plain("The database does not answer.", 503)
    except RedisError:
        return _plain("The cache does not answer.", 503)
    return _plain("ok")


def metrics(request: HttpRequest) -> HttpResponse:
    """Its token is a setting, so that it still answers while the database is away."""
    if not settings.METRICS_TOKEN:
        return _plain("Metrics are off. Set CLEARHOUSE_METRICS_TOKEN to turn them on.", 404)
    if not constant_time_compare(
        request.headers.get("Authorization", ""), f"Bearer {settings.METRICS_TOKEN}"
    ):
        refusal = _plain("Send the metrics token.", 401)
        refusal["WWW-Authenticate"] = "Bearer"
        return refusal
    return HttpResponse(exposition(), CONTENT_TYPE_PLAIN_0_0_4)


def _plain(text: str, status: int = 200) -> HttpResponse:
    return HttpResponse(f"{text}\n", "text/plain", status=status, headers={"Cache-Control": "no-store"})


PROBES = {"livez": livez, "healthz": healthz, "metrics": metrics}

urlpatterns = all_need(Anyone.AT_ALL, [path(name, view, name=name) for name, view in PROBES.items()])
