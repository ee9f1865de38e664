"""Making, using and dropping further databases on the server that this process is connected to."""

import secrets
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.contrib.contenttypes.models import ContentType
from django.db import connection
from django.test.utils import override_settings


@contextmanager
def copy_of(template: str, *, home: str) -> Iterator[str]:
    """Use a copy of a database, and drop it afterwards. `home` is where to stand meanwhile."""
    name = f"clearhouse_copy_{secrets.token_hex(6)}"
    administer(home, f"CREATE DATABASE {name} TEMPLATE {template} ENCODING 'UTF8'")
    try:
        switch_to(name)
        yield name
    finally:
        administer(home, f"DROP DATABASE IF EXISTS {name} WITH (FORCE)")


@contextmanager
def shut_in() -> Iterator[None]:
    """Nothing may reach a real bank gateway, mail server, broker or cache that the environment names."""
    with tempfile.TemporaryDirectory(prefix="clearhouse-") as name:
        folder = Path(name)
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


def administer(database: str, statement: str) -> None:
    switch_to(database)
    with connection.cursor() as cursor:
        cursor.execute(statement)
    connection.close()


def switch_to(database: str) -> None:
    connection.close()
    connection.settings_dict["NAME"] = database
    ContentType.objects.clear_cache()
