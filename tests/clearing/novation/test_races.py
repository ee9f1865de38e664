"""Real threads, each with its own connection, and real commits."""

from contextlib import suppress
from datetime import date
from functools import partial
from threading import Barrier, BrokenBarrierError, Event
from time import sleep

import pytest
from django.db import transaction

from backoffice.clock import clock
from backoffice.reports.models import Report
from backoffice.timetable.running import tick
from clearing.margin import risk
from clearing.margin.models import Mark
from clearing.margin.pricing import Pricing
from clearing.margin.windows import WINDOWS
from clearing.novation import intake, queue
from clearing.novation.acceptances import answering
from clearing.novation.desk import Desk
from clearing.trades.models import Trade, Transaction
from rulebook.errors import Refused
from tests.clearing.novation.clients import FUND, client_house, user_of
from tests.clearing.novation.records import outcome, record, send
from tests.house import MILLION, at, standard_house
from tests.racing import race, slowed


@pytest.fixture
def house(transactional_db):
    return standard_house()


@pytest.mark.parametrize(
    ("limits", "value_date", "reason"),
    [
        ({"usd": 150 * MILLION}, "2026-03-04", "maximum-amount"),
        ({"cash": "EUR 25,000,000"}, "2026-06-04", "margin"),
    ],
)
def test_two_trades_racing_for_the_last_of_a_limit_never_both_pass(
    house, monkeypatch, limits, value_date, reason
):
    house.admit("DELTA", **limits)
    house.tick()
    # Paying 1.25 for euros worth 1.10 loses EUR 13.6m at once, which the cash covers one time and not two.
    terms = {"buyer": "DELTA", "amount": 100 * MILLION, "rate": "1.25", "value_date": value_date}
    house.trade("ALPHA", "BRAVO", 1, value_date)
    monkeypatch.setattr(queue, "decide_submission", lambda *_: None)
    trades = send(house, record("A", seller="ALPHA", **terms), record("B", seller="BRAVO", **terms))

    judged, book = Barrier(2), queue.book

    def book_once_both_have_judged(*arguments):
        """Only the lock keeps the second thread from getting here with the same figures."""
        with suppress(BrokenBarrierError):
            judged.wait(timeout=1)
        book(*arguments)

    monkeypatch.setattr(queue, "book", book_once_both_have_judged)
    race(*(partial(queue.decide, [trade], house.now) for trade in trades))
    assert sorted(map(outcome, trades)) == [reason, "novated"]
    assert not house.faults()


def test_senders_with_the_parties_in_opposite_orders_do_not_deadlock(house):
    def keep_sending(buyer, seller):
        for number in range(5):
            own = record(f"{buyer}-{seller}-{number}", buyer=buyer, seller=seller)
            intake.submit([own, record(f"shared-{number}")], source="Test", actor=None, now=house.now)

    sides = [("ALPHA", "BRAVO"), ("BRAVO", "ALPHA"), ("BRAVO", "CHARLIE"), ("CHARLIE", "ALPHA")]
    race(*(partial(keep_sending, *each) for each in sides))
    assert list(Trade.objects.values_list("status", flat=True)) == ["novated"] * 25
    assert Transaction.objects.count() == 50
    assert not house.faults()


def test_a_margin_window_and_a_novation_that_both_need_a_new_snapshot_do_not_deadlock(house, monkeypatch):
    house.quote(EURUSD="1.11")
    locked, decide = Event(), Desk.decide

    def decide_slowly(*arguments):
        locked.set()
        sleep(0.7)
        return decide(*arguments)

    @transaction.atomic
    def report():
        locked.wait(timeout=10)
        return WINDOWS[0].report(date(2026, 3, 2), house.now)

    monkeypatch.setattr(Desk, "decide", decide_slowly)
    (trade,), summary = race(partial(send, house, record("A")), report)
    assert (trade.status, summary) == ("novated", "0 of 3 pools are short.")


def after(event, call):
    def wait_and_call():
        assert event.wait(timeout=30)
        return call()

    return wait_and_call


@pytest.mark.parametrize("first", ["novation", "revaluation"])
def test_a_trade_stays_in_the_running_risk_when_new_market_data_comes_meanwhile(house, monkeypatch, first):
    house.trade("ALPHA", "BRAVO", MILLION, "2026-06-04")
    novate = partial(send, house, record("A", amount=50 * MILLION))

    def revalue():
        house.quote(EURUSD="1.13")
        risk.refresh(house["ALPHA"].pk, house.now)

    # Each has read the pool's risk by the time it comes to store it.
    storing = slowed(monkeypatch, risk, "store")
    leader, follower = (novate, revalue) if first == "novation" else (revalue, novate)
    race(leader, after(storing, follower))

    stored = risk.up_to_date(Pricing.at(house.now)).get(pool__code="ALPHA-OWN", group="currency")
    assert stored.value == pytest.approx(51 * MILLION * (1.13 - 1.10))
    assert not house.faults()


@pytest.mark.parametrize(
    ("held_before", "status", "marks"), [("book", "novated", 2), ("lock_pools", "queued", 0)]
)
def test_a_trade_at_the_close_is_wholly_in_the_day_or_waits_for_the_next(
    house, monkeypatch, held_before, status, marks
):
    clock.move(at("2026-03-02 21:59:59"))
    tick()
    arrived, closed, function = Event(), Event(), getattr(queue, held_before)

    def held(*arguments):
        monkeypatch.setattr(queue, held_before, function)
        arrived.set()
        # With the pools in hand it holds the close up, and would wait for it in vain.
        closed.wait(timeout=1.5 if held_before == "book" else 60)
        return function(*arguments)

    def close_the_day():
        clock.move(at("2026-03-02 23:00"))
        tick()
        closed.set()

    monkeypatch.setattr(queue, held_before, held)
    (trade,), _ = race(partial(send, house, record("A")), after(arrived, close_the_day))
    report = Report.objects.get(kind="trade-novation", member__code="ALPHA")
    assert (trade.status, Mark.objects.count(), report.headline) == (
        status,
        marks,
        f"{marks // 2} novated, 0 rejected",
    )
    assert not house.faults()


def test_of_an_acceptance_and_a_refusal_at_once_only_one_counts(transactional_db):
    house = client_house()
    trade, user = house.swap("irs", **FUND), user_of(house, "DELTA")

    def answer(service):
        with suppress(Refused):
            return service(trade.acceptances.get(), note="Checked", actor=user, now=house.now).status

    answers = race(partial(answer, answering.accept), partial(answer, answering.refuse))
    house.tick()
    assert (answers, outcome(trade)) in [(["accepted", None], "novated"), ([None, "refused"], "acceptance")]
