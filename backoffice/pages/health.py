"""Whether the web server can do its work."""

from django.core.cache import cache
from django.db import Error, connection
from django.http import HttpRequest, HttpResponse
from redis import RedisError

from backoffice.access.declarations import Anyone, needs


@needs(Anyone.AT_ALL)
def healthz(request: HttpRequest) -> HttpResponse:
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1")
        cache.get("healthz")
    except Error:
        return HttpResponse("The database does not answer.\n", "text/plain", status=503)
    except RedisError:
        return HttpResponse("The cache does not answer.\n", "text/plain", status=503)
    return HttpResponse("ok\n", "text/plain")
