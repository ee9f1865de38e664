"""What keeps an account or its pool from being closed."""

from collections.abc import Iterator
from datetime import date

from django.db.models import Q

from backoffice.rules.in_force import calendars
from clearing.collateral.holdings import holdings
from clearing.collateral.models import Movement
from clearing.margin.models import DailyCash, MarginCall, SupplementaryMargin
from clearing.payments.models import Payment
from clearing.trades.models import Transaction
from members.accounts.closing import is_last_in_pool, keeps_open
from members.models import TransactionAccount
from rulebook.collateral import describe


@keeps_open
def open_business(account: TransactionAccount, today: date) -> Iterator[str]:
    pool = account.pool
    # A transaction's last variation margin is paid on the business day after it matures.
    live = Transaction.objects.filter(
        pool=pool, account=account, maturity__gte=calendars().house.previous(today)
    )
    if count := live.count():
        yield f"{account} still has open transactions: {count:,}."
    if not is_last_in_pool(account):
        return
    for asset, holding in holdings([pool.pk])[pool.pk].items():
        yield f"{pool} still holds {describe(asset, holding.held)}."
    for movement in Movement.objects.filter(Q(pool=pool) | Q(target=pool), status__in=Movement.UNDER_WAY):
        yield f"{movement} is under way."
    unpaid = [Payment.Status.OPEN, Payment.Status.REFUSED]
    for call in MarginCall.objects.filter(
        assessment__pool=pool, payment__status__in=unpaid, made_good_at=None
    ):
        yield f"{call} is not paid."
    for cash in (
        DailyCash.objects.filter(pool=pool).exclude(amount=0).exclude(payment__status=Payment.Status.PAID)
    ):
        yield f"{cash} is not paid."
    if (latest := SupplementaryMargin.objects.filter(pool=pool).first()) and latest.money:
        yield f"{pool} has supplementary margin of {latest.money}."
