import re

import pytest

from clearing.payments.messages.contents import Rejection
from clearing.payments.messages.reading import read_bank_file
from rulebook.errors import Unreadable
from tests.clearing.payments.messages.examples import fixture


def test_only_a_rejected_payment_is_a_rejection_and_no_status_moves_money():
    message = read_bank_file(fixture("pacs002.xml"))
    assert message.rejections == (Rejection(("DEBIT-1", "ORDERS-1"), "AM04: Not enough funds"),)
    assert message.entries == ()
    assert "DEBIT-2 has the status ACSC" in message.warnings[0]


def test_a_payment_without_a_status_takes_that_of_its_group():
    message = read_bank_file(fixture("pacs002.xml", ("PART", "RJCT"), ("<TxSts>ACSC</TxSts>", "")))
    assert message.rejections[1] == Rejection(("DEBIT-2", "ORDERS-1"), "no reason given")


def test_a_message_rejected_as_a_whole_is_named_by_its_id():
    content = re.sub(rb"(?s)<TxInfAndSts>.*</TxInfAndSts>", b"", fixture("pacs002.xml", ("PART", "RJCT")))
    assert read_bank_file(content).rejections == (Rejection(("ORDERS-1",), "no reason given"),)


def test_a_rejection_that_names_no_order_is_refused():
    with pytest.raises(Unreadable, match="names no order"):
        read_bank_file(fixture("pacs002.xml", ("ORDERS-1", ""), ("DEBIT-1", "NOTPROVIDED")))
