"""What must hold before any process of a real house starts work."""

import sys
from collections.abc import Iterator

from django.apps import apps
from django.conf import settings
from django.db import OperationalError, connection
from django.db.migrations.executor import MigrationExecutor

from backoffice.access.models import PUBLISHED_SALT, User
from backoffice.clock.models import ClockSetting


def exit_unless_fit() -> None:
    """It exits rather than raises, since Celery would log an exception in a signal and carry on."""
    if not settings.REAL_HOUSE:
        return
    try:
        faults = list(objections())
    except OperationalError as error:
        faults = [f"The database does not answer: {str(error).splitlines()[0]}"]
    finally:
        # The web server and the workers are about to fork.
        connection.close()
    if faults:
        sys.exit(" ".join(["Clearhouse will not start.", *faults]))


def objections() -> Iterator[str]:
    if settings.MOVABLE_CLOCK:
        yield "The settings let the clock be moved."
    if apps.is_installed("demo"):
        yield "The settings install the demo, whose banks are simulated."
    migrations = MigrationExecutor(connection)
    if migrations.migration_plan(migrations.loader.graph.leaf_nodes()):
        yield "The database is behind this version. Run `clearhouse migrate`."
        return
    if ClockSetting.objects.exists():
        yield "This database's clock has been moved, so it is a demo's. Start from an empty one."
    published = User.objects.filter(is_active=True, password__contains=f"${PUBLISHED_SALT}$")
    if names := list(published.values_list("username", flat=True)):
        yield f"These are demo logins, whose password is public: {', '.join(names)}."
