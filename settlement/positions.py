"""Where each member stands in a cycle, read from the ledger."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from clearing.ledger.balances import postings, recorded_by, totals
from clearing.ledger.models import Kind
from members.models import Member
from rulebook.money import ZERO, Money
from settlement import causes


@dataclass(frozen=True)
class Position:
    """One member in one currency. `parts` holds the amounts by cause, positive where the member receives."""

    member: Member
    currency: str
    parts: dict[str, Decimal] = field(default_factory=dict)

    @property
    def net(self) -> Money:
        """The one amount of the day (3.2.1 (1)), positive where the member receives."""
        owed = (amount for cause, amount in self.parts.items() if cause not in causes.CASH)
        return Money(sum(owed, ZERO), self.currency)

    @property
    def balance(self) -> Money:
        """What is left of it after the cash that has moved."""
        return Money(sum(self.parts.values(), ZERO), self.currency)

    @property
    def paid(self) -> Money:
        return self.net - self.balance

    @property
    def to_pay(self) -> Money:
        return max(-self.balance, Money.zero(self.currency))

    @property
    def to_receive(self) -> Money:
        return max(self.balance, Money.zero(self.currency))


def positions(day: date, *, member: Member | None = None, until: date | None = None) -> list[Position]:
    """With `until`, as they stood when that day ended."""
    due = recorded_by(postings(Kind.SETTLEMENT).filter(due=day), until)
    parts: defaultdict[tuple[int, str], dict[str, Decimal]] = defaultdict(dict)
    for (member_id, currency, cause), debit in totals(
        due.filter(account__member=member) if member else due, "member", "currency", "cause"
    ).items():
        parts[member_id, currency][cause] = -debit
    members = Member.objects.in_bulk({member_id for member_id, _ in parts})
    found = [Position(members[member_id], currency, own) for (member_id, currency), own in parts.items()]
    return sorted(found, key=lambda position: (position.member.code, position.currency))
