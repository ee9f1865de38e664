"""Named locks, for work that has no single row to lock."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.db import connection


def lock_until_commit(*names: str) -> None:
    """Wait for each of these locks, in a fixed order, and hold them to the end of the transaction."""
    with connection.cursor() as cursor:
        for name in sorted(names):
            cursor.execute("SELECT pg_advisory_xact_lock(hashtextextended(%s, 0))", [name])


def try_lock_until_commit(name: str) -> bool:
    """Take the lock only if nobody else holds it."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_try_advisory_xact_lock(hashtextextended(%s, 0))", [name])
        return bool(cursor.fetchone()[0])


@contextmanager
def sole_runner(name: str, *, wait: bool = False) -> Iterator[bool]:
    """Hold a lock across transactions. Yields False if it is taken and we do not wait for it."""
    with connection.cursor() as cursor:
        function = "pg_advisory_lock" if wait else "pg_try_advisory_lock"
        cursor.execute(f"SELECT {function}(hashtextextended(%s, 0))", [name])
        held = wait or cursor.fetchone()[0]
    try:
        yield held
    finally:
        if held and not connection.needs_rollback:
            with connection.cursor() as cursor:
                cursor.execute("SELECT pg_advisory_unlock(hashtextextended(%s, 0))", [name])


def is_held(name: str) -> bool:
    """Whether anyone holds this lock at the moment. Asking does not take it."""
    with connection.cursor() as cursor:
        cursor.execute(
            """
            SELECT 1 FROM pg_locks JOIN pg_database ON pg_database.oid = database
            WHERE locktype = 'advisory' AND granted AND datname = current_database()
              AND (classid::bigint << 32 | objid::bigint) = hashtextextended(%s, 0)
            """,
            [name],
        )
        return cursor.fetchone() is not None
