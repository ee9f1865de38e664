import os
import runpy
import subprocess
import sys
from pathlib import Path

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.db.migrations.executor import MigrationExecutor

from backoffice.access.models import User
from backoffice.clock import clock
from backoffice.monitoring import fitness
from demo.sample import logins
from tests.house import at
from tests.members.office import Office
from tests.users import make_user

ROOT = Path(__file__).parents[2]
COMPLETE = {
    "DATABASE_URL": "postgresql://house:db-password@127.0.0.1/house",
    "REDIS_URL": "redis://:redis-password@127.0.0.1",
    "CLEARHOUSE_SECRET_KEY": "0123456789" * 5,
    "CLEARHOUSE_HOSTS": "clearing.example, other.example",
    "CLEARHOUSE_BIC": "CLHSDEF0",
    "CLEARHOUSE_DATA": "data",
}


@pytest.fixture
def production(monkeypatch):
    def read(**changes):
        for name, value in (COMPLETE | changes).items():
            monkeypatch.setenv(name, value)
        monkeypatch.delitem(sys.modules, "backoffice.settings.base")
        return runpy.run_module("backoffice.settings.production")

    return read


def test_production_settings_pass_djangos_checks_for_deployment():
    environment = os.environ | COMPLETE | {"DJANGO_SETTINGS_MODULE": "backoffice.settings.production"}
    command = [sys.executable, ROOT / "manage.py", "check", "--deploy", "--fail-level=WARNING"]
    checked = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert checked.stdout == "System check identified no issues (0 silenced).\n", checked.stderr


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        *(({name: ""}, name) for name in COMPLETE),
        ({"CLEARHOUSE_SECRET_KEY": "changeme"}, "50 or more"),
        ({"CLEARHOUSE_METRICS_TOKEN": "short"}, "32 or more"),
        ({"CLEARHOUSE_HOSTS": "*"}, "must name the hosts"),
        ({"CLEARHOUSE_HOSTS": ","}, "CLEARHOUSE_HOSTS"),
        ({"CLEARHOUSE_BIC": "clhsdef0"}, "must be a BIC"),
        ({"CLEARHOUSE_LOG_LEVEL": "loud"}, "must be one of"),
        ({"CLEARHOUSE_OIDC_ISSUER": "https://id.example"}, "CLEARHOUSE_OIDC_SECRET"),
        ({"CLEARHOUSE_SMTP_USER": "house"}, "CLEARHOUSE_SMTP_PASSWORD"),
    ],
)
def test_a_missing_or_weak_setting_is_refused_by_name(production, changes, named):
    with pytest.raises(ImproperlyConfigured, match=named):
        production(**changes)


def test_the_log_is_told_every_secret(production):
    settings = production(CLEARHOUSE_SMTP_PASSWORD="smtp-password")
    secrets = settings["LOGGING"]["formatters"]["json"]["secrets"]
    assert set(secrets) >= {"db-password", "redis-password", "smtp-password", settings["SECRET_KEY"]}
    assert settings["ALLOWED_HOSTS"] == ["clearing.example", "other.example"]


@pytest.fixture
def real_house(db, settings, monkeypatch):
    """Call it to turn the test's settings into those of a real house, and to hear its objections."""

    def objections(*, movable_clock=False):
        settings.MOVABLE_CLOCK = movable_clock
        monkeypatch.setattr(fitness.apps, "is_installed", lambda app: False)
        return list(fitness.objections())

    return objections


def test_a_real_house_starts_with_its_own_users(real_house):
    make_user("approver")
    assert real_house() == []


def test_a_real_house_refuses_a_clock_that_can_move_or_has_moved(real_house):
    assert real_house(movable_clock=True) == ["The settings let the clock be moved."]
    clock.move(at("2026-03-02 09:00"))
    assert "clock has been moved" in real_house()[0]


def test_a_real_house_refuses_the_demos_logins(real_house):
    office = Office()
    for code in {login.member for login in logins.LOGINS} - {""}:
        office.firm(code)
    User.objects.filter(pk__in=[office.risk.pk, office.approver.pk]).delete()
    logins.create_users()
    assert "demo logins, whose password is public: alpha, " in real_house()[-1]


def test_a_real_house_refuses_a_database_that_is_not_migrated(real_house, monkeypatch):
    monkeypatch.setattr(MigrationExecutor, "migration_plan", lambda *_: ["a migration"])
    assert "clearhouse migrate" in real_house()[0]


def test_an_unfit_process_ends_with_all_the_reasons(transactional_db, settings):
    settings.REAL_HOUSE = True
    with pytest.raises(SystemExit, match=r"will not start.*clock be moved.*install the demo"):
        fitness.exit_unless_fit()
