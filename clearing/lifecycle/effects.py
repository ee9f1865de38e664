"""Booking an event's plan, with its lineage and the purposes of its cash."""

from datetime import datetime

from backoffice.access.models import User
from backoffice.rules.in_force import calendars
from clearing.lifecycle.holding import check_free, close, write_links
from clearing.lifecycle.kinds import Plan
from clearing.lifecycle.models import Cash, Event, Link
from clearing.novation.changes import book_change
from clearing.trades.closes import Closes
from clearing.trades.models import Transaction
from rulebook.frankfurt import day_of


def book(event: Event, plan: Plan, *, actor: User | None, now: datetime) -> Event:
    """The caller has the `lock` of every member in the plan."""
    change, strands = plan.change, list(enumerate(plan.strands))
    event.links.filter(role=Link.Role.HELD).update(role=Link.Role.RELEASED)
    check_free([each.pk for each in change.ending])
    stored = dict(zip(map(id, change.starting), book_change(change, now), strict=True))
    write_links(event, Link.Role.ENDED, [(each.pk, n, "") for n, strand in strands for each in strand.ending])
    started = [
        (stored[id(each)].pk, n, reference) for n, strand in strands for each, reference in strand.referenced
    ]
    write_links(event, Link.Role.STARTED, started)
    closes = Closes(now, calendars())
    Cash.objects.bulk_create(
        Cash(
            event=event,
            transaction=each.under if isinstance(each.under, Transaction) else stored[id(each.under)],
            purpose=each.purpose,
            currency=each.money.currency,
            amount=each.money.rounded().amount,
            settles_on=closes.next_settlement(each.under.segment),
        )
        for each in plan.cash
        if each.money
    )
    event.day = day_of(now)
    return close(event, Event.Status.EFFECTIVE, actor=actor, now=now)
