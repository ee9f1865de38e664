from dataclasses import replace
from itertools import product

import pytest

from backoffice.audit.trail import history
from backoffice.notices.models import Alert
from clearing.novation import intake, queue
from clearing.trades.models import Submission, Trade, Transaction
from rulebook.errors import Conflict
from rulebook.trades import OtherTerms
from tests.clearing.novation.records import outcome, record, send
from tests.house import MILLION, House, at


def test_trades_wait_outside_opening_hours_and_are_then_taken_in_order(house, monkeypatch):
    monkeypatch.setattr(queue, "BATCH", 2)
    house.admit("DELTA", usd=110 * MILLION)
    house.go_to("2026-03-02 21:59:59")
    assert outcome(house.trade("ALPHA", "BRAVO", 1, "2026-03-03")) == "novated"
    house.go_to("2026-03-02 22:00")
    waiting = [house.trade("DELTA", "BRAVO", size * MILLION, "2026-03-04") for size in (60, 50, 40, 1)]
    waiting += [house.trade("ALPHA", "BRAVO", 1, "2026-03-03"), house.trade("ECHO", "BRAVO", 1, "2026-03-04")]
    house.admit("ECHO")
    house.go_to("2026-03-03 07:59:59")
    assert {outcome(trade) for trade in waiting} == {"queued"}
    house.go_to("2026-03-03 08:00")
    assert [outcome(trade) for trade in waiting] == [
        *("novated", "maximum-amount", "novated", "maximum-amount"),
        *("minimum-term", "novated"),
    ]
    assert waiting[0].decided_at == at("2026-03-03 08:00")


def test_a_new_trade_does_not_overtake_a_file_that_waits_for_a_worker(house, monkeypatch):
    monkeypatch.setattr(intake, "DECIDED_AT_ONCE", 1)
    house.admit("DELTA", usd=2_200_000)
    house.tick()
    terms = {"buyer": "DELTA", "value_date": "2026-03-04"}
    earlier = send(house, record("A", **terms), record("B", **terms))
    assert [trade.status for trade in earlier] == ["queued", "queued"]
    trades = [*earlier, *send(house, record("C", **terms))]
    assert [outcome(trade) for trade in trades] == ["novated", "novated", "maximum-amount"]


def test_a_known_id_gets_its_first_answer_again_or_a_conflict(house):
    first = send(house, record("A"), record("B", value_date="2026-03-07"))
    again = send(house, record("B", value_date="2026-03-07"), record("A", amount="1000000.00", rate="1.1"))
    assert again == first[::-1]
    assert [trade.status for trade in again] == ["rejected", "novated"]
    with pytest.raises(Conflict, match="trade id A was used before"):
        send(house, record("C"), record("A", amount="1000000.01"))
    assert (Submission.objects.count(), Trade.objects.count(), Transaction.objects.count()) == (1, 2, 2)
    assert [entry.action for entry in history(first[0])] == ["trade.novated"]


@pytest.mark.parametrize("quotes", [{}, {"EUR-ZERO-2Y": "-100", "USD-ZERO-2Y": "100", "GBPUSD": "100000000"}])
def test_extreme_trades_are_rejected_and_hold_up_no_other(house, quotes):
    house.quote(**quotes)
    sizes = [
        {"amount": "999999999999999.99", "rate": "1"},
        {"amount": "999999999999999.999999", "counter_amount": "0.01"},
        {"amount": "0.01", "rate": "99999999999999"},
        {"amount": "1", "rate": "0.0000000001"},
        {"amount": "0"},
        {"amount": "-999999999999999", "rate": "1"},
        {"fee": "999999999999999.99", "fee_currency": "USD", "fee_payer": "buyer"},
        {"fee": "-1", "fee_currency": "JPY", "fee_payer": "buyer"},
        {"pair": "USDUSD"},
        {"seller": "ALPHA"},
    ]
    days = ["1950-01-01", "2026-03-03", "2028-03-02", "2149-12-31"]
    extreme = [
        record(f"X{number}", **{"pair": pair, "value_date": day} | size)
        for number, (pair, day, size) in enumerate(product(["EURUSD", "GBPUSD"], days, sizes))
    ]
    *decided, last = send(house, *extreme, record("LAST"), source="a\0b" * 200)
    assert {trade.status for trade in decided} == {"rejected"}
    assert last.status == "novated"
    assert not house.faults()


def test_a_missing_rate_keeps_only_the_trades_that_need_it_waiting(db):
    alerts = Alert.objects.filter(cleared_at=None).exclude(key__startswith="market:")
    house = House(GBPUSD=None, EURCHF=None)
    for code in ("ALPHA", "BRAVO"):
        house.admit(code)
    house.go_to("2026-03-02 09:00")
    house.set_parameters(market_data_age_days=1)
    (swaption,) = send(house, replace(record("A"), terms=OtherTerms("a swaption")))
    assert outcome(swaption) == "product"
    trade = house.trade("ALPHA", "BRAVO", 1, "2026-03-04")
    assert outcome(trade) == "queued"
    assert "GBPUSD" in alerts.get().detail
    house.quote(GBPUSD="1.25")
    house.tick()
    assert outcome(trade) == "novated"

    house.admit("SWISS", "CHF 1,000,000")
    house.tick()
    assert not alerts.exists()
    trades = send(house, record("B", buyer="SWISS"), record("C"))
    house.tick()
    assert [outcome(trade) for trade in trades] == ["queued", "novated"]
    assert "CHF" in alerts.get().detail
    house.quote(EURCHF="0.95")
    house.tick()
    assert outcome(trades[0]) == "novated"
    assert not alerts.exists()
