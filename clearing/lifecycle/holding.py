"""Locking events and their transactions, and letting them go."""

from collections.abc import Callable, Collection, Iterable
from datetime import date, datetime

from django.db.models import QuerySet

from backoffice.access.models import User
from backoffice.audit import trail
from backoffice.db.bulk import copy_rows
from backoffice.rules.in_force import calendars
from backoffice.timetable.schedule import is_done
from clearing.lifecycle.kinds import kind_of
from clearing.lifecycle.models import Event, Link
from clearing.lifecycle.telling import tell, tell_party
from clearing.payments.locks import lock_cash
from clearing.trades.models import Transaction
from members.models import MarginPool
from members.pools import lock_pools
from rulebook.errors import Refused
from rulebook.frankfurt import day_of

TRANSACTIONS = Transaction.objects.select_related(
    "account__pool__agreement__member", "contract", "trade"
).defer("contract__stored_rungs", "trade__record")
DAILY_SUMMARIES = "daily-summaries"
TAKEN = [Link.Role.HELD, Link.Role.ENDED]

# Apps further up add checks here that may refuse to have the house itself change these transactions.
GUARDS: list[Callable[[Collection[int]], None]] = []


def lock(member_ids: Iterable[int] | None) -> list[MarginPool]:
    """Whatever changes an event starts here, so events take turns."""
    lock_cash()
    return lock_pools(member_ids)


def locked(event: Event) -> Event:
    """The event as it is now. Refuses one that is closed."""
    lock(event.parties.values_list("member", flat=True))
    event = Event.objects.get(pk=event.pk)
    if not event.is_open:
        raise Refused(f"{event} is already {event.status}.")
    return event


def held_by(event: Event) -> QuerySet[Transaction]:
    return TRANSACTIONS.filter(links__event=event, links__role=Link.Role.HELD)


def free(transactions: QuerySet[Transaction]) -> QuerySet[Transaction]:
    """Those that no event holds or has ended."""
    return transactions.exclude(pk__in=Link.objects.filter(role__in=TAKEN).values("transaction"))


def check_free(transaction_ids: Collection[int]) -> None:
    """An event that is in the way may be another member's, so it is not named."""
    if link := Link.objects.filter(transaction__in=transaction_ids, role__in=TAKEN).first():
        state = "has ended" if link.role == Link.Role.ENDED else "is locked by another event"
        raise Refused(f"Transaction {link.transaction_id} {state}.")


def hold(event: Event, transaction_ids: Collection[int]) -> None:
    """Keep every other event off these transactions. The caller has the `lock` of their members."""
    check_free(transaction_ids)
    write_links(event, Link.Role.HELD, [(each, 0, "") for each in sorted(set(transaction_ids))])


def release(event: Event, transaction_ids: Collection[int]) -> None:
    """Let go of some that an open event holds."""
    event.links.filter(role=Link.Role.HELD, transaction__in=transaction_ids).update(role=Link.Role.RELEASED)


def write_links(event: Event, role: Link.Role, links: Iterable[tuple[int, int, str]]) -> None:
    """Each is a transaction's id, its strand and its reference."""
    rows = [(event.pk, role.value, *each) for each in links]
    copy_rows(Link, ["event_id", "role", "transaction_id", "strand", "reference"], rows)


def close(event: Event, status: Event.Status, note: str = "", *, actor: User | None, now: datetime) -> Event:
    """End an event that the caller has `locked`, free what it still holds, and tell its parties."""
    event.links.filter(role=Link.Role.HELD).update(role=Link.Role.RELEASED)
    event.status, event.note, event.closed_at = status, note, now
    event.reported_on = next_day_of(DAILY_SUMMARIES, now)
    event.save()
    trail.record(f"event.{status}", event, actor=actor, now=now, reason=note)
    if kind_of(event).notifies:
        tell(event, now)
    return event


def call_off(events: QuerySet[Event], note: str, *, actor: User | None, now: datetime) -> None:
    """The house's way to free transactions, as in a default. Events that are closed are passed over."""
    lock(None)
    for event in Event.objects.filter(pk__in=events.values("pk"), status__in=Event.OPEN):
        close(event, Event.Status.CANCELLED, note, actor=actor, now=now)


def make_way(
    transactions: Collection[Transaction] | QuerySet[Transaction],
    note: str,
    *,
    actor: User | None,
    now: datetime,
) -> None:
    """Free transactions that the house needs. An event that cannot go on without them is cancelled."""
    lock(None)
    locks = Link.objects.filter(transaction__in=transactions, role=Link.Role.HELD)
    for event in Event.objects.filter(pk__in=locks.values("event")):
        if not kind_of(event).can_spare_transactions(event):
            close(event, Event.Status.CANCELLED, note, actor=actor, now=now)
            continue
        own = locks.filter(event=event)
        for party in event.parties.filter(member__in=own.values("transaction__pool__agreement__member")):
            tell_party(party, f"The house has taken swaps out of {event}", note, now)
        own.update(role=Link.Role.RELEASED)
        trail.record("event.released", event, actor=actor, now=now, reason=note)


def check_not_reserved(transaction_ids: Collection[int]) -> None:
    for guard in GUARDS:
        guard(transaction_ids)


def next_day_of(job: str, now: datetime) -> date:
    """The first business day, from today on, whose run of a job is still to come."""
    today, house = day_of(now), calendars().house
    return today if house.is_open(today) and not is_done(job, today) else house.next(today)
