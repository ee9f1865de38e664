"""Making entries."""

from datetime import date, datetime

from django.db import transaction
from django.db.models import Model

from clearing.ledger.balances import entries_of
from clearing.ledger.causes import Cause
from clearing.ledger.models import Entry, Posting
from clearing.ledger.places import Place
from rulebook.frankfurt import day_of
from rulebook.money import Money


@transaction.atomic(savepoint=False)
def post(
    cause: Cause,
    money: Money,
    *,
    debit: Place,
    credit: Place,
    source: Model,
    now: datetime,
    value_date: date | None = None,
    pair: str = "",
) -> None:
    """Record an amount. A negative one goes the other way round, and nothing makes no entry."""
    if money != money.rounded():
        raise ValueError(f"{money.amount} is not a whole number of cents.")
    if debit.member_id and credit.member_id and debit.member_id != credit.member_id:
        raise ValueError("Members deal with the house, never with each other.")
    if not money:
        return
    entry = Entry.objects.create(
        cause=cause.name,
        title=cause.title,
        clause=cause.clause,
        value_date=value_date or day_of(now),
        recorded_at=now,
        member_id=debit.member_id or credit.member_id,
        pair=pair,
        source=source,
    )
    Posting.objects.bulk_create(
        Posting(
            entry=entry,
            account=place.account(money.currency),
            amount=amount,
            due=place.due or entry.value_date,
        )
        for place, amount in ((debit, money.amount), (credit, -money.amount))
    )


@transaction.atomic(savepoint=False)
def reverse_all(source: Model, *, now: datetime) -> None:
    """Undo what a record has posted, with entries that mirror its own."""
    for entry in entries_of(source).filter(reverses=None, reversal=None).order_by("pk"):
        mirror = Entry.objects.create(
            cause=entry.cause,
            title=f"Reversed: {entry.title}",
            clause=entry.clause,
            value_date=entry.value_date,
            recorded_at=now,
            member_id=entry.member_id,
            pair=entry.pair,
            source=source,
            reverses=entry,
        )
        Posting.objects.bulk_create(
            Posting(entry=mirror, account_id=posting.account_id, amount=-posting.amount, due=posting.due)
            for posting in entry.postings.all()
        )
