from datetime import date
from decimal import Decimal

import pytest
from lxml import etree

from backoffice.clock import clock
from backoffice.notices.models import Notice
from backoffice.timetable.models import JobRun
from backoffice.timetable.running import run_again, tick
from clearing.market.publishing import publish
from clearing.payments.models import OrderFile, Payment
from clearing.trades.models import ProjectedPayment
from rulebook.errors import Refused
from rulebook.series import Reading
from settlement.models import Charge, Cycle, Failure
from tests.house import MILLION, House, at, money
from tests.pledging import ask
from tests.samples import sample
from tests.settlement.books import alerts, book, millions


def test_nothing_is_paid_out_before_half_past_ten_and_then_all_is(eve, cycle):
    eve.go_to("2026-03-04 10:29")
    assert millions("cls", "2026-03-04") == {"ALPHA USD": -220, "BRAVO EUR": -200}
    eve.go_to("2026-03-04 10:30")
    assert millions("cls", "2026-03-04") == {
        "ALPHA USD": -220,
        "ALPHA EUR": 200,
        "BRAVO EUR": -200,
        "BRAVO USD": 220,
    }
    assert (cycle().status, alerts()) == ("settled", "")
    assert not eve.faults()


def test_one_cent_short_pays_nobody_and_alerts(eve, cycle):
    eve.fail("ALPHA", "USD", pays="219999999.99")
    eve.go_to("2026-03-04 12:00")
    assert (cycle().status, Failure.objects.get().money) == ("closed", money("USD 0.01"))
    assert not Payment.objects.filter(purpose="pay-out")
    assert "is overdue and needs a decision: ALPHA did not pay USD 0.01" in alerts()
    assert millions("penalty", "2026-03-04") == {"ALPHA EUR": Decimal("-0.8")}


def test_orders_validate_against_their_schemas_and_cls_payments_say_so(worked_house):
    schemas = {
        path.stem: etree.XMLSchema(file=str(path)) for path in sample("iso20022/xsd").glob("pacs.0[01][09]*")
    }
    seen = set()
    for order in OrderFile.objects.select_related("payment__house_account"):
        root = etree.fromstring(bytes(order.content))
        kind = etree.QName(root).namespace.rpartition(":")[2]
        schemas[kind].assertValid(root)
        seen.add((order.payment.purpose, kind[:8], root.findtext(".//{*}LclInstrm/{*}Prtry")))
    assert seen == {
        ("pay-out", "pacs.009", "CLSCCPERX"),
        ("margin-call", "pacs.010", None),
        ("prefunding", "pacs.010", None),
    }


def test_a_pay_in_booked_in_time_but_reported_late_is_no_failure(failed, cycle):
    book(
        failed,
        cycle().payments.get(member__code="ALPHA", purpose="pay-in"),
        220 * MILLION,
        "2026-03-04 07:30",
    )
    assert (Failure.objects.get().state, millions("penalty", "2026-03-04"), alerts()) == ("withdrawn", {}, "")
    assert Payment.objects.get(purpose="refund").received == money("EUR 800,000")
    failed.go_to("2026-03-04 10:30")
    assert millions("cls", "2026-03-04")["ALPHA EUR"] == 200
    assert not failed.faults()


def test_a_pay_in_booked_after_the_cut_off_is_late_even_if_the_cut_off_job_is_later(eve, cycle):
    eve.fail("ALPHA", "USD")
    eve.go_to("2026-03-04 07:20")
    clock.move(at("2026-03-04 07:50"))
    book(eve, cycle().payments.get(member__code="ALPHA"), 220 * MILLION, "2026-03-04 07:31")
    assert Failure.objects.get().money == money("USD 220,000,000")
    eve.four_eyes("step-in", day="2026-03-04")
    eve.go_to("2026-03-05 11:00")
    assert millions("cls", "2026-03-04") == {"ALPHA USD": -220, "BRAVO EUR": -200, "BRAVO USD": 220}
    assert millions("cls", "2026-03-05") == {"ALPHA EUR": 200}


def test_a_reversed_pay_in_stops_the_pay_out(eve, cycle):
    eve.go_to("2026-03-04 09:00")
    pay_in = cycle().payments.get(member__code="ALPHA")
    book(eve, pay_in, -220 * MILLION, "2026-03-04 09:00", reversal=True)
    eve.go_to("2026-03-04 10:31")
    assert not Payment.objects.filter(purpose="pay-out")
    eve.four_eyes("resolve-break", number=pay_in.breaks.get().pk, way="match", reference=pay_in.reference)
    assert Failure.objects.get().money == money("USD 220,000,000")


