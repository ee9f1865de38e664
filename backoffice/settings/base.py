"""Settings that every deployment shares. docs/configuration.md lists the environment variables."""

import gc
import os
from pathlib import Path
from typing import Any

import dj_database_url

from backoffice.settings.sign_in import *  # noqa: F403

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the templates and static files inside this package; a checkout keeps them beside it.
_ASSETS = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent


def listed(variable: str) -> list[str]:
    return [item.strip() for item in os.environ.get(variable, "").split(",") if item.strip()]


DATA_FOLDER = Path(os.environ.get("CLEARHOUSE_DATA", ".clearhouse")).resolve()
BANK_OUTBOX = DATA_FOLDER / "bank" / "outbox"
BANK_INBOX = DATA_FOLDER / "bank" / "inbox"

HOUSE_NAME = os.environ.get("CLEARHOUSE_NAME", "Clearhouse")
HOUSE_BIC = os.environ.get("CLEARHOUSE_BIC", "")
HOUSE_URL = os.environ.get("CLEARHOUSE_URL", "http://127.0.0.1:8000").rstrip("/")
MOVABLE_CLOCK = False
REAL_HOUSE = False
# A template that is shown above every page, as the demo shows its bar.
BANNER_TEMPLATE = "pages/banner.html"

# The apps with pages and an API, whose `urls` and `api` modules the project includes by name.
HOUSE_APPS = [
    "backoffice.pages",
    "backoffice.access",
    "backoffice.audit",
    "backoffice.clock",
    "backoffice.rules",
    "backoffice.notices",
    "backoffice.timetable",
    "backoffice.approvals",
    "backoffice.reports",
    "backoffice.feed",
    "backoffice.uploads",
    "backoffice.explaining",
    "backoffice.monitoring",
    "members",
    "members.circulars",
    "members.committees",
    "clearing.ledger",
    "clearing.payments",
    "clearing.market",
    "clearing.trades",
    "clearing.collateral",
    "clearing.margin",
    "clearing.movements",
    "clearing.novation",
    "clearing.lifecycle",
    "clearing.risk",
    "clearing.fund",
    "clearing.defaults",
    "settlement",
]

INSTALLED_APPS = [
    "backoffice",
    "backoffice.api",
    "clearing",
    *HOUSE_APPS,
    "django.contrib.admin.apps.SimpleAdminConfig",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.postgres",
    "django.contrib.staticfiles",
    "django.forms",
    "allauth",
    "allauth.account",
    "allauth.mfa",
    "allauth.socialaccount",
    "allauth.socialaccount.providers.openid_connect",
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
    "backoffice.monitoring.middleware.answer_probes",
    "backoffice.monitoring.middleware.observe",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "backoffice.pages.middleware.StrictHeaders",
    "backoffice.pages.middleware.SaneRequests",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "backoffice.access.middleware.IdleLogins",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "allauth.account.middleware.AccountMiddleware",
    "backoffice.pages.middleware.Paced",
    "backoffice.access.middleware.SecondFactor",
    "backoffice.access.middleware.ClosedByDefault",
]

# For one caller and one web process. docs/file-formats.md explains them.
REQUESTS_A_MINUTE = {
    "pages": int(os.environ.get("CLEARHOUSE_RATE_PAGES") or 1200),
    "refreshes": int(os.environ.get("CLEARHOUSE_RATE_REFRESHES") or 2400),
    "api": int(os.environ.get("CLEARHOUSE_RATE_API") or 12000),
    "anonymous": int(os.environ.get("CLEARHOUSE_RATE_ANONYMOUS") or 1200),
}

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
                "backoffice.pages.context.house",
            ],
            "builtins": [
                "backoffice.approvals.templatetags.asking",
                "backoffice.pages.templatetags.figures",
                "backoffice.pages.templatetags.layout",
                "django.templatetags.static",
            ],
        },
    }
]

