import pytest

from tests.members.office import Office
from tests.remembering import remembered


@remembered
def open_office():
    return Office()


@pytest.fixture
def office(db):
    return open_office()


@pytest.fixture
def alpha(office):
    return office.member("ALPHA")