def test_members_get_time_to_pay_instructions_that_the_house_issued_late(db):
    house = House("2026-03-03", SOFR=None)
    house.admit("ALPHA")
    house.admit("BRAVO")
    house.go_to("2026-03-03 09:00")
    house.trade("ALPHA", "BRAVO", MILLION, "2026-03-04")
    house.go_to("2026-03-04 08:00")
    assert not Cycle.objects.exists()
    sofr = Reading(date(2026, 3, 2), "SOFR", Decimal("3.6"))
    publish([sofr], source="Test", actor=None, now=house.now)
    run_again(JobRun.objects.get(status="failed"), actor=house.maker, now=house.now)
    house.tick()
    assert Cycle.objects.get().cut_off_at == at("2026-03-04 10:00")
    house.go_to("2026-03-04 10:30")
    assert (Cycle.objects.get().status, Failure.objects.count()) == ("settled", 0)


def test_a_sudden_london_holiday_moves_sterling_with_its_instructions(db):
    house = House("2026-03-06")
    house.admit("ALPHA")
    house.admit("BRAVO")
    house.go_to("2026-03-06 09:00")
    house.trade("ALPHA", "BRAVO", 80 * MILLION, "2026-03-09", pair="GBPUSD")
    house.trade("ALPHA", "BRAVO", 10 * MILLION, "2026-03-09")
    house.go_to("2026-03-07 12:00")
    house.four_eyes("add-closing-day", centre="GBLO", day="2026-03-09")
    assert {each.day.day for each in ProjectedPayment.objects.filter(pair="GBPUSD")} == {10}
    told = Notice.objects.filter(member__code="ALPHA").values_list("body", flat=True)
    assert "GBP/USD payments due on 2026-03-09 now settle on 2026-03-10." in told
    assert any("Do not pay USD 111,000,000.00" in body and "Pay USD 11,000,000.00" in body for body in told)
    house.go_to("2026-03-10 11:00")
    assert millions("cls", "2026-03-09") == {
        "ALPHA EUR": 10,
        "ALPHA USD": -11,
        "BRAVO EUR": -10,
        "BRAVO USD": 11,
    }
    assert millions("cls", "2026-03-10") == {
        "ALPHA GBP": 80,
        "ALPHA USD": -100,
        "BRAVO GBP": -80,
        "BRAVO USD": 100,
    }
    assert not house.faults()


def test_when_the_house_itself_closes_the_issued_cycle_moves_whole(db):
    house = House("2026-03-06")
    house.admit("ALPHA")
    house.admit("BRAVO")
    house.go_to("2026-03-06 09:00")
    house.trade("ALPHA", "BRAVO", 10 * MILLION, "2026-03-09")
    house.go_to("2026-03-07 12:00")
    with pytest.raises(Refused, match="after today"):
        house.four_eyes("add-closing-day", centre="EUTA", day="2026-03-06")
    house.four_eyes("add-closing-day", centre="EUTA", day="2026-03-09")
    house.go_to("2026-03-10 11:00")
    assert list(Cycle.objects.values_list("status", flat=True)) == ["settled", "cancelled"]
    assert millions("cls", "2026-03-10")["ALPHA USD"] == -11
    assert not house.faults()


def test_missed_prefunding_is_penalised_once_and_asked_for_again(db):
    house = House("2026-03-02")
    house.admit("ALPHA", usd=10 * MILLION)
    house.admit("BRAVO")
    house.go_to("2026-03-02 09:00")
    house.trade("ALPHA", "BRAVO", 100 * MILLION, "2026-03-05")
    house.go_to("2026-03-03 06:00")
    house.fail("ALPHA", "USD", "prefunding", pays=45 * MILLION)
    house.go_to("2026-03-03 12:59")
    assert not Charge.objects.exists()
    house.go_to("2026-03-04 14:00")
    assert Charge.objects.get().money == money("EUR -363,636.36")
    assert "missed prefunding of USD 55,000,000.00: This is a possible termination event" in alerts()
    assert millions("prefunding", "2026-03-04") == {"ALPHA USD": -55}


def test_prefunding_is_not_missed_because_the_house_could_not_send_its_debit(house, settings):
    house.admit("DELTA", usd=10 * MILLION)
    house.tick()
    house.trade("DELTA", "BRAVO", 100 * MILLION, "2026-03-05")
    settings.BANK_OUTBOX.touch()
    for when in ("2026-03-02 23:00", "2026-03-03 08:00", "2026-03-03 13:30"):
        clock.move(at(when))
        tick()
    settings.BANK_OUTBOX.unlink()
    house.go_to("2026-03-03 15:30")
    assert millions("prefunding", "2026-03-03") == {"DELTA USD": -100}
    assert not Charge.objects.exists()


def test_a_member_takes_no_collateral_out_before_its_pay_in_has_come(eve):
    with pytest.raises(Refused, match="until the pay-in"):
        ask(eve, "withdrawal", going=("EUR", 1))
    eve.go_to("2026-03-04 07:15")
    assert ask(eve, "withdrawal", going=("EUR", 1)).status == "requested"
