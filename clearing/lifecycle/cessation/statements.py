"""A member's figures for an index change: a preview while it is announced, and what was booked."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from functools import cached_property, reduce
from operator import add

from backoffice.access.models import User
from backoffice.access.scope import visible
from backoffice.explaining.addresses import Explained, why
from backoffice.reports import content
from backoffice.reports.content import Section
from backoffice.reports.publishing import publish
from backoffice.rules.in_force import parameters_on
from clearing.lifecycle.cessation.outcomes import Outcome, candidates, outcomes
from clearing.lifecycle.models import IndexChange
from clearing.lifecycle.wording import describe
from clearing.margin.pricing import Pricing
from clearing.novation.positions import Appraiser, Position
from clearing.trades.models import Transaction
from rulebook.errors import Refused
from rulebook.money import Money

REPORT = content.register("index-changes", "Index Change Report", "FCM II 1.8, 2.1.6 (2)")

FIGURES = {"before": "Value before", "after": "Value after", "cash": "Cash to the member"}
FORMULA = (
    "A swap is valued twice in the same market: as it was, and as the change leaves it. Its cash follows "
    "from those values as the announcement says."
)


@dataclass(frozen=True)
class Total:
    account: str
    transactions: int
    before: Money
    after: Money
    cash: Money


@dataclass(frozen=True)
class Line:
    transaction: int
    account: str
    terms: str
    before: Money
    after: Money
    cash: Money


@dataclass(frozen=True)
class Statement:
    change: IndexChange
    outcomes: Sequence[Outcome]

    @cached_property
    def lines(self) -> list[Line]:
        """With the terms as they are afterwards."""
        return [
            Line(
                held.pk,
                held.account.code,
                describe(each.amended or Position.of(held)),
                each.before,
                each.after,
                each.cash,
            )
            for each in self.outcomes
            for held in [each.transaction]
        ]

    @cached_property
    def totals(self) -> list[Total]:
        """One for each account and currency."""
        groups: defaultdict[tuple[str, str], list[Line]] = defaultdict(list)
        for line in self.lines:
            groups[line.account, line.cash.currency].append(line)
        return [
            Total(
                account,
                len(own),
                reduce(add, (each.before for each in own)),
                reduce(add, (each.after for each in own)),
                reduce(add, (each.cash for each in own)),
            )
            for (account, _), own in sorted(groups.items())
        ]

    @property
    def headline(self) -> str:
        change = self.change
        net: dict[str, Money] = {}
        for each in self.totals:
            net[each.cash.currency] = net.get(each.cash.currency, Money.zero(each.cash.currency)) + each.cash
        when = f"Preview for {change.day}" if change.is_announced else f"In effect since {change.day}"
        cash = " and ".join(_owed(net[currency]) for currency in sorted(net) if net[currency]) or "none"
        return f"{change}. {when}. Transactions: {len(self.outcomes):,}. Net cash: {cash}."

    def cell(self, row: Total | Line, figure: str) -> Explained:
        """Of a preview."""
        which: dict[str, object] = {"account": row.account, "currency": row.cash.currency}
        if isinstance(row, Line):
            which = {"transaction": row.transaction}
        return Explained(getattr(row, figure), why(self.change, figure, **which))

    def _cells(self, row: Total | Line) -> list[Money | Explained]:
        return [self.cell(row, each) if self.change.is_announced else getattr(row, each) for each in FIGURES]

    def sections(self) -> list[Section]:
        return [
            Section(
                f"{self.change}: by account",
                ("Account", "Transactions", *FIGURES.values()),
                [(each.account, each.transactions, *self._cells(each)) for each in self.totals],
                FORMULA,
            ),
            Section(
                f"{self.change}: by transaction",
                ("Transaction", "Account", "Terms", *FIGURES.values()),
                [
                    (str(each.transaction), each.account, each.terms, *self._cells(each))
                    for each in self.lines
                ],
                FORMULA,
            ),
        ]


def _owed(cash: Money) -> str:
    return f"{cash} to receive" if cash.amount > 0 else f"{-cash} to pay"


def preview(change: IndexChange, held: Iterable[Transaction], now: datetime) -> Statement:
    """As if it took effect now, for some of its `candidates`."""
    if not change.is_announced:
        raise Refused(f"{change} is {change.status}, so there is nothing to preview.")
    return Statement(change, outcomes(change, list(held), Appraiser(Pricing.at(now), now)))


def publish_all(statements: Iterable[Statement], day: date, now: datetime) -> None:
    """One report for each member that has a transaction in any."""
    by_member: defaultdict[int, list[Statement]] = defaultdict(list)
    for statement in statements:
        parts: defaultdict[int, list[Outcome]] = defaultdict(list)
        for each in statement.outcomes:
            parts[each.transaction.account.pool.agreement.member_id].append(each)
        for member_id, part in parts.items():
            by_member[member_id].append(Statement(statement.change, part))
    due_time = parameters_on(day).end_of_day
    for member_id, own in sorted(by_member.items()):
        headline = " ".join(each.headline for each in own)
        sections = [section for each in own for section in each.sections()]
        publish(REPORT, member_id, day=day, due_time=due_time, headline=headline, sections=sections, now=now)


def preview_for(change: IndexChange, user: User, member: str, now: datetime) -> Statement:
    """Of all the transactions that the user may see, or of those of the member with this code."""
    held = visible(candidates(change, now), user)
    if member:
        held = held.filter(pool__agreement__member__code=member.upper())
    return preview(change, held, now)
