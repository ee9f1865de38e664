import pytest

from tests.governance import six_members


@pytest.fixture
def office(db):
    """On Monday 2026-03-02."""
    return six_members()
