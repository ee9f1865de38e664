"""Every route. Apps are included by name, so nothing here imports upwards."""

from importlib.util import find_spec

from django.conf import settings
from django.urls import URLResolver, include, path

from backoffice.adminsite.site import site
from backoffice.api.reference import Reference, SchemaEndpoint
from backoffice.monitoring import health


def _from_apps(module: str) -> list[URLResolver]:
    return [
        path("", include((f"{app}.{module}", app.rpartition(".")[2])))
        for app in settings.HOUSE_APPS
        if find_spec(f"{app}.{module}")
    ]


urlpatterns = [
    *health.urlpatterns,
    path("accounts/", include("backoffice.access.sign_in")),
    path("admin/", site.urls),
    path("api/", Reference.as_view(), name="api-reference"),
    path("api/schema/", SchemaEndpoint.as_view(), name="api-schema"),
    path("api/v1/", include((_from_apps("api"), "api"))),
    *_from_apps("urls"),
]

handler400 = "backoffice.pages.errors.bad_request"
handler403 = "backoffice.pages.errors.forbidden"
handler404 = "backoffice.pages.errors.not_found"
handler429 = "backoffice.pages.errors.too_many_sign_ins"
handler500 = "backoffice.pages.errors.server_error"
