from collections.abc import Iterator

from django.db.models import Sum

from backoffice.verification import check
from clearing.ledger.balances import postings, totals
from clearing.ledger.models import Kind, Posting
from rulebook.money import Money


@check("Every ledger entry balances")
def entries_balance() -> Iterator[str]:
    sums = Posting.objects.values_list("entry", "account__currency").annotate(total=Sum("amount"))
    for entry_id, currency, total in sums.exclude(total=0).order_by("entry"):
        yield f"Entry {entry_id} is out by {Money(total, currency)}."


@check("The house owes as counterparty exactly what it is owed, on every day")
def house_is_flat() -> Iterator[str]:
    for (due, currency), total in totals(postings(Kind.CLEARING), "due", "currency").items():
        yield f"{due} is out by {Money(total, currency)}."
