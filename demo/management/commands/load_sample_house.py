from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.db import connection
from django.test.utils import override_settings

from demo import schema
from demo.sample import loading
from rulebook.errors import HouseError


class Command(BaseCommand):
    help = "Migrates, and plays what is left of the sample house's first week. `demo` runs this."
    requires_system_checks = []

    # Tasks are dropped. They only prepare what the services otherwise work out when they need it.
    @override_settings(CELERY_BROKER_URL="memory://localhost/", CELERY_TASK_ALWAYS_EAGER=False)
    def handle(self, *args: Any, **options: Any) -> None:
        try:
            loading.check_database()
            with connection.cursor() as cursor:
                cursor.execute("SET synchronous_commit = off")
            schema.create_or_migrate()
            for day in loading.load():
                self.stdout.write(f"Clearing {day:%A %Y-%m-%d} in the sample house")
                self.stdout.flush()
        except HouseError as error:
            raise CommandError(error) from error
