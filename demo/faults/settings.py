"""The demo's settings with a faster beat, since the clock waits for the house at every step."""

from backoffice.settings.base import CELERY_BEAT_SCHEDULE as _USUAL_SCHEDULE
from demo.settings import *  # noqa: F403
from demo.settings import INSTALLED_APPS

CELERY_BEAT_SCHEDULE = _USUAL_SCHEDULE | {
    "tick": _USUAL_SCHEDULE["tick"] | {"schedule": 0.25, "options": {"expires": 0.2}}
}
ALIVE_FILE = ""

# Making the tables straight from the models is quicker than migrating.
_APPS = [app.partition(".apps.")[0] for app in INSTALLED_APPS]
MIGRATION_MODULES = dict.fromkeys(app.rpartition(".")[2] for app in _APPS)
PGTRIGGER_INSTALL_ON_MIGRATE = True
