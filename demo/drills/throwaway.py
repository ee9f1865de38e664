"""Empty houses that leave nothing behind."""

import os
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from functools import partial

from django.db import connection

from demo import databases, embedded, schema


@contextmanager
def throwaway_houses() -> Iterator[Callable[[], AbstractContextManager[None]]]:
    """Yield a maker of empty houses, on the server in DATABASE_URL or else on one of their own."""
    with ExitStack() as stack:
        if not os.environ.get("DATABASE_URL"):
            embedded.connect_to(stack.enter_context(embedded.throwaway_postgres()))
        connection.settings_dict["OPTIONS"].setdefault("options", "-c synchronous_commit=off")
        home = connection.settings_dict["NAME"]
        template = stack.enter_context(databases.copy_of("template0", home=home))
        schema.create_or_migrate()
        yield partial(_house, home, template)


@contextmanager
def _house(home: str, template: str) -> Iterator[None]:
    with databases.copy_of(template, home=home), databases.shut_in():
        yield
