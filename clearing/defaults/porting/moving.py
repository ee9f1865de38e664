"""Re-establishing a client in one account. Callers have locked the case.

It can be repeated, and then moves whatever has come up in the client's old pools since.
"""

from dataclasses import dataclass
from datetime import datetime
from fractions import Fraction
from functools import cached_property

from django.db.models import QuerySet

from backoffice.access.models import User
from backoffice.notices.alerts import clear_alert
from backoffice.notices.notifying import notify
from clearing.collateral import custody
from clearing.collateral.models import Delivery
from clearing.defaults import causes
from clearing.defaults.cases import book
from clearing.defaults.close_out import account, collateral
from clearing.defaults.measures import kinds, notices, passing
from clearing.defaults.measures.ordering import book_plan
from clearing.defaults.measures.prices import Prices
from clearing.defaults.models import Election, Porting
from clearing.ledger import places
from clearing.ledger.balances import postings, totals
from clearing.ledger.causes import Cause
from clearing.ledger.models import Kind
from clearing.ledger.places import Place
from clearing.ledger.posting import post
from clearing.lifecycle.holding import TRANSACTIONS
from clearing.novation.changes import open_transactions
from clearing.payments import issuing
from clearing.payments.models import Payment
from clearing.trades.models import Transaction
from members.models import MarginPool, Member, StandardAgreement, TransactionAccount
from members.pools import all_pools
from rulebook.frankfurt import day_of
from rulebook.money import Money


@dataclass(frozen=True)
class Belongings:
    """What a client still has with the defaulter."""

    agreement: StandardAgreement
    now: datetime

    @cached_property
    def pools(self) -> list[MarginPool]:
        return list(all_pools().filter(agreement=self.agreement))

    @cached_property
    def transactions(self) -> QuerySet[Transaction]:
        return TRANSACTIONS.filter(pool__in=self.pools) & open_transactions(self.now)

    @cached_property
    def assets(self) -> list[collateral.Asset]:
        return collateral.assets_in(self.pools)

    @cached_property
    def daily_cash(self) -> list[tuple[MarginPool, Money]]:
        """What has not moved since the termination, positive where the client is owed.

        It waits while a payment to the defaulter for these pools is with a bank.
        """
        if self.payments.filter(method=Payment.Method.TRANSFER, status=Payment.Status.OPEN).exists():
            return []
        pools = {each.pk: each for each in self.pools}
        debits = totals(postings(Kind.SWAP_CASH).filter(account__pool__in=pools), "pool", "currency")
        return [(pools[key], Money(-debit, currency)) for (key, currency), debit in debits.items()]

    @property
    def payments(self) -> QuerySet[Payment]:
        theirs = Payment.objects.filter(
            contra_account__pool__in=self.pools, contra_account__kind=Kind.SWAP_CASH
        )
        return theirs.exclude(status__in=[Payment.Status.PAID, Payment.Status.CANCELLED])

    @property
    def awaits_close(self) -> bool:
        """An ended transaction is marked once more, which can leave a night's interest."""
        return book.paying_on(day_of(self.now), [self.agreement]).exists()

    def __bool__(self) -> bool:
        return bool(self.assets or self.daily_cash or self.transactions.exists())


def open_account(election: Election, member: Member) -> TransactionAccount:
    """With a replacement. Sub pools are not re-established, so a client has one pool there."""
    client = election.agreement
    terms = {"kind": client.kind, "client_lei": client.client_lei}
    theirs = passing.ACCOUNTS.filter(pool__agreement__member=member, closed_on=None).order_by("pk")
    if found := theirs.filter(**{f"pool__agreement__{name}": each for name, each in terms.items()}).first():
        return found
    code = f"{member}-PORTED-{election.pk}"
    while TransactionAccount.objects.filter(code=code).exists():
        code += "X"
    agreement = member.agreements.create(client_name=client.client_name, **terms)
    return agreement.pools.create(code=code).accounts.create(code=code)


def move(porting: Porting, belongings: Belongings, actor: User, now: datetime) -> None:
    target, case = porting.account, porting.election.case
    member, name = target.pool.member, belongings.agreement.client_name
    for unit in book.counts(belongings.transactions):
        held = list(book.of_unit(belongings.transactions, unit))
        plan = passing.passed(held, {target: Fraction(1)}, Prices(unit, now))
        event = book_plan(kinds.Reestablishment, plan, actor, now)
        notices.send(member, event, notices.parts(plan)[member], None, now)
    for asset in belongings.assets:
        _move_asset(asset, porting, now)
    if belongings.assets:
        body = f"{', '.join(map(str, belongings.assets))}. Securities count once the custodian has confirmed."
        subject = f"The collateral of {name} goes to {target.pool}"
        notify(member.pk, subject, body, link=target.pool.get_absolute_url(), now=now)
    if belongings.daily_cash:
        for payment in belongings.payments:
            issuing.close(payment, Payment.Status.CANCELLED, "It has passed with the client.")
            clear_alert(f"payment:{payment.pk}", now=now)
    for pool, money in belongings.daily_cash:
        _pass(causes.PORTED_CASH, money, places.swap_cash(pool), places.charges(member.pk), porting, now)
        explanation = f"The daily cash of {name} that has not moved since its member's termination."
        account.make_due(member, case, causes.PORTED_CASH, money, explanation, now)


def _pass(why: Cause, money: Money, old: Place, new: Place, porting: Porting, now: datetime) -> None:
    """Through the house, since no entry is between two members."""
    post(why, money, debit=old, credit=places.CLOSE_OUT, source=porting, now=now)
    post(why, money, debit=places.CLOSE_OUT, credit=new, source=porting, now=now)


def _move_asset(asset: collateral.Asset, porting: Porting, now: datetime) -> None:
    pool = porting.account.pool
    if asset.is_cash:
        old, new = places.collateral(asset.pool), places.collateral(pool)
        _pass(causes.PORTED, Money(asset.quantity, asset.name), old, new, porting, now)
    else:
        custody.instruct(asset.pool, asset.name, asset.quantity, Delivery.Direction.OUT, now, pool.member.bic)
        custody.instruct(pool, asset.name, asset.quantity, Delivery.Direction.IN, now)