FILTERS_EMPTY_CHOICE_LABEL = "Any"
FORM_RENDERER = "backoffice.pages.forms.Renderer"
CSRF_FAILURE_VIEW = "backoffice.pages.errors.stale_form"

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
_REDIS_TIMEOUTS = {"socket_connect_timeout": 2, "socket_timeout": 5}
CACHES = {
    "default": {
        "BACKEND": "django.core.cache.backends.redis.RedisCache",
        "LOCATION": REDIS_URL,
        "OPTIONS": _REDIS_TIMEOUTS,
    }
}

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "backoffice.api.authentication.BearerToken",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["backoffice.api.authentication.HasRight"],
    "DEFAULT_PARSER_CLASSES": ["backoffice.api.parsers.StrictJSON"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_FILTER_BACKENDS": ["backoffice.api.filters.StrictFilters"],
    "DEFAULT_PAGINATION_CLASS": "backoffice.api.paging.Cursor",
    "DEFAULT_METADATA_CLASS": None,
    "URL_FORMAT_OVERRIDE": None,
    "DEFAULT_SCHEMA_CLASS": "backoffice.api.schema.Schema",
    "EXCEPTION_HANDLER": "backoffice.api.errors.answer",
    "TEST_REQUEST_DEFAULT_FORMAT": "json",
}
SPECTACULAR_SETTINGS = {
    "TITLE": f"{HOUSE_NAME} API",
    "VERSION": "1",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SERVE_INCLUDE_SCHEMA": False,
    "COMPONENT_SPLIT_REQUEST": True,
    # Choices stay beside their field, so two apps can each have a `status` without a clash of names.
    "POSTPROCESSING_HOOKS": [],
}

DEFAULT_FROM_EMAIL = os.environ.get("CLEARHOUSE_MAIL_FROM", "clearhouse@localhost")
EMAIL_HOST = os.environ.get("CLEARHOUSE_SMTP_HOST", "localhost")
EMAIL_PORT = int(os.environ.get("CLEARHOUSE_SMTP_PORT", "25"))
EMAIL_HOST_USER = os.environ.get("CLEARHOUSE_SMTP_USER", "")
EMAIL_HOST_PASSWORD = os.environ.get("CLEARHOUSE_SMTP_PASSWORD", "")
EMAIL_USE_TLS = EMAIL_HOST != "localhost"
EMAIL_TIMEOUT = 20

LANGUAGE_CODE = "en-gb"
USE_I18N = False
TIME_ZONE = "Europe/Berlin"
USE_TZ = True

TICK_SECONDS = 5
CELERY_BROKER_URL = REDIS_URL
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_BROKER_TRANSPORT_OPTIONS = _REDIS_TIMEOUTS
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_ACKS_LATE = True
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
# Ticks and uploads each have a queue of their own, so that a large file delays neither a cut-off nor mail.
CELERY_TASK_DEFAULT_QUEUE = "work"
CELERY_TASK_ROUTES = {
    "backoffice.timetable.tasks.*": {"queue": "timetable"},
    "backoffice.uploads.tasks.*": {"queue": "uploads"},
}
CELERY_BEAT_SCHEDULE = {
    "tick": {
        "task": "backoffice.timetable.tasks.tick",
        "schedule": TICK_SECONDS,
        "options": {"expires": TICK_SECONDS * 2},
    },
    "uploads": {"task": "backoffice.uploads.tasks.work", "schedule": 15, "options": {"expires": 15}},
    "pulse": {
        "task": "backoffice.monitoring.tasks.answer_beat",
        "schedule": TICK_SECONDS,
        "options": {"expires": 60},
    },
}

METRICS_TOKEN = os.environ.get("CLEARHOUSE_METRICS_TOKEN", "")
ON_CALL = listed("CLEARHOUSE_ON_CALL")
ALIVE_FILE = os.environ.get("CLEARHOUSE_ALIVE_FILE", "")

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "{asctime} {levelname} {name} {message}", "style": "{"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
}

# A large file or close makes millions of small objects, which by default are searched for cycles too often.
gc.set_threshold(50_000, 20, 20)
