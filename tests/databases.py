"""Further databases on the tests' server, for a transactional test."""

import os
import subprocess
from contextlib import contextmanager
from urllib.parse import urlencode

from django.db import connection

from demo.databases import switch_to


@contextmanager
def scratch_database():
    """Connects to a new, empty database, and yields its URL for other processes."""
    original = connection.settings_dict["NAME"]
    name, server = f"{original}_scratch", connection.get_connection_params()
    address = urlencode({key: server[key] for key in ("host", "port", "user", "password") if key in server})
    _execute(f'CREATE DATABASE "{name}"')
    try:
        switch_to(name)
        yield f"postgresql:///{name}?{address}"
    finally:
        switch_to(original)
        _execute(f'DROP DATABASE "{name}" WITH (FORCE)')


def run_tool(command, content=b"", database=None):
    """With the server's own tools if they are on this machine, since an older pg_dump would refuse."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT setting FROM pg_config WHERE name = 'BINDIR'")
        (tools,) = cursor.fetchone()
    server = connection.get_connection_params()
    environment = {
        f"PG{key.upper()}": str(server[key]) for key in ("host", "port", "user", "password") if key in server
    }
    environment["PGDATABASE"] = database or connection.settings_dict["NAME"]
    environment["PATH"] = f"{tools}{os.pathsep}{os.environ['PATH']}"
    return subprocess.run(command, input=content, env=environment, capture_output=True, check=True).stdout


def _execute(statement):
    with connection.cursor() as cursor:
        cursor.execute(statement)
