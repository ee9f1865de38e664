import pytest
from django.core.cache import cache

from backoffice.access.roles import Role
from backoffice.clock import clock
from backoffice.timetable.registry import CHORES, JOBS
from tests.house import at
from tests.members.office import Office
from tests.users import make_user


@pytest.fixture
def now(db):
    """Monday 2026-03-02 09:00, on a clock that stands still."""
    cache.clear()
    clock.move(at("2026-03-02 09:00"))
    return clock.now()


@pytest.fixture
def firms(now):
    office = Office()
    return office.firm("ALPHA"), office.firm("BRAVO")


@pytest.fixture
def operator(now):
    return make_user(Role.OPERATOR)


@pytest.fixture
def risk(now):
    return make_user(Role.RISK, username="risk")


@pytest.fixture
def approver(now):
    return make_user(Role.APPROVER, username="approver")


@pytest.fixture
def bare_timetable():
    """A timetable without the apps' jobs and chores, for a test to fill."""
    jobs, chores = dict(JOBS), list(CHORES)
    JOBS.clear()
    CHORES.clear()
    yield
    JOBS.clear()
    JOBS.update(jobs)
    CHORES[:] = chores
