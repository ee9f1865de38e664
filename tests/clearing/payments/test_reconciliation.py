import os
from contextlib import suppress
from dataclasses import replace
from datetime import date
from decimal import Decimal
from itertools import count

import pytest
from django.db import transaction

from backoffice.notices.models import Alert
from clearing.ledger.balances import postings, totals
from clearing.ledger.models import Kind
from clearing.movements.asking import announce_deposit
from clearing.payments import inbox, spooling
from clearing.payments.messages.contents import EntryStatus, StatedEntry
from clearing.payments.models import BankFile, Break, OrderFile, Payment
from demo.bank_messages import write_notification
from demo.models import BankBooking
from members.pools import own_pool
from rulebook.errors import Refused, Unreadable
from tests.house import money
from tests.samples import sample

ACCOUNT = "HOUSE-BANK-EUR"
SENDER = {"payee_bic": "AAAADEFF", "payee_account": "12345", "payee_bank_bic": "BBBBDEFF"}
_numbers = count()


def awaited(house, amount="EUR 100", code="ALPHA"):
    payment = announce_deposit(own_pool(house[code].pk), money(amount), actor=None, now=house.now)
    BankBooking.objects.create(reference=payment.reference)  # The simulated bank leaves it to the test.
    return payment


def entry(amount, *references, **more):
    stated = StatedEntry(
        ACCOUNT, "EUR", Decimal(amount), date(2026, 3, 2), references=tuple(map(str, references))
    )
    return replace(stated, **{"bank_reference": f"B{next(_numbers)}", **more})


def notify(house, *entries):
    content = write_notification(entries, message_id=f"M{next(_numbers)}", created_at=house.now)
    return inbox.receive("camt054.xml", content, actor=None, now=house.now)


def statement(house, *lines, closing=None):
    """An MT940 of (amount, reference, the bank's reference)."""
    total = closing or sum(Decimal(amount) for amount, _, _ in lines)
    text = [f":20:S{next(_numbers)}", f":25:{ACCOUNT}", ":28C:1/1", ":60F:C260302EUR0,"]
    text += [f":61:260302C{amount.replace('.', ',')}NTRF{ours}//{theirs}" for amount, ours, theirs in lines]
    text += [f":62F:C260302EUR{total:.2f}".replace(".", ",")]
    return inbox.receive("day.sta", "\n".join(text).encode(), actor=None, now=house.now)


def paid(payment):
    payment.refresh_from_db()
    return payment.paid


def open_breaks():
    return [(each.kind, each.amount) for each in Break.objects.filter(resolved_at=None).order_by("pk")]


def suspense():
    return -totals(postings(Kind.SUSPENSE), "currency")["EUR",]


def resolve(house, way, **arguments):
    house.four_eyes(
        "resolve-break", number=Break.objects.filter(resolved_at=None).last().pk, way=way, **arguments
    )


def test_a_reference_is_found_inside_other_text_and_parts_add_up(house):
    payment = awaited(house)
    notify(house, entry(40, "THEIRS", f"re {payment.reference.lower()} thanks"))
    assert (paid(payment), payment.status) == (40, "open")
    notify(house, entry(60, payment))
    assert (paid(payment), payment.status) == (100, "paid")
    assert not house.faults()


def test_without_a_reference_the_account_amount_and_date_decide(house):
    payment, other = awaited(house), awaited(house, "EUR 101")
    notify(house, entry(100), entry(101, value_date=date(2026, 3, 3)))
    assert (paid(payment), paid(other)) == (100, 0)
    assert open_breaks() == [("unmatched", 101)]


def test_an_entry_that_fits_two_payments_is_left_to_the_operators(house):
    awaited(house)
    bravos = awaited(house, code="BRAVO")
    notify(house, entry(100))
    assert open_breaks() == [("ambiguous", 100)]
    resolve(house, "match", reference=bravos.reference)
    assert (paid(bravos), suspense(), open_breaks()) == (100, 0, [])
    assert not Alert.objects.filter(key="breaks", cleared_at=None)
    assert not house.faults()


def test_two_equal_payments_stay_two_however_often_they_are_reported(house):
    payment = awaited(house, "EUR 300")
    both = [entry("100.00", payment), entry("100.00", payment)]
    first = notify(house, *both)
    assert inbox.receive("again.xml", bytes(first.content), actor=None, now=house.now) == first
    notify(house, *both)
    statement(house, ("100.00", payment, "X1"), ("100.00", payment, "X2"))
    assert (paid(payment), open_breaks()) == (200, [])


def test_a_statement_brings_the_payment_that_no_notification_told_of(house):
    payment = awaited(house, "EUR 300")
    notify(house, entry("100.00", payment))
    statement(house, ("100.00", payment, "X1"), ("100.00", payment, "X2"))
    assert paid(payment) == 200


def test_a_statement_that_does_not_add_up_is_kept_and_not_applied(house):
    payment = awaited(house)
    file = statement(house, ("100.00", payment, "X1"), closing=Decimal(99))
    assert (file.status, paid(payment)) == ("unbalanced", 0)
    assert "does not add up" in Alert.objects.get(key=f"bank-file:{file.pk}").detail


