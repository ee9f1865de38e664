"""Settings for a real house: the real clock, HTTPS only, JSON logs, and no defaults for secrets."""

import os
from collections.abc import Iterator
from urllib.parse import unquote, urlsplit

from django.core.exceptions import ImproperlyConfigured
from stdnum import bic

from backoffice.settings.base import *  # noqa: F403
from backoffice.settings.base import DATABASES, HOUSE_BIC, METRICS_TOKEN, REQUESTS_A_MINUTE, listed
from backoffice.settings.sign_in import ALLAUTH_TRUSTED_PROXY_COUNT

_REQUIRED = [
    "DATABASE_URL",
    "REDIS_URL",
    *(f"CLEARHOUSE_{name}" for name in ("SECRET_KEY", "HOSTS", "BIC", "DATA")),
]
_NEEDED_WITH = {
    "CLEARHOUSE_OIDC_CLIENT_ID": "CLEARHOUSE_OIDC_ISSUER",
    "CLEARHOUSE_OIDC_SECRET": "CLEARHOUSE_OIDC_ISSUER",
    "CLEARHOUSE_SMTP_PASSWORD": "CLEARHOUSE_SMTP_USER",
}
_LOG_LEVELS = ("INFO", "WARNING", "ERROR")

REAL_HOUSE = True
SECRET_KEY = os.environ.get("CLEARHOUSE_SECRET_KEY", "")
ALLOWED_HOSTS = listed("CLEARHOUSE_HOSTS")
_log_level = os.environ.get("CLEARHOUSE_LOG_LEVEL", "INFO").upper()


def _faults() -> Iterator[str]:
    needed = [*_REQUIRED, *(name for name, other in _NEEDED_WITH.items() if os.environ.get(other))]
    if missing := [name for name in needed if not os.environ.get(name, "").strip(", ")]:
        yield f"Set these environment variables: {', '.join(missing)}."
    if SECRET_KEY and (len(SECRET_KEY) < 50 or len(set(SECRET_KEY)) < 5):
        yield "CLEARHOUSE_SECRET_KEY must be 50 or more random characters."
    if METRICS_TOKEN and len(METRICS_TOKEN) < 32:
        yield "CLEARHOUSE_METRICS_TOKEN must be 32 or more random characters."
    if "*" in ALLOWED_HOSTS:
        yield "CLEARHOUSE_HOSTS must name the hosts, and not allow any."
    if HOUSE_BIC and not (bic.is_valid(HOUSE_BIC) and bic.compact(HOUSE_BIC) == HOUSE_BIC):
        yield "CLEARHOUSE_BIC must be a BIC of 8 or 11 capitals and digits."
    for lane, limit in REQUESTS_A_MINUTE.items():
        if limit < 1:
            yield f"CLEARHOUSE_RATE_{lane.upper()} must be 1 or more."
    if _log_level not in _LOG_LEVELS:
        yield f"CLEARHOUSE_LOG_LEVEL must be one of {', '.join(_LOG_LEVELS)}."


if _found := list(_faults()):
    raise ImproperlyConfigured(" ".join(_found))

HOUSE_URL = (os.environ.get("CLEARHOUSE_URL") or f"https://{ALLOWED_HOSTS[0]}").rstrip("/")

CSRF_COOKIE_SECURE = True
SESSION_COOKIE_SECURE = True
SECURE_SSL_REDIRECT = True
SECURE_HSTS_SECONDS = 365 * 24 * 60 * 60
SECURE_HSTS_INCLUDE_SUBDOMAINS = True
SECURE_HSTS_PRELOAD = True
if ALLAUTH_TRUSTED_PROXY_COUNT:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")

# A server that has vanished must not keep a process, and the locks that it holds, waiting for ever.
_TIMEOUTS = {"connect_timeout": 5, "keepalives_idle": 20, "keepalives_interval": 5, "keepalives_count": 4}
DATABASES = {
    "default": {**DATABASES["default"], "OPTIONS": _TIMEOUTS | DATABASES["default"].get("OPTIONS", {})}
}

_SECRETS = [
    *(
        value
        for name, value in os.environ.items()
        if name.startswith("CLEARHOUSE_") and name.endswith(("_KEY", "_SECRET", "_PASSWORD", "_TOKEN"))
    ),
    *(unquote(urlsplit(os.environ[name]).password or "") for name in ("DATABASE_URL", "REDIS_URL")),
]
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"json": {"()": "backoffice.monitoring.logs.JsonLines", "secrets": _SECRETS}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "json"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        "clearhouse": {"level": _log_level},
        "gunicorn.error": {"handlers": [], "propagate": True},
        # The house logs each request and each failed task itself, under its id.
        "django.request": {"level": "ERROR"},
        "celery.app.trace": {"level": "CRITICAL"},
    },
}
