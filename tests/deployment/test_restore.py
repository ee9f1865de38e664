"""The backup and restore services of docker-compose.yml, in the middle of a day that pays."""

import shutil
import subprocess
from contextlib import contextmanager
from pathlib import Path

import pytest
from django.conf import settings
from django.core.management import call_command
from django.db import connection

from backoffice.clock import clock
from backoffice.notices.models import Alert
from demo.faults import books, compose
from tests.databases import run_tool
from tests.house import MILLION, House, at


def service(name, database, content=b""):
    return run_tool(compose.command(name, {}), content, database)


@contextmanager
def restored(backup):
    original = connection.settings_dict["NAME"]
    service("restore", new := f"{original}_restored", backup)
    with pytest.raises(subprocess.CalledProcessError) as again:
        service("restore", new, backup)
    assert b"already exists" in again.value.stderr
    try:
        connection.close()
        connection.settings_dict["NAME"] = new
        yield
    finally:
        connection.close()
        connection.settings_dict["NAME"] = original
        with connection.cursor() as cursor:
            cursor.execute(f'DROP DATABASE "{new}"')


def orders_since_last_asked():
    collected = Path(settings.BANK_OUTBOX, "collected")
    names = sorted(path.name for path in collected.iterdir())
    shutil.rmtree(collected)
    collected.mkdir()
    return names


def burn_ids():
    """A restored house hands out other ids, so no reference may depend on one."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT setval(oid, nextval(oid) + 1000) FROM pg_class WHERE relkind = 'S'")


def test_a_house_that_is_restored_at_midday_finishes_the_day_and_sends_no_order_twice(transactional_db):
    house = House("2026-03-03")
    house.admit("ALPHA", "EUR 500,000,000", usd=200 * MILLION)
    house.admit("BRAVO", "EUR 500,000,000", nostro="SOUTH")
    house.go_to("2026-03-03 21:00")
    house.trade("ALPHA", "BRAVO", 100 * MILLION, "2026-03-04")
    house.trade("ALPHA", "BRAVO", 300 * MILLION, "2026-03-06")
    house.go_to("2026-03-04 06:00")
    house.four_eyes("set-supplementary-margin", pool="BRAVO-OWN", amount=510 * MILLION)
    backup = service("backup", connection.settings_dict["NAME"])

    # Two pay-ins come. A prefunding debit, two pay-outs and a margin call leave.
    house.go_to("2026-03-04 13:30")
    assert len(orders_since_last_asked()) == 4
    at_the_disaster = books.read()

    with restored(backup):
        call_command("verify")
        burn_ids()
        clock.move(at("2026-03-04 13:30"))
        house.tick()
        assert orders_since_last_asked() == []
        kept = ("trades", "margin calls", "payments", "charges", "cycles", "balances", "open breaks", "jobs")
        assert list(books.differences({name: at_the_disaster[name] for name in kept}, books.read())) == []

        house.four_eyes("set-supplementary-margin", pool="ALPHA-OWN", amount=510 * MILLION)
        house.go_to("2026-03-04 23:00")
        assert len(orders_since_last_asked()) == 1
        assert list(Alert.objects.filter(cleared_at=None)) == []
        call_command("verify")
