import pytest

from tests.pledging import pledged_house


@pytest.fixture
def house(db):
    return pledged_house()
