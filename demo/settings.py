"""Settings for the demo and for drills: a movable clock, simulated banks, and loopback only."""

import os

from django.core.management.utils import get_random_secret_key

from backoffice.settings.base import *  # noqa: F403
from backoffice.settings.base import (
    CELERY_BEAT_SCHEDULE,
    CELERY_TASK_ROUTES,
    DATA_FOLDER,
    HOUSE_APPS,
    HOUSE_BIC,
    INSTALLED_APPS,
    REDIS_URL,
)

# First, so that its templates win and its banks answer before the house looks for their answers.
INSTALLED_APPS = ["demo", *INSTALLED_APPS]
HOUSE_APPS = [*HOUSE_APPS, "demo"]

SECRET_KEY = os.environ.get("CLEARHOUSE_SECRET_KEY") or get_random_secret_key()
ALLOWED_HOSTS = ["127.0.0.1", "localhost", "[::1]"]
HOUSE_BIC = HOUSE_BIC or "CLHSDEF0"
MOVABLE_CLOCK = True
REQUIRE_TOTP = False
EMAIL_BACKEND = "django.core.mail.backends.filebased.EmailBackend"
EMAIL_FILE_PATH = DATA_FOLDER / "mail"
BANNER_TEMPLATE = "demo/banner.html"

# The worker that ticks also moves the clock, so the two never overlap.
CELERY_TASK_ROUTES = CELERY_TASK_ROUTES | {"demo.tasks.*": {"queue": "timetable"}}
CELERY_BEAT_SCHEDULE = CELERY_BEAT_SCHEDULE | {
    "travel": CELERY_BEAT_SCHEDULE["tick"] | {"task": "demo.tasks.travel_on"}
}

if not REDIS_URL:
    # A one-off command has no workers, so it does their work itself.
    CACHES = {"default": {"BACKEND": "django.core.cache.backends.locmem.LocMemCache"}}
    CELERY_BROKER_URL = "memory://localhost/"
    CELERY_TASK_ALWAYS_EAGER = True
