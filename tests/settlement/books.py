"""What the tests of settlement look at."""

from datetime import date
from decimal import Decimal

from backoffice.notices.models import Alert
from clearing.payments import inbox
from clearing.payments.messages.contents import StatedEntry
from demo.bank_messages import write_notification
from demo.drills.results import totals
from tests.house import MILLION, at


def millions(name, day):
    """One of the drills' lists, for one day, as {"ALPHA USD": millions}."""
    found = totals(name).items()
    return {
        f"{member} {currency}": amount / MILLION for (when, member, currency), amount in found if when == day
    }


def alerts():
    return " | ".join(f"{each.title}: {each.detail}" for each in Alert.objects.filter(cleared_at=None))


def book(house, payment, amount, booked_at, **more):
    """A bank tells us now of what it booked at another time."""
    stated = StatedEntry(
        payment.house_account.number,
        payment.currency,
        Decimal(amount),
        date.fromisoformat(booked_at[:10]),
        references=(payment.reference,),
        bank_reference=f"{booked_at} {amount}",
        booked_at=at(booked_at),
        **more,
    )
    content = write_notification([stated], message_id="M", created_at=house.now)
    inbox.receive("camt054.xml", content, actor=None, now=house.now)
    house.tick()
