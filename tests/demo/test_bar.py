from datetime import date

import pytest
from django.test import Client
from django.urls import reverse

from backoffice.clock import clock
from backoffice.timetable.schedule import is_done
from clearing.defaults.models import Auction, Bid, Case
from demo import tasks, travel
from demo.bar import moving, trouble
from demo.models import PlannedFailure, SampleHouse
from demo.sample import logins
from tests.defaulting import times
from tests.house import at
from tests.users import signed_in


def client_of(username):
    return signed_in(logins.user(username))


def press(username, to):
    return client_of(username).post(reverse("demo:move-clock"), {"to": to})


def test_two_presses_move_the_clock_once(sample_house):
    seven = at("2026-03-09 07:00")
    for username in ("operator", "operator2"):
        press(username, seven.isoformat())
        tasks.travel_on()
    assert seven <= clock.now() < at("2026-03-09 07:05")
    assert is_done("fix", date(2026, 3, 9))
    assert SampleHouse.objects.get().destination is None


def test_a_moment_that_is_past_far_off_or_unreadable_moves_nothing(sample_house):
    for to in ("2026-03-08T07:00Z", "0001-01-01T00:00+14:00", "9999-12-31T23:59-12:00", "soon", "\0"):
        assert press("operator", to).status_code in (200, 302)
        assert SampleHouse.objects.get().destination is None


def test_only_an_operator_has_the_controls(sample_house):
    assert "Next job" in client_of("operator").get("/").text
    for username in ("auditor", "approver", "alpha"):
        client = client_of(username)
        page = client.get("/").text
        assert "are made up" in page
        assert "Next job" not in page
        for name in ("move-clock", "failures", "pay-late", "default"):
            assert client.post(reverse(f"demo:{name}")).status_code == 403


def test_the_bar_announces_the_arrival_and_not_before(sample_house):
    client, url = client_of("operator"), reverse("demo:bar", query={"travelling": ""})
    press("operator", at("2026-03-09 07:00").isoformat())
    on_the_way = client.get(url)
    assert "Running every job up to Mon 07:00" in on_the_way.text
    assert "HX-Trigger" not in on_the_way.headers
    tasks.travel_on()
    assert "arrived" in client.get(url).headers["HX-Trigger"]


def test_a_failing_nostro_bank_takes_its_members_with_it(sample_house):
    client = client_of("operator")
    client.post(reverse("demo:failures"), {"members": ["KILO"], "nostro_banks": ["WEST"]})
    assert set(PlannedFailure.objects.values_list("day", "member__code", "currency", "purpose", "pays")) == {
        (date(2026, 3, 9), code, currency, "pay-in", 0)
        for code in ("KILO", "FOXTROT", "JULIETT")
        for currency in ("EUR", "GBP", "USD")
    }
    client.post(reverse("demo:failures"))
    assert not PlannedFailure.objects.exists()


@pytest.mark.parametrize(
    ("now", "pay_in_day", "morning"),
    [
        ("2026-03-13 06:00", "2026-03-13", "2026-03-13"),
        ("2026-03-13 07:00", "2026-03-13", "2026-03-16"),
        ("2026-03-13 07:15", "2026-03-16", "2026-03-16"),
        ("2026-03-14 06:00", "2026-03-16", "2026-03-16"),
        # New York is closed on Memorial Day, and the house is open.
        ("2026-05-22 12:00", "2026-05-26", "2026-05-25"),
    ],
)
def test_the_next_cycle_and_the_next_morning(db, now, pay_in_day, morning):
    assert trouble.next_pay_in_day(at(now)) == date.fromisoformat(pay_in_day)
    assert moving.next_morning(at(now)) == at(f"{morning} 07:00")


def test_the_sign_in_page_lists_logins_that_work(sample_house):
    client = Client()
    assert "alpha-admin" in client.get(reverse("account_login")).text
    client.post(reverse("account_login"), {"login": "alpha-admin", "password": logins.PASSWORD})
    assert client.get("/").status_code == 200


def test_any_other_house_shows_no_logins(db):
    assert "Demo logins" not in Client().get(reverse("account_login")).text


def test_a_member_is_put_into_default_and_simulated_members_bid_for_its_book(sample_house):
    travel.travel(now := at("2026-03-09 08:40"))
    answer = client_of("operator").post(reverse("demo:default"), {"member": "ALPHA"})
    assert answer.url == Case.objects.get(member__code="ALPHA").get_absolute_url()
    assert client_of("operator").post(reverse("demo:default"), {"member": "ALPHA"}).status_code == 200

    logins.agree(
        "operator", "announce-auction", now, member="ALPHA", unit="EURUSD", units=1, **times("2026-03-09")
    )
    auction = Auction.objects.get()
    travel.travel(at("2026-03-09 09:10"))
    asked = set(auction.participants.values_list("member__code", flat=True))
    bids = dict(Bid.objects.values_list("participant__member__code", "price"))
    assert bids.keys() == asked - {"BRAVO"} != asked
    assert all(-auction.unit_margin < price < 0 for price in bids.values())
