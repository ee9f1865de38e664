from decimal import Decimal

import pytest
from django.conf import settings

from backoffice.clock import clock
from backoffice.timetable.running import tick
from clearing.ledger.balances import postings, totals
from clearing.ledger.models import Kind
from clearing.payments import spooling
from clearing.payments.models import OrderFile
from rulebook.errors import Refused
from settlement.funds import funds_for
from settlement.models import Failure
from tests.explaining import Inquirer
from tests.house import MILLION, at
from tests.settlement.books import millions

DAY = {"day": "2026-03-04"}
WHOLE_DAY = {"ALPHA USD": -220, "ALPHA EUR": 200, "BRAVO EUR": -200, "BRAVO USD": 220}


def test_an_outage_that_is_known_early_keeps_the_cut_off_and_traps_nothing(eve, cycle):
    eve.four_eyes("cls-unavailable", **DAY)
    assert cycle().cut_off_at == at("2026-03-04 07:30")
    eve.go_to("2026-03-04 10:30")
    assert (millions("cls", "2026-03-04"), millions("outside_cls", "2026-03-04")) == ({}, WHOLE_DAY)
    with pytest.raises(Refused, match="is settled"):
        eve.four_eyes("cls-unavailable", **DAY)


def test_a_member_that_could_not_reach_cls_has_not_failed(failed):
    failed.fail("ALPHA", "USD", pays=220 * MILLION)
    failed.four_eyes("cls-unavailable", **DAY)
    failed.go_to("2026-03-04 10:30")
    assert (Failure.objects.get().state, millions("penalty", "2026-03-04")) == ("withdrawn", {})
    assert millions("outside_cls", "2026-03-04") == WHOLE_DAY
    assert not failed.faults()


def test_a_member_that_does_not_pay_again_fails_and_its_recovery_is_set_off(eve):
    eve.go_to("2026-03-04 07:45")
    eve.fail("ALPHA", "USD")
    eve.four_eyes("cls-unavailable", **DAY)
    eve.go_to("2026-03-04 10:00")
    eve.four_eyes("step-in", **DAY)
    eve.go_to("2026-03-04 14:00")
    operator = Inquirer(eve.maker)
    assert operator.faults_on("settlement:incident-measures") == []
    assert any("kind=trapped" in address for address in operator.read)
    eve.four_eyes("cls-recovery", currency="USD", amount=220 * MILLION, **DAY)
    assert (millions("cls_recovery", "2026-03-04"), Failure.objects.get().state) == ({}, "cleared")
    assert millions("penalty", "2026-03-04") == {"ALPHA EUR": Decimal("-0.8")}
    eve.go_to("2026-03-05 11:00")
    assert millions("cls", "2026-03-05")["ALPHA EUR"] == 200
    assert not eve.faults()


def test_a_late_member_indemnifies_the_house_for_its_late_payment(failed, cycle):
    failed.own_funds("EUR 300,000,000")
    failed.four_eyes("step-in", **DAY)
    failed.go_to("2026-03-04 14:00")
    failed.stage.pay_late(failed["ALPHA"], "USD")
    failed.go_to("2026-03-05 08:00")
    failed.four_eyes("cls-unavailable", day="2026-03-05")
    failed.go_to("2026-03-05 10:30")
    assert millions("outside_cls", "2026-03-05")["ALPHA USD"] == -220
    assert cycle("2026-03-05").status == "settled"
    assert not failed.faults()


def test_own_funds_that_are_trapped_cannot_be_used_until_they_are_recovered(failed, cycle):
    failed.own_funds("USD 300,000,000")
    failed.four_eyes("step-in", **DAY)
    failed.four_eyes("cls-unavailable", **DAY)
    assert funds_for(cycle())["USD"].own == 80 * MILLION
    failed.four_eyes("cls-recovery", currency="USD", amount=220 * MILLION, **DAY)
    assert funds_for(cycle())["USD"].own == 300 * MILLION


def test_an_outage_during_the_pay_out_takes_the_spreads_back(failed, cycle):
    failed.four_eyes("step-in", **DAY)
    failed.go_to("2026-03-04 10:29")
    clock.move(at("2026-03-04 10:30"))
    tick()
    spooling.spool(failed.now)
    for order in OrderFile.objects.filter(payment__cycles=cycle(), payment__status="open"):
        (settings.BANK_OUTBOX / order.name).unlink()
    failed.tick()
    assert millions("swap_spread", "2026-03-04") == dict.fromkeys(
        ["BRAVO USD", "CHARLIE USD"], Decimal("0.006")
    )
    failed.four_eyes("cls-unavailable", **DAY)
    assert not totals(postings(Kind.CHARGES), "member", "currency")
