"""The demo's settings with a faster beat, since the clock waits for the house at every step."""

from backoffice.settings.base import CELERY_BEAT_SCHEDULE as _USUAL_SCHEDULE
from demo.settings import *  # noqa: F403

CELERY_BEAT_SCHEDULE = _USUAL_SCHEDULE | {
    "tick": _USUAL_SCHEDULE["tick"] | {"schedule": 0.25, "options": {"expires": 0.2}}
}
ALIVE_FILE = ""
