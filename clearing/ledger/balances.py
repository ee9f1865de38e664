"""Reading the ledger."""

from collections import defaultdict
from datetime import date, time
from decimal import Decimal
from typing import Any

from django.contrib.contenttypes.models import ContentType
from django.db.models import Model, QuerySet, Sum

from clearing.ledger.models import Entry, Kind, Posting
from rulebook.frankfurt import moment
from rulebook.money import ZERO

_COLUMNS = {
    "member": "account__member",
    "pool": "account__pool",
    "currency": "account__currency",
    "due": "due",
    "cause": "entry__cause",
    "pair": "entry__pair",
}


def postings(kind: Kind) -> QuerySet[Posting]:
    return Posting.objects.filter(account__kind=kind)


def recorded_by(selected: QuerySet[Posting], day: date | None) -> QuerySet[Posting]:
    """Those that the ledger held when that day ended. Without a day, all of them."""
    return selected.filter(entry__recorded_at__lte=moment(day, time.max)) if day else selected


def totals(selected: QuerySet[Posting], *by: str) -> defaultdict[tuple[Any, ...], Decimal]:
    """The debit balances that are not zero, grouped by member, pool, currency, due, cause or pair."""
    columns = [_COLUMNS[name] for name in by]
    rows = selected.values_list(*columns).annotate(total=Sum("amount")).exclude(total=0).order_by(*columns)
    return defaultdict(lambda: ZERO, {row[:-1]: row[-1] for row in rows})


def entries_of(source: Model) -> QuerySet[Entry]:
    return Entry.objects.filter(source_type=ContentType.objects.get_for_model(source), source_id=source.pk)
