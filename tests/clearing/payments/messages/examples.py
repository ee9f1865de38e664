"""What the tests of bank messages share: an order, our own files and the published schemas."""

from datetime import UTC, date, datetime
from decimal import Decimal
from pathlib import Path
from uuid import UUID

from lxml import etree

from clearing.payments.messages.contents import AccountHolder, Order
from rulebook.money import Money
from tests.samples import sample

FIXTURES = Path(__file__).parents[3] / "fixtures" / "bank"

ORDER = Order(
    reference="PAYOUT-20260317-0001",
    uetr=UUID("0f6c2d1e-5b7a-4c39-8e42-9a1b3c5d7e90"),
    amount=Money(Decimal("12500000.50"), "USD"),
    value_date=date(2026, 3, 17),
    debtor=AccountHolder(bic="HOUSDEFFXXX", account="400-118822", bank_bic="HARBUS33"),
    creditor=AccountHolder(bic="ALDRDEFF", account="DE89370400440532013000", bank_bic="RIVRDEFFXXX"),
    created_at=datetime(2026, 3, 17, 6, 45, tzinfo=UTC),
    description="Net pay-out of 17 March",
)


def fixture(name, *edits):
    """One of our own files, with the first occurrence of each `(old, new)` replaced."""
    text = (FIXTURES / name).read_text(encoding="utf-8")
    for old, new in edits:
        assert old in text
        text = text.replace(old, new, 1)
    return text.encode()


def assert_valid(content, definition):
    schema = etree.XMLSchema(etree.parse(sample(f"iso20022/xsd/{definition}.xsd")))
    schema.assertValid(etree.fromstring(content))


def amounts(message):
    return [str(entry.amount) for entry in message.entries]
