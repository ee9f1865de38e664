import json
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection, transaction
from django.test.utils import CaptureQueriesContext

from backoffice.access.roles import Role
from clearing.risk import what_if
from clearing.trades.models import Trade
from clearing.trades.readers import record_from_fields
from members.pools import lock_pools
from tests.house import MILLION, House
from tests.reading import rows, words
from tests.remembering import remembered
from tests.users import api_client, make_user, signed_in


@remembered
def tight_house():
    house = House()
    house.admit("ALPHA", "EUR 500,000,000", usd=200 * MILLION)
    house.admit("BRAVO", "EUR 10,000,000")
    house.admit("CHARLIE", "GBP 500,000,000")
    house.go_to("2026-03-02 09:00")
    house.trade("ALPHA", "CHARLIE", 100 * MILLION, "2026-03-10")
    return house


@pytest.fixture
def house(db):
    return tight_house()


def ticket(trade_id, buyer, seller, millions, value_date="2026-06-02"):
    parties = {"trade_id": trade_id, "trade_date": "2026-03-02", "buyer": buyer, "seller": seller}
    return parties | {
        "pair": "EURUSD",
        "amount": millions * MILLION,
        "rate": "1.10",
        "value_date": value_date,
    }


def post(user, tickets, address="/api/v1/what-if/"):
    return api_client(user).post(address, json.dumps(tickets), content_type="application/json")


def member_user(house, code):
    return make_user(Role.MEMBER_USER, member=house[code])


def typed(*tickets):
    form = {"form-TOTAL_FORMS": len(tickets), "form-INITIAL_FORMS": 0}
    for row, fields in enumerate(tickets):
        form |= {
            f"form-{row}-{name}": value
            for name, value in ({"side": "buy", "pair": "EURUSD"} | fields).items()
        }
    return form


def test_a_what_if_foretells_what_novation_then_does(house):
    tickets = [
        *(ticket(f"B{number}", "BRAVO", "CHARLIE", 150) for number in range(4)),
        ticket("OVER", "ALPHA", "CHARLIE", 190, "2026-03-03"),
        ticket("SATURDAY", "ALPHA", "CHARLIE", 1, "2026-03-07"),
        ticket("STRANGER", "ALPHA", "ZULU", 1),
        ticket("BACK", "CHARLIE", "BRAVO", 50),
    ]
    foretold = post(house.maker, tickets).json()
    decided = post(house.maker, tickets, "/api/v1/trades/").json()["trades"]

    assert [(each["passes"], each["reasons"]) for each in foretold["trades"]] == [
        (each["status"] == "novated", each["reasons"]) for each in decided
    ]
    codes = [reason["code"] for each in decided for reason in each["reasons"]]
    assert set(codes) == {"margin", "maximum-amount", "business-day", "licence"}
    assert decided[0]["status"] == "novated"
    assert [each["pool"] for each in foretold["covers"]] == ["ALPHA-OWN", "BRAVO-OWN", "CHARLIE-OWN"]
    for each in foretold["covers"]:
        real = api_client(house.maker).get(f"/api/v1/margin-pools/{each['pool']}/").json()["cover"]
        assert each["after"] == real
    bravo = foretold["covers"][1]
    assert Decimal(bravo["with_all"]["headroom"]) < 0 < Decimal(bravo["after"]["headroom"])


def test_prefunding_is_the_excess_over_the_maximum_amount(house):
    """EUR 100m and 150m at 1.10 are USD 275m, against a maximum of 200m."""
    answer = post(member_user(house, "ALPHA"), ticket("X", "ALPHA", "CHARLIE", 150, "2026-03-10")).json()
    [payment] = answer["payments"]
    assert (payment["before"]["obligation"], payment["before"]["excess"]) == ("110000000.00", "0.00")
    assert (payment["after"]["day"], payment["after"]["excess"]) == ("2026-03-10", "75000000.00")


def test_a_member_learns_nothing_of_its_counterparty(house):
    too_much_for_bravo = ticket("X", "ALPHA", "BRAVO", 2000)
    assert not post(house.maker, too_much_for_bravo).json()["trades"][0]["passes"]
    answers = [
        post(member_user(house, "ALPHA"), too_much_for_bravo | {"seller": other}).json()
        for other in ("BRAVO", "CHARLIE", "NOBODY")
    ]
    assert answers[0]["trades"][0]["passes"]
    assert answers[0] == answers[1] == answers[2]
    assert "BRAVO" not in json.dumps(answers)


