"""Further databases on the tests' server, for a transactional test."""

from contextlib import contextmanager
from urllib.parse import urlencode

from django.db import connection


@contextmanager
def scratch_database():
    """Connects to a new, empty database, and yields its URL for other processes."""
    original = connection.settings_dict["NAME"]
    name, server = f"{original}_scratch", connection.get_connection_params()
    address = urlencode({key: server[key] for key in ("host", "port", "user", "password") if key in server})
    _execute(f'CREATE DATABASE "{name}"')
    try:
        _switch_to(name)
        yield f"postgresql:///{name}?{address}"
    finally:
        _switch_to(original)
        _execute(f'DROP DATABASE "{name}" WITH (FORCE)')


def _execute(statement):
    with connection.cursor() as cursor:
        cursor.execute(statement)


def _switch_to(name):
    connection.close()
    connection.settings_dict["NAME"] = name
