import gc
import os
from pathlib import Path
from tempfile import TemporaryDirectory

import dj_database_url
import pytest
from django.conf import settings as django_settings
from hypothesis import settings as hypothesis_settings

from demo import embedded
from tests import house as houses

hypothesis_settings.register_profile("seeded", derandomize=True, database=None, deadline=None)
hypothesis_settings.load_profile("seeded")


def pytest_collection_finish():
    """Otherwise the collector goes through all modules and tests again and again."""
    gc.freeze()


@pytest.fixture(scope="session")
def django_db_modify_db_settings(django_db_modify_db_settings_parallel_suffix):
    """Use the server in DATABASE_URL, or else start one."""
    database = django_settings.DATABASES["default"]
    database.setdefault("OPTIONS", {})["options"] = (
        "-c synchronous_commit=off -c jit=off -c join_collapse_limit=3"
    )
    if os.environ.get("DATABASE_URL"):
        yield
        return
    with embedded.throwaway_postgres() as url:
        server = dj_database_url.parse(url)
        database.update(USER=server["USER"], HOST=server.get("OPTIONS", {}).get("host") or server["HOST"])
        yield


@pytest.fixture(autouse=True)
def own_data_folder(settings):
    # Not `tmp_path`, which lists all earlier tests' folders to number a new one.
    with TemporaryDirectory(prefix="clearhouse-", ignore_cleanup_errors=True) as folder:
        settings.DATA_FOLDER = Path(folder, "data")
        settings.BANK_OUTBOX = settings.DATA_FOLDER / "bank" / "outbox"
        settings.BANK_INBOX = settings.DATA_FOLDER / "bank" / "inbox"
        yield


@pytest.fixture
def house(db):
    return houses.standard_house()


@pytest.fixture
def worked_house(db):
    return houses.worked_house()
