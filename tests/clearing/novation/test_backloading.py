"""Most of these call a cycle's jobs directly. One goes through the timetable, overnight."""

from datetime import date
from decimal import Decimal

import pytest
from django.core.exceptions import PermissionDenied

from backoffice.notices.models import Notice
from backoffice.reports.models import Report
from backoffice.timetable.registry import JOBS
from clearing.lifecycle import engine
from clearing.lifecycle.transfers.asking import transfer
from clearing.margin.models import MarginCall
from clearing.novation import queue
from clearing.novation.backloading.cancelling import cancel
from clearing.novation.models import Backload
from clearing.trades.models import Trade
from demo import firms
from members.models import Licence
from rulebook.errors import Refused
from tests.clearing.lifecycle.events import book, by, consent, eventful_house, leave_headroom, side, user
from tests.house import MILLION, at
from tests.pledging import approve, ask, open_client
from tests.reading import words
from tests.remembering import remembered
from tests.users import api_client, signed_in

TODAY = date(2026, 3, 3)


@pytest.fixture
def house(db):
    return eventful_house()


def old(house, trade_id, payer="ALPHA", receiver="BRAVO", **more):
    return house.swap("ois", payer, receiver, trade_id=trade_id, trade_date="2026-01-05", **more)


def run(job, hour):
    return JOBS[job].run(TODAY, at(f"{TODAY} {hour}"))


def states():
    return {str(each): each.state for each in Backload.objects.all()}


def report(code, kind, hour):
    return Report.objects.get(member__code=code, kind=kind, due_time=hour)


def test_a_shortfall_is_called_at_night_and_novated_in_the_morning_but_an_fcm_is_not_called(house):
    for code in ("CHARLIE", "DELTA"):
        leave_headroom(house, code, 1000)
    old(house, "COVERED"), old(house, "CALLED", "CHARLIE"), old(house, "FCM", "DELTA")
    house.go_to("2026-03-03 15:00")
    old(house, "LATE")
    assert not queue.ready().exists()
    house.go_to("2026-03-03 17:29")
    assert set(states().values()) == {"received"}
    for hour in ("15:00", "17:00"):
        told = report("BRAVO", "preliminary-backloading", hour)
        assert told.headline == "1 would be novated, 2 pending for margin and 0 rejected."
        assert "CHARLIE" not in str(told.sections)
        assert "CHARLIE-OWN is short by GBP" in report("CHARLIE", "preliminary-backloading", hour).headline

    house.go_to("2026-03-03 22:29")
    assert states() == {"COVERED": "novated", "CALLED": "pending", "FCM": "pending", "LATE": "received"}
    assert Trade.objects.get(trade_id="COVERED").decided_at == at("2026-03-03 17:30")
    [[*_, reported]] = report("CHARLIE", "trade-novation", "17:30").sections[1]["rows"]

    house.go_to("2026-03-04 09:30")
    call = MarginCall.objects.get(assessment__step="backloading-call")
    assert (call.assessment.pool.code, call.payment.status) == ("CHARLIE-OWN", "paid")
    assert call.amount == Decimal(reported["amount"])
    assert "called for CHARLIE-OWN" in report("CHARLIE", "backloading-margin-call", "22:30").headline
    assert states() == {"COVERED": "novated", "CALLED": "novated", "FCM": "pending", "LATE": "received"}
    assert report("CHARLIE", "trade-novation", "09:30").sections[0]["rows"][0][5] == "Novated"
    assert Notice.objects.filter(member__code="DELTA", subject__contains="pending for margin").count() == 1

    house.deposit("DELTA", 50 * MILLION)
    JOBS["backloading-novation"].run(date(2026, 3, 4), at("2026-03-04 17:30"))
    assert set(states().values()) == {"novated"}
    assert (book("CHARLIE-P1"), book("DELTA-P1")) == ([100], [100])
    assert not house.faults()


def test_a_cycle_is_margined_net_and_what_fits_goes_ahead_of_what_does_not(house):
    for code in ("CHARLIE", "DELTA"):
        leave_headroom(house, code, 20_000)
    old(house, "BUY", "CHARLIE"), old(house, "SELL", "ALPHA", "CHARLIE")
    old(house, "LARGE", "DELTA"), old(house, "SMALL", "DELTA", notional=1000)
    assert run("backloading-novation", "17:30") == "3 are novated, 1 pending for margin and 0 rejected."
    assert states()["LARGE"] == "pending"
    assert not house.faults()


def test_a_hedge_whose_other_member_is_short_is_no_cover(house):
    for code in ("CHARLIE", "DELTA"):
        leave_headroom(house, code, 20_000)
    old(house, "BUY", "CHARLIE"), old(house, "SELL", "DELTA", "CHARLIE")
    run("backloading-novation", "17:30")
    assert states() == {"BUY": "pending", "SELL": "pending"}


@remembered
def called_house():
    """CHARLIE has met the call for two trades. It is 09:00 on the next day."""
    house = eventful_house()
    leave_headroom(house, "CHARLIE", 1000)
    old(house, "FIRST", "CHARLIE"), old(house, "SECOND", "CHARLIE")
    house.go_to("2026-03-04 09:00")
    return house


def trade_again(house):
    assert house.swap("ois", "CHARLIE", notional=1000, start_date="2026-03-06").status == "novated"


def withdraw(house):
    open_client(house, "CHARLIE", "FUND")
    approve(house, ask(house, "transfer", "CHARLIE-OWN", going=("GBP", 1000), to="CHARLIE-FUND"))


