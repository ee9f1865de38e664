"""Crashes and restores. A rollback stands for a restore: the books go back, the folders stay."""

from contextlib import contextmanager, suppress
from decimal import Decimal
from itertools import count
from shutil import rmtree

import pytest
from django.db import transaction

from backoffice.clock import clock
from backoffice.notices.models import Alert
from clearing.ledger import places
from clearing.payments import folders, inbox, issuing, lost_orders, spooling
from clearing.payments.journal import ORDERS
from clearing.payments.models import BankEntry, Break, OrderFile, Payment
from demo import banks
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from settlement import causes
from tests.house import at, money
from tests.users import signed_in


@pytest.fixture
def carried_out(monkeypatch):
    """The amount of each order that the banks have been given."""
    amounts, carry_out = [], banks._carry_out

    def note(order, *more):
        amounts.append(order.amount.amount)
        carry_out(order, *more)

    monkeypatch.setattr(banks, "_carry_out", note)
    return amounts


@contextmanager
def lost_in_a_restore():
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


def order(house, amount="EUR 100", *, code="ALPHA", key="costs", how=issuing.pay):
    member = house[code]
    terms = issuing.Terms(
        purpose=causes.COSTS,
        key=key,
        money=money(amount),
        value_date=day_of(house.now),
        contra=places.charges(member.pk),
    )
    return how(member, terms, now=house.now)


def state(payment):
    payment.refresh_from_db()
    return payment.status, payment.paid


def open_alerts():
    return list(Alert.objects.filter(cleared_at=None).values_list("key", flat=True))


@pytest.fixture
def restored(house, carried_out):
    """EUR 100 was paid to ALPHA after the backup."""
    with lost_in_a_restore():
        order(house)
        house.tick()
    house.tick()
    assert carried_out == [100]
    return house


@pytest.mark.parametrize("crash_after_move", [1, 2, 3], ids=["made ready", "journalled", "spooled"])
def test_an_order_leaves_once_wherever_the_worker_dies(house, carried_out, monkeypatch, crash_after_move):
    payment, moves, move = order(house), count(1), folders.move

    def move_and_die(*paths):
        move(*paths)
        if next(moves) == crash_after_move:
            raise SystemExit

    for module in (folders, spooling):
        monkeypatch.setattr(module, "move", move_and_die)
    with pytest.raises(SystemExit):
        spooling.spool(house.now)
    banks.work(house.now)
    house.tick()
    assert (carried_out, state(payment), open_alerts()) == ([100], ("paid", 100), [])


def test_an_order_that_was_waiting_in_the_backup_does_not_leave_again(house, carried_out):
    payment = order(house)
    with lost_in_a_restore():
        house.tick()
    house.tick()
    assert (carried_out, state(payment), open_alerts()) == ([100], ("paid", 100), [])


def test_an_order_that_is_made_again_is_taken_as_sent_and_finds_its_confirmation(restored, carried_out):
    assert sorted(key.partition(":")[0] for key in open_alerts()) == ["breaks", "lost-order"]
    payment = order(restored)
    restored.tick()
    assert (carried_out, state(payment), open_alerts()) == ([100], ("paid", 100), [])
    assert not restored.faults()


def test_a_debit_that_is_made_again_finds_its_refusal(house, carried_out):
    house.fail("ALPHA", "EUR", causes.COSTS.name)
    with lost_in_a_restore():
        order(house, how=issuing.debit)
        house.tick()
    house.tick()
    debit = order(house, how=issuing.debit)
    house.tick()
    assert (carried_out, state(debit), open_alerts()) == ([100], ("refused", 0), [f"payment:{debit.pk}"])


@pytest.mark.parametrize(
    ("again", "rest"),
    [
        ({"key": "another reference"}, []),
        ({"amount": "EUR 130"}, [30]),
        ({"amount": "EUR 130", "key": "x"}, [30]),
    ],
)
def test_an_order_like_a_lost_one_is_held_and_then_pays_only_the_rest(restored, carried_out, again, rest):
    payment = order(restored, **again)
    order(restored, "EUR 7", code="BRAVO")
    restored.tick()
    assert carried_out == [100, 7]

    lost = lost_orders.still_open().get()
    form = signed_in(restored.maker).get(Alert.objects.get(key=lost.alert_key).link)
    assert f'value="{lost.name}" selected' in form.text
    with pytest.raises(Refused, match="Resolve break"):
        restored.four_eyes("close-lost-order", order=lost.name)
    restored.four_eyes(
        "resolve-break", number=Break.objects.get().pk, way="match", reference=payment.reference
    )
    restored.four_eyes("close-lost-order", order=lost.name)
    assert (carried_out, state(payment), open_alerts()) == ([100, 7, *rest], ("paid", payment.amount), [])
    assert not restored.faults()


def test_a_lost_orders_confirmation_is_not_taken_for_another_payment_of_its_amount(house):
    with lost_in_a_restore():
        order(house)
        house.tick()
    other = order(house, code="BRAVO")
    spooling.spool(house.now)
    inbox.collect(house.now)
    assert state(other) == ("open", 0)


def test_a_lost_bank_file_is_applied_again_as_of_the_time_at_which_it_came(house):
    credit = b"MT910\n:20:B1\n:21:NONREF\n:25:HOUSE-BANK-EUR\n:32A:260302EUR5,\n:52A:AAAADEFF\n"
    with lost_in_a_restore():
        inbox.receive("credit.fin", credit, actor=house.maker, now=house.now)
    clock.move(at("2026-03-02 10:00"))
    inbox.collect(house.now)
    assert list(BankEntry.objects.filter(amount=5).values_list("booked_at", flat=True)) == [
        at("2026-03-02 09:00")
    ]


def test_no_order_leaves_without_the_journal_until_two_people_say_so(house, carried_out):
    with pytest.raises(Refused, match="not missing"):
        house.four_eyes("begin-journal-again")
    order(house)
    house.tick()
    rmtree(ORDERS.folder)
    order(house, "EUR 7", key="second")
    house.tick()
    assert carried_out == [100]
    assert "is missing" in Alert.objects.get(cleared_at=None).detail
    house.four_eyes("begin-journal-again")
    assert (carried_out, open_alerts()) == ([100, 7], [])


def test_an_order_that_is_cancelled_before_it_could_leave_never_does(house, carried_out):
    issuing.close(order(house), Payment.Status.CANCELLED)
    house.tick()
    assert (carried_out, OrderFile.objects.get().withdrawn_at) == ([], house.now)


def test_an_order_waits_while_the_spool_folder_cannot_be_written(house, carried_out, settings):
    payment = order(house)
    settings.BANK_OUTBOX.touch()
    with suppress(OSError):
        spooling.spool(house.now)
    assert OrderFile.objects.waiting().count() == 1
    settings.BANK_OUTBOX.unlink()
    house.tick()
    assert (carried_out, state(payment)) == ([100], ("paid", Decimal(100)))