def test_a_member_cannot_try_the_trades_of_others(house):
    response = post(member_user(house, "ALPHA"), ticket("X", "BRAVO", "CHARLIE", 1))
    assert response.status_code == 422
    assert "ALPHA is no party to trade X" in response.json()["error"]["message"]


def test_a_known_id_is_pointed_out_to_those_who_may_see_its_trade(house):
    def known(code):
        return post(member_user(house, code), ticket("T1", code, "CHARLIE", 1)).json()["known_ids"]

    assert (known("ALPHA"), known("BRAVO")) == (["T1"], [])


def test_too_many_trades_are_refused_and_absurd_ones_rejected(house, monkeypatch):
    absurd = [
        ticket(f"X{n}", "ALPHA", "BRAVO", 900_000_000, day)
        for n, day in enumerate(["2149-12-31", "1950-01-02", "2026-06-02"])
    ]
    assert [each["passes"] for each in post(house.maker, absurd).json()["trades"]] == [False] * 3
    monkeypatch.setattr(what_if, "MOST_TRADES", 2)
    assert "takes up to 2 trades" in post(house.maker, absurd).json()["error"]["message"]


@pytest.mark.django_db(transaction=True)
def test_a_what_if_writes_nothing_and_does_not_wait_for_novation():
    house = tight_house()

    def ask():
        try:
            with CaptureQueriesContext(connection) as queries:
                record = record_from_fields(ticket("X", "ALPHA", "BRAVO", 1))
                trial = what_if.try_trades([record], user=house.maker, now=house.now)
            return trial, {query["sql"].split()[0] for query in queries}
        finally:
            connection.close()

    with ThreadPoolExecutor(1) as other, transaction.atomic():
        lock_pools()
        trial, verbs = other.submit(ask).result(timeout=30)
    assert not trial.rejected
    assert verbs <= {"BEGIN", "SET", "SELECT", "(SELECT", "EXECUTE", "DECLARE", "COMMIT"}


def test_typed_trades_are_dealt_at_the_market_unless_a_rate_is_given(house):
    form = typed(
        {"amount": 150 * MILLION, "value_date": "2026-03-10"},
        {},
        {"side": "sell", "pair": "GBPUSD", "amount": MILLION, "value_date": "2026-03-07", "rate": "1.3"},
    )
    page = signed_in(member_user(house, "ALPHA")).post("/what-if/", form)
    assert "Row 1 ALPHA Not judged EUR 150,000,000.00 USD 165,000,000.00 2026-03-10 Passed" in rows(page)
    assert "Row 3 Not judged ALPHA GBP 1,000,000.00 USD 1,300,000.00 2026-03-07 Rejected" in words(page)
    assert "Prefund USD 75,000,000.00" in words(page)
    assert "BRAVO" not in words(page)
    assert Trade.objects.count() == 1


@pytest.mark.parametrize(
    ("fields", "fault"),
    [
        ({"amount": "-1"}, "greater than or equal to 0.01"),
        ({"value_date": "03/04/2026"}, "Enter a date such as"),
        ({"far_rate": "1.2"}, "far_value_date: is missing"),
        ({"amount": "9" * 14, "rate": "99999"}, "too large"),
    ],
)
def test_a_faulty_ticket_is_told_its_fault(house, fields, fault):
    form = typed({"member": "ALPHA", "amount": 1, "value_date": "2026-03-10"} | fields)
    assert fault in words(signed_in(house.maker).post("/what-if/", form))


def test_a_large_file_lists_its_rejections_first(house):
    tickets = [ticket(f"X{n}", "ALPHA", "CHARLIE", 1) for n in range(60)] + [
        ticket("LAST", "ALPHA", "ALPHA", 1)
    ]
    file = SimpleUploadedFile("trades.json", json.dumps(tickets).encode())
    page = signed_in(house.maker).post("/what-if/upload/", {"file": file})
    assert "61 trades, of which 1 would be rejected" in words(page)
    assert rows(page)[0].startswith("LAST ALPHA ALPHA")
