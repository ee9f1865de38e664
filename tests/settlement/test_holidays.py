"""Friday 2026-08-28 is followed by a Monday on which only London is closed."""

import pytest

from settlement.models import Cycle, RollOver
from tests.house import MILLION, House
from tests.remembering import remembered
from tests.settlement.books import millions

FRIDAY = {"day": "2026-08-28"}


@remembered
def thursday():
    house = House("2026-08-27")
    for code in ("ALPHA", "BRAVO", "CHARLIE"):
        house.admit(code)
    house.go_to("2026-08-27 09:00")
    return house


@pytest.fixture
def house(db):
    return thursday()


def test_cash_held_for_a_deferred_payment_does_not_hold_up_the_cycles_before_it(house):
    house.trade("BRAVO", "ALPHA", 100 * MILLION, "2026-08-28", pair="GBPUSD")
    house.trade("BRAVO", "CHARLIE", 10 * MILLION, "2026-08-31")
    house.go_to("2026-08-28 06:00")
    house.fail("ALPHA", "GBP")
    house.go_to("2026-08-28 08:00")
    house.four_eyes("step-in", **FRIDAY)
    house.go_to("2026-08-28 14:30")
    house.stage.pay_late(house["ALPHA"], "GBP")
    house.go_to("2026-08-31 10:30")
    assert Cycle.objects.get(day="2026-08-31").status == "settled"
    assert "ALPHA USD" not in millions("cls", "2026-08-31")
    assert not house.faults()


def test_variation_margin_on_sterling_makes_a_roll_over_skip_the_london_holiday(house):
    house.trade("ALPHA", "BRAVO", 10 * MILLION, "2026-08-28")
    house.trade("BRAVO", "CHARLIE", 100 * MILLION, "2026-12-01", pair="GBPUSD")
    house.quote(GBPUSD="1.26")
    house.go_to("2026-08-28 06:00")
    house.fail("ALPHA", "USD")
    house.go_to("2026-08-28 08:00")
    house.four_eyes("roll-over", ground="nostro-failure", **FRIDAY)
    assert str(RollOver.objects.get().to) == "2026-09-01"
