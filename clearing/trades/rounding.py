"""The cents that the house gains or loses once a transaction has been split or netted.

Each transaction is rounded by itself, so the parts of one need not add up to the other side's whole.
"""

from datetime import date, datetime, timedelta
from decimal import Decimal

from django.db.models import Model

from clearing.ledger import places
from clearing.ledger.balances import postings, totals
from clearing.ledger.causes import cause
from clearing.ledger.models import Kind
from clearing.ledger.posting import post
from clearing.trades.models import Transaction
from rulebook.money import Money, smallest_unit

ROUNDING = cause("rounding", "Rounding of split and netted transactions", "1.10")

# In one day a transaction can round two legs, each over several periods, its mark twice, and its interest.
_ROUNDINGS_A_DAY = 12
_LAST_CASH = timedelta(days=14)


def tolerance(currency: str, day: date) -> Decimal:
    """By how much the house may be out on a day. It is nothing until an event has ended or started any."""
    then = Transaction.objects.filter(maturity__gte=day - _LAST_CASH)
    reshaped = then.filter(trade=None).count() + Transaction.objects.exclude(ended_on=None).count()
    return reshaped * _ROUNDINGS_A_DAY * smallest_unit(currency)


def absorb_rounding(due: date, source: Model, now: datetime) -> None:
    """More than rounding can explain stays where `verify` finds it."""
    for (currency,), left in totals(postings(Kind.CLEARING).filter(due=due), "currency").items():
        if abs(left) <= tolerance(currency, due):
            post(
                ROUNDING,
                Money(left, currency),
                debit=places.INCOME,
                credit=places.clearing(due),
                source=source,
                value_date=due,
                now=now,
            )