def take_over_a_swap(house):
    offered = {"transactions": [side("OIS", "ALPHA").pk], "notional": Decimal(1000), "ground": "booking"}
    event = consent(house, transfer(**offered, to_member="CHARLIE", **by(house, "ALPHA")), "CHARLIE")
    assert engine.take_effect(event, house.now).status == "effective"


def cancel_one(house):
    for code in ("CHARLIE", "BRAVO"):
        cancel(Backload.objects.get(trade__trade_id="SECOND"), **by(house, code))


@pytest.mark.parametrize("meanwhile", [None, trade_again, withdraw, take_over_a_swap, cancel_one])
def test_a_met_call_is_good_whatever_prices_do_unless_the_money_or_the_trades_have_changed(db, meanwhile):
    house = called_house()
    if meanwhile:
        meanwhile(house)
    house.curves({"ESTR": "-20"})
    JOBS["morning-backloading-novation"].run(date(2026, 3, 4), at("2026-03-04 09:30"))
    assert states()["FIRST"] == ("pending" if meanwhile else "novated")


def test_other_criteria_reject_on_the_way_in_and_again_in_the_cycle(house):
    assert old(house, "STRANGER", "NOBODY").status == "rejected"
    old(house, "LAPSED", "CHARLIE"), old(house, "SOUND")
    Licence.objects.filter(member__code="CHARLIE", products="interest-rate").update(valid_to=TODAY)
    run("backloading-check", "17:00")
    assert set(states().values()) == {"received"}
    run("backloading-novation", "17:30")
    assert states() == {"LAPSED": "rejected", "SOUND": "novated"}
    assert Trade.objects.get(trade_id="LAPSED").reasons[0]["code"] == "licence"


def test_a_package_with_an_old_swap_is_rejected(house):
    mixed = {"package_id": "P", "package_size": 2}
    house.swap("ois", trade_id="NEW", **mixed), old(house, "OLD", **mixed)
    old(house, "ALONE", package_id="Q", package_size=1)
    rejected = Trade.objects.filter(status="rejected")
    assert {each.trade_id: [reason["message"] for reason in each.reasons] for each in rejected} == {
        "NEW": ["Another trade of package P was rejected."],
        "OLD": ["A backloaded swap cannot be in a package."],
        "ALONE": ["A backloaded swap cannot be in a package."],
    }
    assert states() == {}


def test_cancelling_takes_both_members_and_ends_at_five(house):
    both, late = old(house, "BOTH").backload, old(house, "TOO-LATE").backload
    with pytest.raises(PermissionDenied):
        cancel(both, **by(house, "CHARLIE"))
    address = f"/api/v1/backloads/{both.pk}/cancel/"
    alpha, bravo = api_client(user(house, "ALPHA")), signed_in(user(house, "BRAVO"))
    assert alpha.post(address).json()["state"] == "received"
    assert "already asked" in alpha.post(address).text
    assert "Consent to cancelling" in words(bravo.get(f"/trades/{both.pk}/backloading/"))
    bravo.post(f"/backloading/{both.pk}/cancel/")

    cancel(late, actor=user(house, "ALPHA"), now=at("2026-03-03 16:59"))
    with pytest.raises(Refused, match="ended at 17:00"):
        cancel(late, actor=user(house, "BRAVO"), now=at("2026-03-03 17:00"))
    run("backloading-novation", "17:30")
    assert states() == {"BOTH": "cancelled", "TOO-LATE": "novated"}
    for state, name in (("cancelled", "BOTH"), ("novated", "TOO-LATE")):
        found = alpha.get("/api/v1/backloads/", {"state": state}).json()["results"]
        assert [each["trade_id"] for each in found] == [name]


def test_a_clearing_agent_cancels_for_its_basic_member_while_it_is_appointed(house):
    pension = firms.register("PENSION", name="", currency="EUR", now=house.now)
    firms.license_for_rates(pension, "basic", nostro="SOUTH", now=house.now)
    house.four_eyes("appoint-clearing-agent", member="PENSION", agent="ALPHA")
    first, second = (old(house, name, "PENSION").backload for name in ("FIRST", "SECOND"))
    old(house, "OTHERS", "CHARLIE")
    program, agent = api_client(user(house, "ALPHA")), signed_in(user(house, "ALPHA"))
    listed = program.get("/api/v1/backloads/").json()["results"]
    assert [each["trade_id"] for each in listed] == ["SECOND", "FIRST"]

    cancel(first, **by(house, "BRAVO"))
    asked = Notice.objects.get(member=house["ALPHA"], subject__contains="asked to cancel")
    assert f'href="{asked.link}"' in agent.get("/backloading/").text
    assert "Consent to cancelling" in words(agent.get(asked.link))
    assert "Cancelled" in words(agent.post(f"/backloading/{first.pk}/cancel/", follow=True))
    assert "Open the trade" not in words(agent.get(asked.link))
    assert "Open the trade" in words(signed_in(user(house, "BRAVO")).get(asked.link))

    house.four_eyes("release-clearing-agent", member="PENSION")
    assert program.post(f"/api/v1/backloads/{second.pk}/cancel/").status_code == 404
    with pytest.raises(PermissionDenied):
        cancel(second, **by(house, "ALPHA"))


def test_a_cycle_that_runs_after_novation_has_closed_books_nothing(house):
    old(house, "OLD")
    assert "wait for the next cycle" in run("backloading-novation", "22:10")
    assert states() == {"OLD": "received"}
