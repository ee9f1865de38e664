import pytest

from tests.clearing.lifecycle.events import eventful_house


@pytest.fixture
def house(db):
    return eventful_house()
