"""Empty houses that leave nothing behind."""

import os
import secrets
import tempfile
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from functools import partial
from pathlib import Path

from django.contrib.contenttypes.models import ContentType
from django.db import connection
from django.test.utils import override_settings

from demo import embedded, schema


@contextmanager
def throwaway_houses() -> Iterator[Callable[[], AbstractContextManager[None]]]:
    """Yield a maker of empty houses, on the server in DATABASE_URL or else on one of their own."""
    with ExitStack() as stack:
        if not os.environ.get("DATABASE_URL"):
            embedded.connect_to(stack.enter_context(embedded.throwaway_postgres()))
        connection.settings_dict["OPTIONS"].setdefault("options", "-c synchronous_commit=off")
        home = connection.settings_dict["NAME"]
        template = stack.enter_context(_database(home, "template0"))
        schema.create_or_migrate()
        yield partial(_house, home, template)


@contextmanager
def _house(home: str, template: str) -> Iterator[None]:
    with tempfile.TemporaryDirectory(prefix="clearhouse-") as name, _database(home, template):
        folder = Path(name)
        # Nothing may reach a real bank gateway, mail server, broker or cache that the environment names.
        with override_settings(
            DATA_FOLDER=folder,
            BANK_OUTBOX=folder / "outbox",
            BANK_INBOX=folder / "inbox",
            EMAIL_BACKEND="django.core.mail.backends.dummy.EmailBackend",
            CACHES={"default": {"BACKEND": "django.core.cache.backends.locmem.LocMemCache"}},
            CELERY_BROKER_URL="memory://localhost/",
            CELERY_TASK_ALWAYS_EAGER=True,
        ):
            yield


@contextmanager
def _database(home: str, template: str) -> Iterator[str]:
    name = f"clearhouse_drill_{secrets.token_hex(6)}"
    _on(home, f"CREATE DATABASE {name} TEMPLATE {template} ENCODING 'UTF8'")
    try:
        _switch_to(name)
        yield name
    finally:
        _on(home, f"DROP DATABASE {name} WITH (FORCE)")


def _on(database: str, statement: str) -> None:
    _switch_to(database)
    with connection.cursor() as cursor:
        cursor.execute(statement)
    connection.close()


def _switch_to(database: str) -> None:
    connection.close()
    connection.settings_dict["NAME"] = database
    ContentType.objects.clear_cache()
