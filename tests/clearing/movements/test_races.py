"""Real threads, each with its own connection, and real commits."""

from contextlib import suppress
from functools import partial
from threading import Barrier, BrokenBarrierError

import pytest

from clearing.collateral.models import Booking
from clearing.collateral.vault import Vault
from clearing.movements import asking
from clearing.novation import queue
from clearing.payments.models import Payment
from rulebook.errors import Refused
from tests.clearing.novation.records import outcome, record, send
from tests.house import MILLION
from tests.pledging import BUND, approve, ask, confirm, cover, pledged_house, require
from tests.racing import race


@pytest.fixture
def house(transactional_db):
    return pledged_house()


def read_together(monkeypatch):
    """Only a lock keeps the second thread from reading the same holdings as the first."""
    both, read = Barrier(2), Vault.__init__

    def read_and_wait(*arguments):
        read(*arguments)
        with suppress(BrokenBarrierError):
            both.wait(timeout=1)

    monkeypatch.setattr(Vault, "__init__", read_and_wait)


def test_of_two_withdrawals_racing_for_the_headroom_one_is_refused(house, monkeypatch):
    require(house, 100)
    # This also stores the snapshot, for which the threads would otherwise wait on each other.
    assert cover(house).headroom.amount == 49 * MILLION
    read_together(monkeypatch)
    answers = race(*(partial(ask, house, "withdrawal", going=(each, 30 * MILLION)) for each in ("EUR", BUND)))
    assert sorted(type(each).__name__ for each in answers) == ["Movement", "Refused"]


def test_a_withdrawal_and_a_trade_never_both_get_the_headroom(house, monkeypatch):
    require(house, 120)
    house.trade("ALPHA", "BRAVO", 1, "2026-06-04")
    monkeypatch.setattr(queue, "decide_submission", lambda *_: None)
    # Paying 1.25 for euros worth 1.10 loses EUR 13.6m at once, of a headroom of 29m.
    [trade] = send(house, record("A", amount=100 * MILLION, rate="1.25", value_date="2026-06-04"))
    read_together(monkeypatch)
    withdrawal, _ = race(
        partial(ask, house, "withdrawal", going=("EUR", 20 * MILLION)),
        partial(queue.decide, [trade], house.now),
    )
    assert (outcome(trade), isinstance(withdrawal, Refused)) in (("novated", True), ("margin", False))
    assert cover(house).headroom.amount >= 0


def test_two_approvals_pay_once_and_two_confirmations_book_once(house):
    cash = ask(house, "withdrawal", going=("EUR", MILLION))
    race(
        *(partial(asking.approve, cash, actor=each, now=house.now) for each in (house.maker, house.approver))
    )
    assert Payment.objects.filter(purpose="withdrawal").count() == 1
    delivery = approve(house, ask(house, "withdrawal", going=(BUND, MILLION))).delivery_out
    copies = [type(delivery).objects.get(pk=delivery.pk) for _ in range(2)]
    race(*(partial(confirm, house, each) for each in copies))
    assert Booking.objects.filter(nominal__lt=0).count() == 1
    assert not house.faults()
