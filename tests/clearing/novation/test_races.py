"""Real threads, each with its own connection, and real commits."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from datetime import date
from functools import partial
from threading import Barrier, BrokenBarrierError, Event
from time import sleep

import pytest
from django.db import connection, transaction

from clearing.margin.windows import WINDOWS
from clearing.novation import intake, queue
from clearing.novation.desk import Desk
from clearing.trades.models import Trade, Transaction
from tests.clearing.novation.records import outcome, record, send
from tests.house import MILLION, standard_house


@pytest.fixture
def house(transactional_db):
    return standard_house()


def at_once(*jobs):
    start = Barrier(len(jobs))

    def run(job):
        try:
            start.wait()
            return job()
        finally:
            connection.close()

    with ThreadPoolExecutor(len(jobs)) as threads:
        return list(threads.map(run, jobs))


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
    at_once(*(partial(queue.decide, [trade], house.now) for trade in trades))
    assert sorted(map(outcome, trades)) == [reason, "novated"]
    assert not house.faults()


def test_senders_with_the_parties_in_opposite_orders_do_not_deadlock(house):
    def keep_sending(buyer, seller):
        for number in range(5):
            own = record(f"{buyer}-{seller}-{number}", buyer=buyer, seller=seller)
            intake.submit([own, record(f"shared-{number}")], source="Test", actor=None, now=house.now)

    sides = [("ALPHA", "BRAVO"), ("BRAVO", "ALPHA"), ("BRAVO", "CHARLIE"), ("CHARLIE", "ALPHA")]
    at_once(*(partial(keep_sending, *each) for each in sides))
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
    (trade,), summary = at_once(partial(send, house, record("A")), report)
    assert (trade.status, summary) == ("novated", "0 of 3 pools are short.")
