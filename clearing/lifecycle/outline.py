"""What an event did or would do, narrowed to the members for which a user acts."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace
from datetime import date, datetime

from django.db.models import QuerySet

from clearing.lifecycle import engine
from clearing.lifecycle.kinds import Plan, kind_of
from clearing.lifecycle.models import Cash, Event, Link
from clearing.lifecycle.wording import describe
from clearing.novation.positions import Position
from clearing.trades.models import Transaction
from rulebook.errors import HouseError
from rulebook.money import Money

Role = Link.Role

LINKS = Link.objects.select_related("event", "transaction__account", "transaction__contract").defer(
    "event__terms", "transaction__contract__stored_rungs"
)
CASH = Cash.objects.select_related("event", "transaction__account").defer("event__terms")
_OWNER = "transaction__pool__agreement__member__in"


@dataclass(frozen=True)
class Line:
    """A transaction that is yet to start has no id, and no account until its member has chosen one."""

    role: str
    transaction: int | None
    account: str
    terms: str
    reference: str = ""

    @classmethod
    def of(cls, link: Link) -> "Line":
        held = link.transaction
        return cls(link.role, held.pk, held.account.code, describe(Position.of(held)), link.reference)


@dataclass(frozen=True)
class Sum:
    purpose: str
    account: str
    money: Money
    settles_on: date | None = None


@dataclass(frozen=True)
class Outline:
    """While the event is open, its cash is at the prices of the moment."""

    lines: list[Line]
    cash: list[Sum] = field(default_factory=list)


def outline(event: Event, member_ids: Collection[int] | None, now: datetime) -> Outline:
    """With None, for every member."""
    own = {} if member_ids is None else {_OWNER: member_ids}
    links = LINKS.filter(event=event, **own)
    if event.status == Event.Status.EFFECTIVE:
        paid = CASH.filter(event=event, **own)
        return Outline(
            _lines(links.exclude(role=Role.RELEASED).order_by("strand", "pk")),
            _added(
                Sum(each.purpose, each.transaction.account.code, each.money, each.settles_on) for each in paid
            ),
        )
    try:
        plan = engine.plan_of(event, now) if event.is_open else Plan()
    except HouseError:
        plan = Plan()
    return _planned(event, plan, member_ids) if plan.strands else Outline(_lines(links))


def _lines(links: QuerySet[Link]) -> list[Line]:
    return [Line.of(link) for link in links]


def _planned(event: Event, plan: Plan, member_ids: Collection[int] | None) -> Outline:
    choosing = set(event.parties.filter(awaited=True).values_list("member", flat=True))

    def is_own(held: Position | Transaction) -> bool:
        return member_ids is None or held.account.pool.agreement.member_id in member_ids

    def account(held: Position | Transaction) -> str:
        agreement = held.account.pool.agreement
        is_open = kind_of(event).asks_account and agreement.member_id in choosing and agreement.is_own
        return "" if is_open and isinstance(held, Position) else held.account.code

    lines = []
    for strand in plan.strands:
        lines += [
            Line("ends", each.pk, account(each), describe(Position.of(each)))
            for each in strand.ending
            if is_own(each)
        ]
        lines += [
            Line("starts", None, account(each), describe(each), reference)
            for each, reference in strand.referenced
            if is_own(each)
        ]
    cash = [each for each in plan.cash if each.money and is_own(each.under)]
    return Outline(lines, _added(Sum(each.purpose, account(each.under), each.money) for each in cash))


def _added(sums: Iterable[Sum]) -> list[Sum]:
    """A portfolio's prices read as one for each account and currency."""
    totals: dict[Sum, Money] = {}
    for each in sums:
        key = replace(each, money=Money.zero(each.money.currency))
        totals[key] = totals.get(key, key.money) + each.money
    return [replace(key, money=total) for key, total in totals.items()]
