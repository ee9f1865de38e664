"""The house's own cash."""

from datetime import datetime

from backoffice.rules.in_force import calendars
from clearing.ledger import places
from clearing.ledger.causes import cause
from clearing.payments import issuing
from clearing.payments.models import Payment
from rulebook.frankfurt import day_of
from rulebook.money import Money

OWN_FUNDS = cause("own-funds", "Own funds paid in", "3.3.2 (2)")


def announce_own_funds(money: Money, *, now: datetime) -> Payment:
    """Wait for cash that the house puts up for settlement. It counts once the bank has confirmed it."""
    terms = issuing.Terms(
        purpose=OWN_FUNDS,
        key=str(Payment.objects.filter(purpose=OWN_FUNDS.name).count()),
        money=money,
        value_date=calendars().house.following(day_of(now)),
        contra=places.OWN_FUNDS,
    )
    return issuing.expect_own(terms, now=now)
