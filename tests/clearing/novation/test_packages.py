from datetime import time

import pytest

from clearing.novation import queue
from clearing.novation.acceptances import answering
from clearing.novation.models import Acceptance
from clearing.risk.what_if import try_trades
from clearing.trades.models import Transaction
from clearing.trades.readers import record_from_fields
from rulebook.calendars import Calendars
from rulebook.packages import business_day_ends
from tests.clearing.novation.clients import FUND, client_house, subjects, user_of
from tests.clearing.novation.records import outcome, send
from tests.house import at
from tests.pledging import cover, deposit
from tests.reading import words
from tests.rulebook.swaps.examples import ticket
from tests.users import api_client, signed_in


@pytest.fixture
def house(db):
    return client_house()


def part(trade_id, payer="ALPHA", receiver="BRAVO", *, size=2, **fields):
    days = {"trade_date": "2026-03-02", "start_date": "2026-03-04", "end_date": "2028-03-04"}
    named = {"trade_id": trade_id, "payer": payer, "receiver": receiver, "package_id": "P"}
    return record_from_fields(ticket("irs", **days | named | {"package_size": str(size)} | fields))


def outcomes(trades):
    return [outcome(trade) for trade in trades]


@pytest.mark.parametrize(
    ("arrival", "day"),
    [
        ("03-06 21:59:59", "03-06"),
        ("03-06 22:00", "03-09"),
        ("03-07 10:00", "03-09"),
        ("04-02 23:00", "04-07"),
    ],
)
def test_a_package_belongs_to_the_next_day_on_which_novation_is_yet_to_close(arrival, day):
    assert business_day_ends(at(f"2026-{arrival}"), Calendars().house, time(22)) == at(f"2026-{day} 22:00")


def test_trades_that_fail_alone_pass_as_a_package_that_nets(house):
    alone = [house.swap("irs", "ECHO", "ALPHA"), house.swap("irs", "BRAVO", "ECHO")]
    assert outcomes(alone) == ["margin", "margin"]
    records = [part("A", "ECHO", "ALPHA"), part("B", "BRAVO", "ECHO")]
    assert not try_trades(records, user=house.maker, now=house.now).rejected
    assert outcomes(send(house, *records)) == ["novated", "novated"]
    assert not house.faults()


def test_the_net_requirement_must_be_covered_to_the_cent(house):
    def package(name, code):
        return part(f"{name}1", code, "BRAVO"), part(f"{name}2", "BRAVO", code, notional="60000000")

    send(house, *package("A", "ALPHA"))
    needed = cover(house).requirement.total.amount
    deposit(house, "EUR", (needed * 100 - 1) / 100 - 1000, "ECHO-OWN")
    assert outcomes(send(house, *package("B", "ECHO"))) == ["margin", "margin"]
    deposit(house, "EUR", "0.01", "ECHO-OWN")
    assert outcomes(send(house, *package("C", "ECHO"))) == ["novated", "novated"]


@pytest.mark.parametrize(
    ("fields", "code"), [({"end_date": "2099-03-04"}, "maximum-term"), ({"payer": "ECHO"}, "margin")]
)
def test_one_failure_rejects_all_and_leaves_nothing_booked(house, fields, code):
    good, bad = send(house, part("A"), part("B", **{"payer": "DELTA", "receiver": "CHARLIE"} | fields))
    assert outcomes([good, bad]) == ["package", code]
    assert [each["message"] for each in good.reasons] == ["Another trade of package P was rejected."]
    assert (Transaction.objects.count(), cover(house).requirement.total.amount) == (0, 0)
    page = words(signed_in(user_of(house, "ALPHA")).get(good.part.package.get_absolute_url()))
    assert ("BRAVO" in page, "CHARLIE" in page) == (True, False)


def test_parts_sent_apart_wait_for_the_last_second_of_the_day_and_hold_up_nothing(house):
    first = send(house, part("A"))
    assert outcomes([*send(house, part("A")), house.swap("irs")]) == ["queued", "novated"]
    (listed,) = api_client(user_of(house, "ALPHA")).get("/api/v1/packages/").json()["results"]
    assert (listed["status"], listed["arrived"], queue.ready().exists()) == ("incomplete", 1, False)
    assert api_client(user_of(house, "ECHO")).get("/api/v1/packages/").json()["results"] == []
    house.go_to("2026-03-02 21:59:59")
    assert outcomes(first + send(house, part("B"))) == ["novated", "novated"]


def test_a_package_that_is_not_whole_at_the_close_is_rejected_and_a_late_part_starts_another(house):
    trades = send(house, part("A"), part("OTHER-SIZE", size=3))
    house.go_to("2026-03-02 22:00")
    assert outcomes(trades + send(house, part("B"))) == ["package", "package", "queued"]
    assert trades[0].reasons[0]["message"] == "Package P has a size of 2, and 1 arrived."


def test_more_trades_than_the_size_are_all_rejected(house):
    assert outcomes(send(house, part("A"), part("B"), part("C"))) == ["package"] * 3


def test_a_package_is_not_split_by_the_end_of_a_batch(house, monkeypatch):
    monkeypatch.setattr(queue, "BATCH", 1)
    trades = send(house, part("A", "ECHO", "ALPHA"), part("X", size=1), part("B", "BRAVO", "ECHO"))
    house.tick()
    assert outcomes(trades) == ["novated"] * 3


@pytest.mark.parametrize(
    ("last_answer", "expected"),
    [(answering.accept, ["novated"] * 3), (answering.refuse, ["package", "acceptance", "package"])],
)
def test_a_whole_package_waits_for_each_acceptance_and_falls_with_one(house, last_answer, expected):
    trades = send(house, part("A", size=3, **FUND), part("B", size=3, **FUND))
    assert not Acceptance.objects.exists()
    trades += send(house, part("C", size=3))
    assert subjects("DELTA") == ["Accept or refuse 2 client trades by 09:10:00"]
    by_member = {"actor": user_of(house, "DELTA"), "now": house.now}
    answering.accept(trades[0].acceptances.get(), **by_member)
    assert not queue.ready().exists()
    last_answer(trades[1].acceptances.get(), note="Checked", **by_member)
    house.tick()
    assert outcomes(trades) == expected
    assert not house.faults()
