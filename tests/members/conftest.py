import pytest

from tests.members.office import Office


@pytest.fixture
def office(db):
    return Office()


@pytest.fixture
def alpha(office):
    return office.member("ALPHA")
