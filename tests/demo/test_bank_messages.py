from dataclasses import replace
from datetime import UTC, date, datetime
from decimal import Decimal

import pytest

from clearing.payments.messages.contents import BankMessage, EntryStatus, Rejection, StatedEntry
from clearing.payments.messages.orders import write_order
from clearing.payments.messages.reading import read_bank_file
from demo.bank_messages import read_order, write_notification, write_rejection
from tests.clearing.payments.messages.examples import ORDER, assert_valid

NOW = datetime(2026, 3, 17, 6, 15, tzinfo=UTC)
CREDIT = StatedEntry(
    account="DE89370400440532013000",
    currency="EUR",
    amount=Decimal("1000.50"),
    value_date=date(2026, 3, 17),
    references=("PAYIN-1", "Pay-in of 17 March", "B-1"),
    bank_reference="B-1",
    booked_at=NOW,
)
ENTRIES = (
    CREDIT,
    replace(CREDIT, amount=Decimal("-1000.50"), reversal=True),
    replace(CREDIT, status=EntryStatus.PENDING, booked_at=None),
    StatedEntry("400-118822", "USD", Decimal("-5.00"), None, EntryStatus.INFORMATION),
)


@pytest.mark.parametrize("through_cls", [False, True])
@pytest.mark.parametrize("direct_debit", [False, True])
def test_a_bank_reads_the_order_that_the_house_wrote(direct_debit, through_cls):
    order = replace(ORDER, direct_debit=direct_debit, through_cls=through_cls)
    assert read_order(write_order(order)) == order


def test_a_notification_is_valid_against_its_schema():
    assert_valid(write_notification(ENTRIES, message_id="N" * 35, created_at=NOW), "camt.054.001.08")


def test_the_house_reads_the_entries_that_a_bank_notified():
    content = write_notification(ENTRIES, message_id="N-1", created_at=NOW)
    assert read_bank_file(content) == BankMessage(entries=ENTRIES)


def test_a_rejection_names_the_order_and_the_reason():
    content = write_rejection(ORDER, reason="Not enough funds", message_id="R-1", created_at=NOW)
    rejection = Rejection((ORDER.reference, str(ORDER.uetr)), "Not enough funds")
    assert read_bank_file(content) == BankMessage(rejections=(rejection,))
