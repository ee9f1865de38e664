"""Allocation by trade record (2.7.3 (2) (b)), and beside allocation by request."""

from datetime import date
from decimal import Decimal

import pytest

from clearing.lifecycle.netting.nightly import net_accounts
from clearing.lifecycle.outline import outline
from clearing.lifecycle.transfers.asking import allocate
from clearing.trades.models import Trade
from rulebook.errors import Refused
from tests.clearing.lifecycle.events import YEAR, book, by, eventful_house, side
from tests.house import MILLION
from tests.remembering import remembered


@remembered
def bunching_house():
    """DELTA-BLOCK pays 2 % on 100m. A credit limit token stands for DELTA's acceptance."""
    house = eventful_house()
    house.four_eyes("make-suspension-account", account="DELTA-BLOCK", is_eligible=True)
    house.swap("ois", "BLOCK", "ALPHA", trade_id="BUNCH", **booked("payer", "DELTA-BLOCK"), **YEAR)
    return house


@pytest.fixture
def house(db):
    return bunching_house()


def booked(role, account):
    return {f"{role}_member": "DELTA", f"{role}_account": account, f"{role}_token": "OK"}


def record(house, millions, *, payer="DELTA-ONE", receiver="DELTA-BLOCK", **more):
    terms = booked("payer", payer) | booked("receiver", receiver) | YEAR | {"allocation": "yes"} | more
    return house.swap("ois", payer, receiver, notional=millions * MILLION, **terms)


def ask(house, millions, **part):
    parts = [{"notional": Decimal(millions * MILLION), "account": "DELTA-TWO"} | part]
    return allocate(side("BUNCH", "DELTA"), parts=parts, **by(house, "DELTA"))


def test_records_share_out_no_more_than_the_bunched_order(house):
    assert record(house, 60).status == "novated"
    [reason] = record(house, 41).reasons
    assert (reason["code"], reason["rule"]) == ("account", "FCM II 2.7.3 (2) (b)")
    assert "EUR 40,000,000.00" in reason["message"]
    assert record(house, 40, payer="DELTA-TWO").status == "novated"
    net_accounts(date(2026, 3, 3), house.now)
    assert [book(f"DELTA-{each}") for each in ("BLOCK", "ONE", "TWO")] == [[], [60], [40]]
    assert not house.faults()


def test_a_record_with_other_terms_or_the_wrong_way_round_is_rejected(house):
    other = [{"fixed_rate_percent": "2.01"}, {"end_date": "2027-06-04"}]
    for terms in (*other, {"payer": "DELTA-BLOCK", "receiver": "DELTA-ONE"}):
        [reason] = record(house, 10, **terms).reasons
        assert "no bunched order" in reason["message"]


def test_only_a_record_that_says_so_allocates(house):
    terms = booked("payer", "DELTA-BLOCK") | YEAR | {"fixed_rate_percent": "3"}
    client = {"receiver_member": "BRAVO", "receiver_account": "BRAVO-FUND", "receiver_token": "OK"}
    assert house.swap("ois", "BLOCK", "FUND", **terms, **client).status == "novated"
    states = [record(house, millions, fixed_rate_percent="3").status for millions in (101, 100)]
    assert states == ["rejected", "novated"]
    to_a_member = house.swap(
        "ois", "ALPHA", "BLOCK", **booked("receiver", "DELTA-BLOCK"), **YEAR, allocation="yes"
    )
    assert "only to a client's account" in to_a_member.reasons[0]["message"]
    assert record(house, 10, receiver="DELTA-TWO").status == "novated"


def test_no_package_has_a_trade_on_a_suspension_account(house):
    package = {"package_id": "P", "package_size": 2}
    first, _ = record(house, 10, **package), house.swap("ois", **package)
    [reason] = Trade.objects.get(pk=first.pk).reasons
    assert "cannot be in a package" in reason["message"]


def test_records_that_are_decided_together_count_for_each_other(house):
    house.go_to("2026-03-03 22:01")
    order = booked("payer", "DELTA-BLOCK") | YEAR | {"fixed_rate_percent": "3"}
    queued = [house.swap("ois", "BLOCK", "ALPHA", **order)]
    queued += [record(house, millions, fixed_rate_percent="3") for millions in (60, 60, 40)]
    house.go_to("2026-03-04 08:01")
    states = [Trade.objects.get(pk=each.pk).status for each in queued]
    assert states == ["novated", "novated", "rejected", "novated"]


def test_nothing_is_allocated_both_by_record_and_by_request(house):
    record(house, 60)
    with pytest.raises(Refused, match=r"EUR 10,000,000\.00 more than"):
        ask(house, 50)
    ask(house, 30)
    assert [record(house, millions).status for millions in (11, 10)] == ["rejected", "novated"]


def test_a_receiver_sees_the_account_that_the_proposal_names_before_it_consents(house):
    event = ask(house, 30, member="BRAVO", account="bravo-fund")
    [line] = outline(event, [house["BRAVO"].pk], house.now).lines
    assert line.account == "BRAVO-FUND"
