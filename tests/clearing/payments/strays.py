"""Cash that nobody expects."""

from datetime import date
from decimal import Decimal

from clearing.payments.messages.contents import StatedEntry
from demo.bank_messages import write_notification


def stray_credit(house):
    entry = StatedEntry("HOUSE-BANK-EUR", "EUR", Decimal("12.34"), date(2026, 3, 2), bank_reference="STRAY")
    return write_notification([entry], message_id="M1", created_at=house.now)
