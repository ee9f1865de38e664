"""Tables for a house that is made up. A real one runs `clearhouse migrate`."""

from django.apps import apps
from django.core.management import call_command
from django.db import connection, transaction
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.test.utils import override_settings


def create_or_migrate() -> None:
    """An empty database gets its tables from the models, which is several times quicker than migrating.

    A test holds that both ways give the same schema.
    """
    if connection.introspection.table_names():
        call_command("migrate", verbosity=0)
        return
    unmigrated = dict.fromkeys(app.label for app in apps.get_app_configs())
    with transaction.atomic():
        with override_settings(MIGRATION_MODULES=unmigrated, PGTRIGGER_INSTALL_ON_MIGRATE=True):
            call_command("migrate", run_syncdb=True, verbosity=0)
        recorder = MigrationRecorder(connection)
        recorder.ensure_schema()
        recorder.migration_qs.bulk_create(
            recorder.Migration(app=app, name=name) for app, name in MigrationLoader(None).disk_migrations
        )