def test_an_entry_that_is_not_booked_moves_no_money(house):
    payment = awaited(house)
    notify(house, entry(100, payment, status=EntryStatus.PENDING))
    assert (paid(payment), open_breaks()) == (0, [])


def test_what_is_overpaid_or_paid_twice_waits_in_suspense_and_can_be_returned(house):
    payment = awaited(house)
    notify(house, entry(130, payment))
    notify(house, entry(100, payment))
    assert (paid(payment), open_breaks(), suspense()) == (100, [("overpaid", 30), ("duplicated", 100)], 130)
    resolve(house, "return", **SENDER)
    returned = Payment.objects.get(purpose="returned-to-sender")
    assert (returned.paid, returned.other_account, suspense()) == (30, "12345", 100)
    resolve(house, "strike-out")
    assert suspense() == 0
    assert not house.faults()


def test_a_reversal_takes_a_confirmation_back_only_with_four_eyes(house):
    payment = awaited(house)
    notify(house, entry(100, payment))
    notify(house, entry(-100, payment, reversal=True))
    assert (paid(payment), open_breaks()) == (100, [("reversed", -100)])
    resolve(house, "match", reference=payment.reference)
    assert (paid(payment), payment.status, suspense()) == (0, "refused", 0)
    assert not house.faults()


def test_opposite_breaks_offset_each_other_and_a_fee_is_booked_to_the_house(house):
    notify(house, entry(7), entry(-7), entry("-0.50"))
    _, second, fee = Break.objects.order_by("pk")
    with pytest.raises(Refused, match=r"must be for EUR -7\.00"):
        resolve(house, "offset", other=fee.pk)
    resolve(house, "offset", other=second.pk)
    resolve(house, "income")
    assert (suspense(), totals(postings(Kind.INCOME), "currency")["EUR",]) == (0, Decimal("0.50"))


def test_an_entry_on_another_account_never_reaches_the_ledger(house):
    payment = awaited(house)
    notify(house, entry(100, payment, account="SOMEONE-ELSE"))
    assert (paid(payment), open_breaks(), suspense()) == (0, [("unknown-account", 0)], 0)
    with pytest.raises(Refused, match="only be struck out"):
        resolve(house, "income")


def test_an_unreadable_upload_stores_nothing(house):
    files = BankFile.objects.count()
    with pytest.raises(Unreadable):
        inbox.receive("notes.txt", b"hello", actor=None, now=house.now)
    assert BankFile.objects.count() == files


def test_an_unreadable_file_in_the_folder_is_kept_aside_and_blocks_no_other(house, settings):
    payment = awaited(house)
    broken, growing = settings.BANK_INBOX / "a.xml", settings.BANK_INBOX / "b.xml"
    broken.write_bytes(b"<Document><BkToCstmr")
    os.utime(broken, (0, 0))
    growing.write_bytes(b"<Docu")
    good = write_notification([entry(100, payment)], message_id="M", created_at=house.now)
    (settings.BANK_INBOX / "c.xml").write_bytes(good)
    inbox.collect(house.now)
    assert paid(payment) == 100
    assert (settings.BANK_INBOX / "unreadable" / "a.xml").exists()
    assert "line 1" in BankFile.objects.get(status="unreadable").warnings[0]
    assert growing.exists()


def test_an_order_whose_transaction_rolls_back_never_reaches_the_spool_folder(house, settings):
    notify(house, entry(5))
    with transaction.atomic():
        house.stage.four_eyes("resolve-break", {"number": Break.objects.get().pk, "way": "return", **SENDER})
        assert OrderFile.objects.exists()
        transaction.set_rollback(True)
    spooling.spool(house.now)
    assert not list(settings.BANK_OUTBOX.glob("*"))


def test_a_refused_debit_can_be_sent_again(house):
    house.fail("ALPHA", "EUR", "margin-call")
    house.four_eyes("set-supplementary-margin", pool="ALPHA-OWN", amount=5_000_000_100)
    house.go_to("2026-03-02 13:05")
    debit = Payment.objects.get(purpose="margin-call")
    assert (debit.status, debit.note) == ("refused", "Insufficient funds")
    house.fail("ALPHA", "EUR", "margin-call", pays=100)
    house.four_eyes("send-order-again", reference=debit.reference)
    assert (paid(debit), debit.order_files.count()) == (100, 2)


def test_cash_for_a_cancelled_deposit_is_a_break(house):
    payment = awaited(house)
    house.four_eyes("cancel-payment", reference=payment.reference)
    notify(house, entry(100, payment))
    assert (paid(payment), open_breaks()) == (0, [("unmatched", 100)])


@pytest.mark.parametrize("folder", ["iso20022", "swift-mt"])
def test_every_public_statement_and_notification_is_taken_in_or_refused_with_its_cause(house, folder):
    taken = 0
    for path in sorted(
        path for path in sample(folder).rglob("*") if path.is_file() and path.suffix != ".xsd"
    ):
        with suppress(Unreadable):
            taken += inbox.receive(path.name, path.read_bytes(), actor=None, now=house.now).entries.count()
    assert taken == Break.objects.filter(kind="unknown-account").count() > 0
    assert not house.faults()
