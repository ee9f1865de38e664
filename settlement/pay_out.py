"""Paying out, which happens for all members at once and only when all is in (3.2.2.2)."""

from collections import defaultdict
from datetime import datetime
from decimal import Decimal

from django.db.models import Max

from backoffice.audit import trail
from clearing.ledger import places
from clearing.payments import issuing
from clearing.payments.models import Payment
from rulebook.frankfurt import day_of
from rulebook.money import ZERO, Money
from settlement import cash, causes
from settlement.models import Cycle
from settlement.positions import Position, positions


def outgoing(cycle: Cycle) -> dict[str, Decimal]:
    amounts: defaultdict[str, Decimal] = defaultdict(lambda: ZERO)
    for position in _receivers(cycle):
        amounts[position.currency] += position.to_receive.amount
    return amounts


def obstacles(cycle: Cycle) -> list[str]:
    """What keeps a cycle that is past its cut-off from paying out."""
    if failures := list(cycle.failures.select_related("member", "cycle")):
        return [f"{failure}." for failure in failures]
    held = cash.cash_at_cls(cycle)
    return [
        f"{Money(amount - held[currency], currency)} has yet to reach CLS."
        for currency, amount in outgoing(cycle).items()
        if amount > held[currency]
    ]


def pay_out(cycle: Cycle, now: datetime) -> None:
    for position in _receivers(cycle):
        terms = issuing.Terms(
            purpose=causes.PAY_OUT,
            key=str(cycle.day),
            money=position.to_receive,
            value_date=day_of(now),
            contra=places.settlement(position.member.pk, cycle.day),
            use=cycle.account_use,
        )
        cycle.payments.add(issuing.pay(position.member, terms, now=now))
    cycle.status, cycle.paid_out_at = Cycle.Status.PAYING_OUT, now
    cycle.save(update_fields=["status", "paid_out_at"])
    trail.record("cycle.paid-out", cycle, actor=None, now=now)


def settle_if_confirmed(cycle: Cycle, now: datetime) -> None:
    """The last debit notification discharges everyone (3.2.2.1)."""
    pay_outs = cycle.payments.filter(method=Payment.Method.TRANSFER, member__isnull=False)
    if not pay_outs.exclude(status=Payment.Status.PAID).exists():
        last = pay_outs.aggregate(last=Max("matches__entry__booked_at"))["last"]
        cycle.status, cycle.settled_at = Cycle.Status.SETTLED, last or now
        cycle.save(update_fields=["status", "settled_at"])
        trail.record("cycle.settled", cycle, actor=None, now=now)


def _receivers(cycle: Cycle) -> list[Position]:
    return [position for position in positions(cycle.day) if position.to_receive]
