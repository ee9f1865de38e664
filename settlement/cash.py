"""A cycle's cash at CLS. The house brings in what pay-ins leave short, and takes out what is over."""

from collections import defaultdict
from collections.abc import Mapping
from datetime import datetime
from decimal import Decimal

from clearing.ledger import places
from clearing.ledger.causes import Cause
from clearing.payments import issuing
from clearing.payments.models import HouseAccount, Payment
from rulebook.money import ZERO, Money
from settlement import causes
from settlement.charging import value_date
from settlement.models import Cycle

Use = HouseAccount.Use


def cash_at_cls(cycle: Cycle, *, expected: bool = False) -> defaultdict[str, Decimal]:
    """What has come in, less all that was ordered out. With `expected`, also what is still awaited."""
    cash: defaultdict[str, Decimal] = defaultdict(lambda: ZERO)
    for payment in cycle.payments.filter(house_account__use=Use.CLS):
        ordered = payment.sign < 0 and payment.status != Payment.Status.CANCELLED
        awaited = expected and payment.status == Payment.Status.OPEN
        cash[payment.currency] += payment.sign * (payment.amount if ordered or awaited else payment.paid)
    return cash


def fund(cycle: Cycle, outgoing: Mapping[str, Decimal], now: datetime) -> None:
    cash = cash_at_cls(cycle, expected=True)
    for currency, amount in outgoing.items():
        if amount > cash[currency]:
            move(cycle, causes.FUNDING, Money(amount - cash[currency], currency), Use.BANK, Use.CLS, now)


def square(cycle: Cycle, now: datetime) -> None:
    """After the pay-out, take out what is over, and make good a pay-in that has been reversed."""
    for currency, amount in cash_at_cls(cycle).items():
        if amount > 0:
            move(cycle, causes.SWEEP, Money(amount, currency), Use.CLS, Use.BANK, now)
        elif amount < 0:
            fund(cycle, {currency: ZERO}, now)


def move(cycle: Cycle, purpose: Cause, money: Money, source: Use, target: Use, now: datetime) -> Payment:
    """Returns the end that arrives."""
    earlier = cycle.payments.filter(purpose=purpose.name, currency=money.currency).count()
    terms = issuing.Terms(
        purpose=purpose,
        key=f"{cycle.day} {earlier}",
        money=money,
        value_date=value_date(money.currency, now),
        contra=places.IN_TRANSIT,
        use=source,
    )
    leaving, arriving = issuing.move(terms, to=target, now=now)
    cycle.payments.add(leaving, arriving)
    return arriving
