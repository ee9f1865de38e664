"""The promise that what a released version has stored opens whole in this one."""

import lzma

import pytest
from django.core.management import call_command
from django.db import connection

from backoffice.reports.models import Report
from clearing.trades.models import Contract, Trade
from clearing.trades.records import terms_json, to_json
from tests.databases import run_tool, scratch_database
from tests.deployment.dumping import DUMPS

KEPT = sorted(DUMPS.glob("*.sql.xz"))


def row_counts():
    with connection.cursor() as cursor:
        tables = connection.introspection.table_names()
        cursor.execute(" UNION ".join(f"SELECT '{name}', count(*) FROM {name}" for name in tables))
        return dict(cursor.fetchall())


def test_a_dump_is_kept():
    assert KEPT


@pytest.mark.parametrize("dump", KEPT, ids=lambda path: path.name)
def test_a_kept_house_migrates_whole_and_verifies(transactional_db, settings, dump):
    settings.MIGRATION_MODULES, settings.PGTRIGGER_INSTALL_ON_MIGRATE = {}, False
    with scratch_database():
        run_tool(["psql", "--quiet", "--set=ON_ERROR_STOP=1"], lzma.decompress(dump.read_bytes()))
        before = row_counts()
        call_command("migrate", verbosity=0)
        after = row_counts()

        assert min(before[model._meta.db_table] for model in (Trade, Contract, Report)) > 0
        assert [table for table, count in before.items() if after.get(table, 0) < count] == []
        assert all(to_json(each.read()) == each.record for each in Trade.objects.all())
        assert all(terms_json(each.terms) == each.stored_terms for each in Contract.objects.all())
        call_command("verify")
