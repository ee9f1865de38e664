"""Set-ups that are played once and then restored, since a simulated day costs far more than its rows."""

import pickle
from functools import wraps
from pathlib import Path

from django.apps import apps
from django.conf import settings
from django.contrib.contenttypes.models import ContentType
from django.db import connection, transaction

_MADE_BY_MIGRATE = {"auth_permission", "django_content_type"}
_LARGE = 200_000


def remembered(build):
    """Later calls with the same arguments get a copy of the first one's rows, files and result.

    Call it while the database is still empty.
    """
    memories = {}

    @wraps(build)
    def recall(*arguments, **options):
        assert not _tables_with_rows(), f"{build.__name__} must come before any other record."
        # A transactional test ends by emptying the database, which gives the content types new ids.
        types = {
            (app, name): pk for app, name, pk in ContentType.objects.values_list("app_label", "model", "pk")
        }
        key = repr((arguments, options, _may_skip_triggers() or min(types.values())))
        if key not in memories:
            result = build(*arguments, **options)
            memories[key] = pickle.dumps(result), _dump_rows(), _dump_files(), types
            return result
        result, rows, files, earlier = memories[key]
        _restore_rows(rows, {pk: types[name] for name, pk in earlier.items() if types[name] != pk})
        _restore_files(files)
        return pickle.loads(result)

    return recall


def _tables_with_rows():
    tables = {model._meta.db_table for model in apps.get_models(include_auto_created=True)} - _MADE_BY_MIGRATE
    with connection.cursor() as cursor:
        cursor.execute(
            " UNION ALL ".join(
                f"SELECT '{name}' WHERE EXISTS (SELECT FROM {name})" for name in sorted(tables)
            )
        )
        return [name for (name,) in cursor.fetchall()]


def _dump_rows():
    rows = {}
    with connection.cursor() as cursor:
        for table in _tables_with_rows():
            with cursor.copy(f"COPY {table} TO STDOUT (FORMAT binary)") as copy:
                rows[table] = b"".join(map(bytes, copy))
    return rows


def _may_skip_triggers():
    """The rows passed every trigger when they were made. Only a superuser may skip them now."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT current_setting('is_superuser')::bool")
        return cursor.fetchone()[0]


def _renumber_content_types(cursor, tables, new_ids):
    for relation in ContentType._meta.get_fields(include_hidden=True):
        if relation.one_to_many and (table := relation.related_model._meta.db_table) in tables:
            column = relation.field.column
            cursor.execute(
                f"UPDATE {table} SET {column} = ids.new_id FROM unnest(%s::int[], %s::int[]) "
                f"AS ids (old_id, new_id) WHERE {column} = ids.old_id",
                [list(new_ids), list(new_ids.values())],
            )


@transaction.atomic
def _restore_rows(rows, new_type_ids):
    skip_triggers = _may_skip_triggers()
    with connection.cursor() as cursor:
        if skip_triggers:
            cursor.execute("SET LOCAL session_replication_role = replica")
        for table, content in rows.items():
            with cursor.copy(f"COPY {table} FROM STDIN (FORMAT binary)") as copy:
                copy.write(content)
        if new_type_ids:
            _renumber_content_types(cursor, rows, new_type_ids)
        if skip_triggers:
            cursor.execute("SET LOCAL session_replication_role = DEFAULT")
        # Autovacuum never sees these rows, and a plan for an empty table reads all of a large one.
        for table in (table for table, content in rows.items() if len(content) > _LARGE):
            cursor.execute(f"SET LOCAL default_statistics_target = 3; ANALYZE {table}")


def _dump_files():
    folder = Path(settings.DATA_FOLDER)
    return {
        path.relative_to(folder): None if path.is_dir() else path.read_bytes() for path in folder.rglob("*")
    }


def _restore_files(files):
    for name, content in files.items():
        path = Path(settings.DATA_FOLDER, name)
        (path if content is None else path.parent).mkdir(parents=True, exist_ok=True)
        if content is not None:
            path.write_bytes(content)
