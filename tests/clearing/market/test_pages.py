from datetime import timedelta

import pytest

from backoffice.access.roles import Role
from backoffice.clock import clock
from tests.clearing.market.feeding import NOW, load_all_that_fx_needs
from tests.house import at
from tests.reading import rows, words
from tests.uploading import load
from tests.users import api_client, make_user, signed_in

QUOTE = b"date,time,name,value\n2026-03-02,08:30,EURUSD,1.1234\n"


def test_an_upload_becomes_the_latest_quote_and_keeps_its_label(house):
    risk = signed_in(make_user(Role.RISK))
    page = load(risk, "/market/upload/", QUOTE, "made-up.csv", illustrative="on")
    assert "New among them: 1." in words(page)
    assert rows(risk.get("/market/", {"q": "EURUSD"}))[0] == (
        "EURUSD 1.1234 2026-03-02 08:30 Illustrative made-up.csv Current"
    )


def test_a_quote_that_can_no_longer_price_is_marked(house):
    clock.move(house.now + timedelta(days=20))
    assert rows(signed_in(make_user(Role.RISK)).get("/market/", {"q": "SOFR"}))[0].endswith("Too old")


def test_the_api_loads_a_value_once_and_refuses_a_contradiction(house):
    risk = api_client(make_user(Role.RISK))

    def send(content):
        return risk.post("/api/v1/market-data/", content, content_type="text/csv")

    assert [send(QUOTE).json() for _ in range(2)] == [{"read": 1, "new": 1}, {"read": 1, "new": 0}]
    assert send(QUOTE.replace(b"1.1234", b"1.2")).status_code == 409
    assert send(QUOTE.replace(b"1.1234", b"high")).json()["error"]["line"] == 2
    latest = {each["name"]: each for each in risk.get("/api/v1/market-data/latest/").json()["results"]}
    assert (latest["EURUSD"]["value"], latest["EURUSD"]["illustrative"]) == ("1.1234", False)


def test_a_curves_page_and_the_api_show_each_quote_repriced(db):
    load_all_that_fx_needs()
    clock.move(at(NOW))
    risk = make_user(Role.RISK)
    listed = {
        each["name"]: each for each in api_client(risk).get("/api/v1/market-data/curves/").json()["results"]
    }
    assert listed["EUR"]["fits"] == [
        {"name": "EUR-POINTS-1Y", "quoted": "180", "repriced": pytest.approx(180), "unused": ""}
    ]
    page = signed_in(risk).get(f"/market/curves/{listed['EUR']['id']}/")
    assert rows(page) == ["EUR-POINTS-1Y pips 180 180.00000000 0.00000000 Repriced"]
    assert "Margin needs 800 days" in words(page)


def test_an_upload_that_jumps_leads_to_the_flags_which_the_api_lists_too(db):
    load_all_that_fx_needs()
    clock.move(at(NOW))
    risk = make_user(Role.RISK)
    page = load(signed_in(risk), "/market/upload/", QUOTE.replace(b"1.1234", b"11.234"), "typo.csv")
    assert rows(page) == [
        "Jump EURUSD 2026-03-02 08:30 It went from 1.1 to 11.234. It is held, and prices nothing."
    ]
    (flag,) = api_client(risk).get("/api/v1/market-data/flags/").json()
    assert rows(signed_in(risk).get(f"/market/values/{flag['observation']}/"))[0].startswith(
        "11.234 Held typo.csv"
    )
