"""The tests and the demo build their tables from the models, so this is where the migrations are tried."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from django.db import connection

from tests.databases import scratch_database

CATALOGUE = """
    SELECT concat_ws(' ', attrelid::regclass, attname, format_type(atttypid, atttypmod), attnotnull,
                     attidentity, attgenerated, attcollation::regcollation, pg_get_expr(adbin, adrelid))
    FROM pg_attribute JOIN pg_class ON pg_class.oid = attrelid AND relkind = 'r'
    LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum)
    WHERE relnamespace = 'public'::regnamespace AND attnum > 0 AND NOT attisdropped
      AND relname <> 'auth_group_permissions'  -- Django's own migration makes its key wider than its model.
    UNION ALL
    SELECT concat_ws(' ', conrelid::regclass,
        regexp_replace(pg_get_constraintdef(oid), '::(text|character varying)(\\[])?|[()]', '', 'g'))
    FROM pg_constraint WHERE connamespace = 'public'::regnamespace
    UNION ALL
    SELECT regexp_replace(indexdef, 'INDEX \\S+', 'INDEX') FROM pg_indexes WHERE schemaname = 'public'
    UNION ALL
    SELECT pg_get_triggerdef(oid) FROM pg_trigger WHERE NOT tgisinternal
    UNION ALL
    SELECT regexp_replace(pg_get_functiondef(oid), '\\s+', ' ', 'g')
    FROM pg_proc WHERE oid IN (SELECT tgfoid FROM pg_trigger WHERE NOT tgisinternal)
    UNION ALL
    SELECT concat(app, '.', name) FROM django_migrations
"""


def schema_after(*command):
    with scratch_database() as url:
        environment = os.environ | {"DATABASE_URL": url, "DJANGO_SETTINGS_MODULE": "demo.settings"}
        manage = Path(__file__).parents[2] / "manage.py"
        subprocess.run([sys.executable, manage, *command], env=environment, check=True)
        with connection.cursor() as cursor:
            cursor.execute(CATALOGUE)
            return {line for (line,) in cursor.fetchall()}


@pytest.mark.django_db(transaction=True)
def test_the_migrations_give_the_schema_that_the_models_describe():
    migrated = schema_after("migrate", "--verbosity=0")
    built = schema_after("shell", "--no-imports", "-c", "from demo import schema; schema.create_or_migrate()")
    assert any("append_only" in line for line in built)
    assert (migrated - built, built - migrated) == (set(), set())
