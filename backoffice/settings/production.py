"""Settings for a real house: the real clock, HTTPS only, and no defaults for secrets."""

import os

from django.core.exceptions import ImproperlyConfigured

from backoffice.settings.base import *  # noqa: F403
from backoffice.settings.sign_in import ALLAUTH_TRUSTED_PROXY_COUNT

_REQUIRED = ("DATABASE_URL", "REDIS_URL", "CLEARHOUSE_SECRET_KEY", "CLEARHOUSE_HOSTS", "CLEARHOUSE_BIC")
if _missing := [name for name in _REQUIRED if not os.environ.get(name)]:
    raise ImproperlyConfigured(f"Set these environment variables: {', '.join(_missing)}.")

SECRET_KEY = os.environ["CLEARHOUSE_SECRET_KEY"]
ALLOWED_HOSTS = os.environ["CLEARHOUSE_HOSTS"].split(",")
HOUSE_URL = os.environ.get("CLEARHOUSE_URL", f"https://{ALLOWED_HOSTS[0]}").rstrip("/")

CSRF_COOKIE_SECURE = True
SESSION_COOKIE_SECURE = True
SECURE_SSL_REDIRECT = True
SECURE_REDIRECT_EXEMPT = [r"^healthz$"]
SECURE_HSTS_SECONDS = 365 * 24 * 60 * 60
if ALLAUTH_TRUSTED_PROXY_COUNT:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
