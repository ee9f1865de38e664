import pytest

from tests import defaulting


@pytest.fixture
def funded(db):
    return defaulting.funded_house()


@pytest.fixture
def defaulted(db):
    return defaulting.defaulted_house()


@pytest.fixture
def auctioning(db):
    return defaulting.auctioning_house()
