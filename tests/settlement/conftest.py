import pytest

from settlement.models import Cycle
from tests.house import MILLION, House
from tests.remembering import remembered


@remembered
def on_the_eve():
    """Before the pay-ins of 2026-03-04, when ALPHA owes USD 220m and BRAVO EUR 200m."""
    house = House("2026-03-03")
    house.admit("ALPHA", nostro="NORTH")
    house.admit("BRAVO", nostro="SOUTH")
    house.admit("CHARLIE", "GBP 5,000,000,000", nostro="SOUTH")
    house.go_to("2026-03-03 09:00")
    house.trade("ALPHA", "BRAVO", 200 * MILLION, "2026-03-04")
    house.go_to("2026-03-04 06:00")
    return house


@remembered
def after_the_failure():
    """At 08:00, with none of ALPHA's dollars paid."""
    house = on_the_eve()
    house.fail("ALPHA", "USD")
    house.go_to("2026-03-04 08:00")
    return house


@pytest.fixture
def eve(db):
    return on_the_eve()


@pytest.fixture
def failed(db):
    return after_the_failure()


@pytest.fixture
def cycle():
    return lambda day="2026-03-04": Cycle.objects.get(day=day)
