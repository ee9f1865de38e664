"""A cycle as people read it: a line for each member and currency, and the totals."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

from django.db.models import QuerySet

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import visible
from backoffice.explaining.addresses import Why
from clearing.ledger.balances import postings
from clearing.ledger.causes import CAUSES, Cause
from clearing.ledger.explanations import booked
from clearing.ledger.models import Kind
from clearing.payments.models import Payment
from rulebook.money import Money
from settlement import causes, pay_out
from settlement.models import Cycle, Failure
from settlement.positions import Position, positions

FINISHED = (Cycle.Status.SETTLED, Cycle.Status.CANCELLED)


def visible_cycles(user: User) -> QuerySet[Cycle]:
    """A cycle is no one member's record. A member reaches those in which it has an amount."""
    if user.may(Right.READ_HOUSE):
        return Cycle.objects.all()
    return Cycle.objects.filter(day__in=visible(postings(Kind.SETTLEMENT), user).values("due"))


class State(StrEnum):
    """Worst first."""

    FAILED = "failed"
    REFUSED = "refused"
    PAID_LATE = "paid late"
    WITHHELD = "withheld"
    DUE = "due"
    INSTRUCTED = "instructed"
    AWAITING_PAY_OUT = "awaiting pay-out"
    PAID_IN = "paid in"
    PAID_OUT = "paid out"
    NOTHING_DUE = "nothing due"

    @property
    def tone(self) -> str:
        """For the words that a badge does not know."""
        return {State.PAID_LATE: "bad", State.WITHHELD: "warning"}.get(self, "")


class Part(NamedTuple):
    cause: Cause
    money: Money
    why: Why


@dataclass(frozen=True)
class Line:
    """Its amounts are positive where the member receives."""

    cycle: Cycle
    position: Position
    payments: list[Payment]
    has_failed: bool
    member_is_late: bool

    @property
    def paid(self) -> Money:
        return self.position.paid

    @property
    def parts(self) -> list[Part]:
        member, currency = self.position.member, self.position.currency
        return [
            Part(
                CAUSES[name],
                Money(amount, currency),
                booked(member, Kind.SETTLEMENT, currency, due=self.cycle.day, cause=name),
            )
            for name, amount in self.position.parts.items()
            if name not in causes.CASH
        ]

    @property
    def state(self) -> State:
        if self.position.to_pay:
            return State.FAILED if self.has_failed else State.DUE
        if self.position.to_receive:
            return self._state_of_pay_out()
        if self.has_failed and self.paid:
            return State.PAID_LATE
        if not self.paid:
            return State.NOTHING_DUE
        return State.PAID_OUT if self.paid.amount > 0 else State.PAID_IN

    def _state_of_pay_out(self) -> State:
        orders = {each.status for each in self.payments if each.purpose == causes.PAY_OUT.name}
        if Payment.Status.OPEN in orders:
            return State.INSTRUCTED
        if Payment.Status.REFUSED in orders:
            return State.REFUSED
        return State.WITHHELD if self.member_is_late else State.AWAITING_PAY_OUT


@dataclass(frozen=True)
class Total:
    """One currency's pay-ins and pay-outs."""

    currency: str
    lines: list[Line]

    @property
    def due(self) -> Money:
        return self._sum(-line.position.net for line in self.lines)

    @property
    def missing(self) -> Money:
        return self._sum(line.position.to_pay for line in self.lines)

    @property
    def received(self) -> Money:
        return self.due - self.missing

    @property
    def to_pay_out(self) -> Money:
        return self._sum(line.position.to_receive for line in self.lines)

    @property
    def unpaid(self) -> list[Line]:
        return [line for line in self.lines if line.position.to_pay or line.has_failed]

    def _sum(self, amounts: Iterator[Money]) -> Money:
        return sum((each for each in amounts if each.amount > 0), Money.zero(self.currency))


class Sheet:
    """What one user may know of a cycle. Totals and obstacles tell of others, so only staff get them."""

    def __init__(self, cycle: Cycle, user: User) -> None:
        self.cycle, self._user = cycle, user
        self._is_staff = user.may(Right.READ_HOUSE)

    @cached_property
    def failures(self) -> list[Failure]:
        return list(visible(self.cycle.failures.late().select_related("member"), self._user))

    @cached_property
    def payments(self) -> list[Payment]:
        return list(visible(self.cycle.payments.select_related("house_account").order_by("pk"), self._user))

    @cached_property
    def lines(self) -> list[Line]:
        """Those that need attention come first."""
        failed = {(failure.member_id, failure.currency) for failure in self.failures}
        late = {member_id for member_id, _ in failed}
        payments: defaultdict[tuple[int | None, str], list[Payment]] = defaultdict(list)
        for payment in self.payments:
            payments[payment.member_id, payment.currency].append(payment)
        lines = []
        for position in positions(self.cycle.day, member=self._user.member):
            key = position.member.pk, position.currency
            lines.append(Line(self.cycle, position, payments[key], key in failed, position.member.pk in late))
        urgent = list(State)[: list(State).index(State.DUE) + 1]
        return sorted(
            lines, key=lambda line: urgent.index(line.state) if line.state in urgent else len(urgent)
        )

    @property
    def totals(self) -> list[Total]:
        currencies = sorted({line.position.currency for line in self.lines}) if self._is_staff else []
        return [
            Total(each, [line for line in self.lines if line.position.currency == each])
            for each in currencies
        ]

    @cached_property
    def obstacles(self) -> list[str]:
        is_held = self._is_staff and self.cycle.status == Cycle.Status.CLOSED
        return pay_out.obstacles(self.cycle) if is_held else []
