"""The day's events in each member's Trade Daily Summary Report."""

from collections.abc import Iterator
from datetime import date

from backoffice.explaining.addresses import Explained, why
from backoffice.reports.content import Section
from clearing.lifecycle.models import Event, Link
from clearing.lifecycle.outline import CASH, LINKS, Line
from clearing.novation.reports import in_daily_summary
from members.models import Member


@in_daily_summary
def events(member: Member, day: date) -> Iterator[Section]:
    closed = list(Event.objects.filter(parties__member=member, reported_on=day).defer("terms").order_by("pk"))
    if not closed:
        return
    own = {"event__in": closed, "transaction__pool__agreement__member": member}
    yield Section(
        "Post-trade events",
        ("Event", "Outcome", "At", "Note"),
        [(str(each), each.get_status_display(), each.closed_at, each.note) for each in closed],
    )
    links = LINKS.filter(**own, role__in=[Link.Role.ENDED, Link.Role.STARTED]).order_by(
        "event", "strand", "pk"
    )
    lines = [(str(link.event), Line.of(link)) for link in links.iterator(2000)]
    if lines:
        yield Section(
            "Transactions that events ended and started",
            ("Event", "Change", "Transaction", "Account", "Terms", "Reference"),
            [
                (name, each.role.capitalize(), each.transaction, each.account, each.terms, each.reference)
                for name, each in lines
            ],
        )
    if cash := list(CASH.filter(**own)):
        yield Section(
            "Cash of events",
            ("Event", "Purpose", "Transaction", "Account", "You receive", "Settles on"),
            [
                (
                    str(each.event),
                    each.purpose,
                    each.transaction_id,
                    each.transaction.account.code,
                    Explained(each.money, why(each)),
                    each.settles_on,
                )
                for each in cash
            ],
        )
