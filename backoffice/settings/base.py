"""Settings that every deployment shares. docs/configuration.md lists the environment variables."""

import os
from pathlib import Path
from typing import Any

import dj_database_url

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the templates and static files inside this package; a checkout keeps them beside it.
_ASSETS = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent

DATA_FOLDER = Path(os.environ.get("CLEARHOUSE_DATA", ".clearhouse")).resolve()
BANK_OUTBOX = DATA_FOLDER / "bank" / "outbox"
BANK_INBOX = DATA_FOLDER / "bank" / "inbox"

HOUSE_NAME = os.environ.get("CLEARHOUSE_NAME", "Clearhouse")
HOUSE_BIC = os.environ.get("CLEARHOUSE_BIC", "")
MOVABLE_CLOCK = False
IDLE_LOGIN_SECONDS = 30 * 60

# The apps with pages and an API, whose `urls` and `api` modules the project includes by name.
HOUSE_APPS = [
    "backoffice.access",
    "backoffice.audit",
    "backoffice.clock",
    "backoffice.rules",
    "backoffice.notices",
    "backoffice.timetable",
    "backoffice.approvals",
    "backoffice.reports",
    "members",
    "clearing.ledger",
    "clearing.payments",
    "clearing.market",
    "clearing.trades",
    "clearing.margin",
    "clearing.novation",
    "settlement",
]

INSTALLED_APPS = [
    "backoffice",
    "clearing",
    *HOUSE_APPS,
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.postgres",
    "django.contrib.staticfiles",
    "allauth",
    "allauth.account",
    "bootstrap",
    "django_filters",
    "django_htmx",
    "django_tables2",
    "drf_spectacular",
    "lucide",
    "pgtrigger",
    "rest_framework",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "allauth.account.middleware.AccountMiddleware",
]

ROOT_URLCONF = "backoffice.urls"
WSGI_APPLICATION = "backoffice.wsgi.application"

TEMPLATES: list[dict[str, Any]] = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [_ASSETS / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    }
]

STATIC_URL = "/static/"
STATICFILES_DIRS = [_ASSETS / "static"]
WHITENOISE_USE_FINDERS = True

DATABASES = {
    "default": dj_database_url.parse(
        os.environ.get("DATABASE_URL") or "postgresql:///clearhouse", conn_max_age=60, conn_health_checks=True
    )
}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

REDIS_URL = os.environ.get("REDIS_URL", "")
CACHES = {"default": {"BACKEND": "django.core.cache.backends.redis.RedisCache", "LOCATION": REDIS_URL}}

AUTH_USER_MODEL = "access.User"
AUTHENTICATION_BACKENDS = ["allauth.account.auth_backends.AuthenticationBackend"]
LOGIN_URL = "account_login"
LOGIN_REDIRECT_URL = "/"

LANGUAGE_CODE = "en-gb"
USE_I18N = False
TIME_ZONE = "Europe/Berlin"
USE_TZ = True

TICK_SECONDS = 5
CELERY_BROKER_URL = REDIS_URL
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_ACKS_LATE = True
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
# Ticks have a queue of their own, so that a large upload or revaluation never delays a cut-off.
CELERY_TASK_DEFAULT_QUEUE = "work"
CELERY_TASK_ROUTES = {"backoffice.timetable.tasks.*": {"queue": "timetable"}}
CELERY_BEAT_SCHEDULE = {
    "tick": {
        "task": "backoffice.timetable.tasks.tick",
        "schedule": TICK_SECONDS,
        "options": {"expires": TICK_SECONDS * 2},
    }
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "{asctime} {levelname} {name} {message}", "style": "{"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
}
