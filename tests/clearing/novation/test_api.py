from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from backoffice.access.roles import Role
from clearing.trades.models import Trade
from tests.api.tickets import TICKET
from tests.users import api_client, make_user

TRADES = "/api/v1/trades/"
EXAMPLES = Path(__file__).parents[3] / "static" / "examples"


@pytest.fixture
def source(house):
    return api_client(make_user(Role.TRADE_SOURCE))


def test_the_same_trade_gets_the_first_answer_and_other_content_a_conflict(source):
    first, again = source.post(TRADES, TICKET), source.post(TRADES, TICKET)
    assert (first.status_code, again.status_code) == (201, 200)
    assert first.json()["trades"][0]["status"] == "novated"
    assert again.json() == first.json()

    changed = source.post(TRADES, [TICKET | {"trade_id": "A2"}, TICKET | {"rate": "1.11"}])
    assert (changed.status_code, changed.json()["error"]["code"]) == (409, "conflict")
    assert Trade.objects.count() == 1


def test_an_idempotency_key_replays_the_first_answer(source):
    first, again = (source.post(TRADES, TICKET, headers={"Idempotency-Key": "k1"}) for _ in range(2))
    assert (again.status_code, again.json()) == (201, first.json())


def test_a_file_comes_as_the_body_or_as_a_part(source):
    fpml, table = ((EXAMPLES / name).read_bytes() for name in ("fx-forward.xml", "fx-trades.csv"))
    part = source.post(TRADES, {"file": SimpleUploadedFile("trades.csv", table)}, format="multipart")
    assert [each["trade_id"] for each in part.json()["trades"]] == ["FX-1001", "FX-1002", "FX-1003"]
    fpml = fpml.replace(b"FX-1002", b"FX-1004")
    assert len(source.post(TRADES, fpml, content_type="application/xml").json()["trades"]) == 1


def test_bad_input_names_its_field_and_stores_nothing(source):
    bad = source.post(TRADES, [TICKET, TICKET | {"trade_id": "A2", "amount": "lots"}])
    assert (bad.status_code, "amount" in bad.json()["error"]["field"]) == (400, True)
    assert source.post(f"{TRADES}?date_order=ymd", TICKET).json()["error"]["field"] == "date_order"
    assert not Trade.objects.exists()


def test_a_source_polls_only_what_it_sent_and_learns_no_members_figures(house, source):
    house.admit("DELTA", "EUR 1,234")
    others = house.trade("ALPHA", "BRAVO", 1000, "2026-06-04")
    house.go_to("2026-03-02 22:10")
    queued = source.post(TRADES, [TICKET, TICKET | {"trade_id": "A2", "seller": "DELTA"}]).json()["trades"]
    assert [each["status"] for each in queued] == ["queued", "queued"]
    house.go_to("2026-03-03 08:05")

    rejected, novated = source.get(TRADES).json()["results"]
    assert rejected["reasons"][0] == {
        "code": "margin",
        "rule": "1.2.3 (1) 9",
        "message": "DELTA does not meet the margin criterion.",
    }
    assert source.get(TRADES, {"trade_id": "A1"}).json()["results"] == [novated]
    assert len(source.get(TRADES, {"submission": queued[0]["submission"]}).json()["results"]) == 2
    assert source.get(f"{TRADES}{novated['id']}/").json()["transactions"] == []
    assert source.get(f"{TRADES}{others.pk}/").status_code == 404


def test_a_member_reads_its_own_side_and_cannot_submit(house):
    trade = house.trade("ALPHA", "BRAVO", 1000, "2026-06-04")
    bravo = api_client(make_user(Role.MEMBER_USER, member=house["BRAVO"]))
    [own] = bravo.get(f"{TRADES}{trade.pk}/").json()["transactions"]
    assert own["member"] == "BRAVO"
    assert [(flow["currency"], flow["amount"]) for flow in own["flows"]] == [
        ("EUR", "-1000.00"),
        ("USD", "1100.00"),
    ]
    assert bravo.post(TRADES, TICKET).status_code == 403
