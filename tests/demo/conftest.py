from datetime import timedelta

import pytest

from demo import travel
from demo.sample import loading
from demo.sample.first_week import MONDAY
from tests.remembering import remembered


@remembered
def founded():
    """The sample house at 06:00 on its first day, Monday 2026-03-09, with no trades yet."""
    house = loading.found(history_since=MONDAY - timedelta(days=1180), curves=())
    travel.come_to_rest()
    return house


@pytest.fixture
def sample_house(db):
    return founded()
