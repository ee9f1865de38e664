from collections.abc import Iterator

from django.db.models import F, Q, Sum

from backoffice.verification import check
from clearing.lifecycle.cessation import verification  # noqa: F401 - it registers its own
from clearing.lifecycle.models import Cash, Event, Link
from clearing.trades.models import CashFlow
from rulebook.money import ZERO, Money

Role = Link.Role


@check("Only an open event locks a transaction, and only one that took effect has ended or started any")
def links_follow_their_events() -> Iterator[str]:
    took_effect = Q(event__status=Event.Status.EFFECTIVE)
    wrong = (
        Q(role=Role.HELD) & ~Q(event__status__in=Event.OPEN)
        | Q(role=Role.HELD, transaction__ended_on__isnull=False)
        | Q(role=Role.ENDED) & ~(took_effect & Q(transaction__ended_on=F("event__day")))
        | Q(role=Role.STARTED) & ~(took_effect & Q(transaction__novated_on=F("event__day")))
    )
    for link in Link.objects.filter(wrong).select_related("event"):
        yield f"Transaction {link}, which is {link.event.status}, does not fit the book."


@check("No event has passed without its consents")
def consents_are_whole() -> Iterator[str]:
    passed = [Event.Status.PENDING, Event.Status.ACCEPTED, Event.Status.EFFECTIVE]
    for event in Event.objects.filter(status__in=passed, parties__awaited=True).distinct():
        yield f"{event} is {event.status} and lacks a consent."


@check("The cash that events state is in their transactions' cash flows")
def cash_is_booked() -> Iterator[str]:
    prices = CashFlow.objects.filter(
        kind=CashFlow.Kind.PRICE, transaction__in=Cash.objects.values("transaction")
    )
    booked, stated = (
        {
            row[:2]: row[2]
            for row in rows.values_list("transaction", "currency").annotate(Sum("amount")).order_by()
        }
        for rows in (prices, Cash.objects.all())
    )
    for key, currency in sorted({*booked, *stated}):
        if difference := booked.get((key, currency), ZERO) - stated.get((key, currency), ZERO):
            yield f"Transaction {key} is out by {Money(difference, currency)}."
