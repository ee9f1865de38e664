"""The daily statement: each of a member's accounts from its opening to its closing balance.

A statement holds the entries made since the one before, whatever their value dates. So it opens where the
last one closed, and every entry is on exactly one.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal

from django.db import connection, transaction
from django.db.models import Max, Sum

from backoffice.explaining.addresses import Explained, why
from backoffice.reports import content
from backoffice.reports.content import Cell, Section
from backoffice.reports.publishing import publish
from backoffice.rules.in_force import parameters_on
from clearing.ledger.models import Account, Entry, Posting, StatementDay
from rulebook.money import ZERO, Money

STATEMENT = content.register("statement", "Daily Statement", "")

_BALANCES = ("Account", "Opening balance", "Credits", "Debits", "Closing balance")
_ENTRIES = ("Account", "Entry", "Cause", "Clause", "Recorded", "Due", "Amount", "Balance")


@dataclass(slots=True)
class _Turnover:
    """One account's day as the member sees it: a credit, which the house owes, is positive."""

    account: Account
    opening: Decimal
    after: int
    through: int
    postings: list[Posting] = field(default_factory=list)

    def balances(self) -> Sequence[Cell]:
        credited = sum((-each.amount for each in self.postings if each.amount < 0), ZERO)
        debited = sum((-each.amount for each in self.postings if each.amount > 0), ZERO)
        return (
            self._name,
            self._sum(self.opening, through=self.after),
            self._sum(credited, after=self.after, through=self.through, side="credits"),
            self._sum(debited, after=self.after, through=self.through, side="debits"),
            self._sum(self.opening + credited + debited, through=self.through),
        )

    def entries(self) -> Iterator[Sequence[Cell]]:
        balance = self.opening
        for posting in self.postings:
            balance -= posting.amount
            entry = posting.entry
            facts = (entry.pk, entry.title, entry.clause, entry.recorded_at, posting.due)
            amount = Explained(Money(-posting.amount, self.account.currency), why(entry))
            yield self._name, *facts, amount, self._sum(balance, through=entry.pk)

    @property
    def _name(self) -> str:
        return str(self.account) if self.account.pool else self.account.get_kind_display()

    def _sum(self, amount: Decimal, **entries: object) -> Explained:
        return Explained(Money(amount, self.account.currency), why(self.account, "in_favour", **entries))


def publish_statements(day: date, now: datetime) -> str:
    """To each member that has a balance or an entry."""
    after = StatementDay.objects.aggregate(last=Max("last_entry", default=0))["last"]
    through = StatementDay.objects.create(day=day, last_entry=_last_settled_entry()).last_entry
    by_member, due_time = _turnovers(after, through), parameters_on(day).end_of_day
    for member_id, turnovers in by_member.items():
        entries = [line for each in turnovers for line in each.entries()]
        sections = [
            Section("Balances, positive in your favour", _BALANCES, [each.balances() for each in turnovers]),
            Section("Entries", _ENTRIES, entries),
        ]
        count = len({posting.entry_id for each in turnovers for posting in each.postings})
        headline = "1 entry" if count == 1 else f"{count or 'No'} entries"
        publish(
            STATEMENT, member_id, day=day, due_time=due_time, headline=headline, sections=sections, now=now
        )
    return f"{len(by_member)} statements were published."


def _turnovers(after: int, through: int) -> dict[int, list[_Turnover]]:
    of_members = Posting.objects.filter(account__member__isnull=False)
    openings = dict(
        of_members.filter(entry__lte=after).values_list("account").annotate(Sum("amount")).order_by()
    )
    accounts = (
        Account.objects.exclude(member=None).select_related("pool").order_by("kind", "pool", "currency")
    )
    turnovers = {
        each.pk: _Turnover(each, ZERO - openings.get(each.pk, ZERO), after, through) for each in accounts
    }
    new = of_members.filter(entry__gt=after, entry__lte=through).select_related("entry")
    for posting in new.order_by("entry_id", "pk"):
        turnovers[posting.account_id].postings.append(posting)

    by_member = defaultdict(list)
    for each in turnovers.values():
        if each.account.member_id and (each.opening or each.postings):
            by_member[each.account.member_id].append(each)
    return by_member


@transaction.atomic
def _last_settled_entry() -> int:
    """An id below which no entry can still appear. It waits for those who are posting."""
    with connection.cursor() as cursor:
        cursor.execute(f"LOCK TABLE {Entry._meta.db_table} IN SHARE MODE")
    last: int = Entry.objects.aggregate(last=Max("pk", default=0))["last"]
    transaction.set_rollback(True)  # Going back to the savepoint frees the lock at once.
    return last
