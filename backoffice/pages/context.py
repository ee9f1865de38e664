"""What every template knows."""

from typing import Any

from django.conf import settings
from django.http import HttpRequest
from django.utils.functional import SimpleLazyObject

from backoffice.access.roles import Right
from backoffice.clock import clock


def house(request: HttpRequest) -> dict[str, Any]:
    rights = getattr(getattr(request, "user", None), "rights", ())
    return {
        "house_name": settings.HOUSE_NAME,
        "banner_template": settings.BANNER_TEMPLATE,
        "now": SimpleLazyObject(clock.now),
        "clock_is_running": clock.is_running,
        "may": {right.name.lower(): right in rights for right in Right},
    }
