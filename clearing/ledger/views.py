"""The ledger's entries and balances."""

from django.db.models import Model, Prefetch, Sum

from backoffice.access.roles import Right
from backoffice.pages.lists import ListPage
from backoffice.pages.views import Button, DetailPage
from clearing.ledger.balances import entries_of
from clearing.ledger.filters import BalanceFilters, EntryFilters
from clearing.ledger.models import Account, Entry, Posting
from clearing.ledger.tables import BalanceTable, EntryTable
from rulebook.money import ZERO

_DEBIT_FIRST = Posting.objects.select_related("account__member", "account__pool").order_by("-amount")

# An entry's `sides` are its debit and then its credit.
ENTRIES = Entry.objects.select_related("member", "source_type").prefetch_related(
    Prefetch("postings", _DEBIT_FIRST, to_attr="sides")
)
BALANCES = (
    Account.objects.select_related("member", "pool")
    .annotate(balance=Sum("postings__amount", default=ZERO))
    .order_by("kind", "member__code", "currency", "pk")
)


def entries_table(source: Model) -> EntryTable:
    """What a record has posted, for the card ledger/entries_card.html."""
    return EntryTable(ENTRIES.filter(pk__in=entries_of(source)))


class Entries(ListPage):
    right = Right.READ
    title = "Ledger"
    lead = "Every obligation and payment, newest first. An entry never changes; another may reverse it."
    queryset = ENTRIES
    table_class = EntryTable
    filterset_class = EntryFilters
    buttons = (Button("Balances", "ledger:balances", "scale"),)
    empty_text = "Nothing has been posted yet."


class EntryPage(DetailPage):
    right = Right.READ
    queryset = ENTRIES
    template_name = "ledger/entry.html"


class Balances(ListPage):
    right = Right.READ
    title = "Balances"
    lead = "In the house's books: a debit is held by the house or owed to it, and a credit is owed by it."
    queryset = BALANCES
    table_class = BalanceTable
    filterset_class = BalanceFilters
    empty_text = "Nothing has been posted yet."
