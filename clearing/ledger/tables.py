from datetime import date

from django.db.models import QuerySet
from django.urls import reverse
from django_tables2 import Column

from backoffice.explaining.addresses import Why, why
from backoffice.pages.tables import MoneyColumn, Table, TimeColumn
from backoffice.pages.templatetags.figures import clause
from clearing.ledger.models import Account


def entries_address(**filters: object) -> str:
    """The list of the entries that `EntryFilters` picks with these values."""
    return reverse("ledger:list", query={name: str(value) for name, value in filters.items() if value})


def _entries_on(record: Account) -> str:
    return entries_address(member=record.member, kind=record.kind, currency=record.currency)


class EntryTable(Table):
    id = Column("No.")
    title = Column("Cause", linkify=True)
    member = Column()
    value_date = TimeColumn()
    debit = Column("Debit", accessor="sides__0__account__get_kind_display", orderable=False)
    credit = Column("Credit", accessor="sides__1__account__get_kind_display", orderable=False)
    amount = MoneyColumn(accessor="sides__0__money", orderable=False)
    clause = Column()

    def render_clause(self, value: str) -> str:
        return clause(value)


class BalanceTable(Table):
    kind = Column("Account", linkify=_entries_on)
    member = Column()
    pool = Column()
    currency = Column()
    balance = MoneyColumn("Balance (debit +, credit -)")


class PastBalanceTable(Table):
    kind = Column("Account")
    member = Column()
    pool = Column()
    balance = MoneyColumn("Balance (debit +, credit -)")

    def __init__(self, accounts: QuerySet[Account], day: date) -> None:
        super().__init__(accounts)
        self.day = day

    def why(self, record: Account, column: str) -> Why:
        return why(record, "balance", until=self.day)
