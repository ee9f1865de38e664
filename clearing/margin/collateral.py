"""Cash collateral. It counts once the bank has confirmed it."""

from collections import defaultdict
from collections.abc import Collection
from datetime import datetime

from django.db import transaction

from backoffice.access.models import User
from backoffice.audit import trail
from backoffice.rules.in_force import calendars
from clearing.ledger import places
from clearing.ledger.balances import postings, totals
from clearing.ledger.causes import cause
from clearing.ledger.models import Kind
from clearing.payments import issuing
from clearing.payments.locks import lock_cash
from clearing.payments.models import Payment
from members.models import MarginPool
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.money import Money

DEPOSIT = cause("deposit", "Cash deposit", "1.2.3 (1) 9")


def cash_held(pool_ids: Collection[int]) -> defaultdict[int, list[Money]]:
    held: defaultdict[int, list[Money]] = defaultdict(list)
    balances = totals(postings(Kind.COLLATERAL).filter(account__pool__in=pool_ids), "pool", "currency")
    for (pool_id, currency), balance in balances.items():
        held[pool_id].append(Money(-balance, currency))
    return held


@transaction.atomic
def announce_deposit(pool: MarginPool, money: Money, *, actor: User | None, now: datetime) -> Payment:
    """Give the member a reference under which to send cash."""
    if money.amount <= 0:
        raise Refused("A deposit must be more than nothing.")
    lock_cash()
    terms = issuing.Terms(
        purpose=DEPOSIT,
        key=str(Payment.objects.filter(member=pool.member, purpose=DEPOSIT.name).count()),
        money=money,
        value_date=calendars().house.following(day_of(now)),
        contra=places.collateral(pool),
    )
    payment = issuing.expect(pool.member, terms, now=now)
    trail.record(
        "deposit.announced", payment, actor=actor, now=now, after={"pool": pool.code, "amount": str(money)}
    )
    return payment
