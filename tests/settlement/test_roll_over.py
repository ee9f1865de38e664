from decimal import Decimal

import pytest

from backoffice.notices.models import Notice
from rulebook.errors import Refused
from settlement.models import Drawing, RollOver
from tests.house import MILLION
from tests.settlement.books import book, millions

DAY = {"day": "2026-03-04"}
OTHER = DAY | {"ground": "other", "circumstances": "A power cut"}
WHOLE_DAY = {"ALPHA USD": -220, "ALPHA EUR": 200, "BRAVO EUR": -200, "BRAVO USD": 220}


def test_each_ground_is_checked(failed):
    for ground, cause in [
        ("nostro-failure", "serves a second member"),
        ("lines-exceeded", "within the undrawn lines of USD 500,000,000.00"),
        ("other", "Write down the circumstances"),
    ]:
        with pytest.raises(Refused, match=cause):
            failed.four_eyes("roll-over", ground=ground, **DAY)


def test_any_missing_euro_exceeds_the_lines_since_there_are_none(eve):
    eve.fail("BRAVO", "EUR", pays=199 * MILLION)
    eve.go_to("2026-03-04 08:00")
    eve.four_eyes("roll-over", ground="lines-exceeded", **DAY)
    assert str(RollOver.objects.get().to) == "2026-03-05"
    assert Notice.objects.filter(subject__contains="rolled over").count() == 3
    eve.go_to("2026-03-05 11:00")
    assert (millions("cls", "2026-03-04"), millions("cls", "2026-03-05")) == ({}, WHOLE_DAY)
    assert not eve.faults()


def test_a_late_payment_made_before_the_roll_over_counts_on_the_new_day(failed):
    failed.stage.pay_late(failed["ALPHA"], "USD", Decimal(20 * MILLION))
    failed.tick()
    failed.four_eyes("roll-over", **OTHER)
    failed.go_to("2026-03-05 11:00")
    assert millions("cls", "2026-03-05") == WHOLE_DAY | {"ALPHA USD": -200}
    assert not failed.faults()


def test_a_pay_in_that_turns_up_after_the_roll_over_is_sent_back(failed, cycle):
    failed.four_eyes("roll-over", **OTHER)
    failed.go_to("2026-03-04 15:00")
    book(
        failed,
        cycle().payments.get(purpose="pay-in", member__code="ALPHA"),
        220 * MILLION,
        "2026-03-04 15:00",
    )
    assert cycle().payments.get(purpose="return", member__code="ALPHA").paid == 220 * MILLION
    failed.go_to("2026-03-05 11:00")
    assert millions("cls", "2026-03-05") == WHOLE_DAY
    assert cycle().finished


def test_a_roll_over_after_a_missed_near_leg_undoes_the_plan(failed):
    failed.fail("CHARLIE", "USD", "near-leg-in")
    failed.four_eyes("step-in", **DAY)
    failed.go_to("2026-03-04 10:05")
    failed.four_eyes("roll-over", **OTHER)
    failed.go_to("2026-03-05 11:00")
    assert list(Drawing.objects.values_list("status", flat=True)) == ["void", "missed"]
    assert (millions("cls", "2026-03-04"), millions("cls", "2026-03-05")) == ({}, WHOLE_DAY)
    assert not failed.faults()
