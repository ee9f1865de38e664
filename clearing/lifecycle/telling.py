"""What each party is told of an event's state."""

from collections.abc import Iterable
from datetime import datetime

from backoffice.notices.notifying import notify
from clearing.lifecycle.models import Event, Party
from members.models.accounts import with_its_agent
from rulebook.frankfurt import spoken

Status = Event.Status


def next_step(event: Event, is_awaited: bool, objections: Iterable[str]) -> str:
    due = spoken(event.expires_at) if event.expires_at else ""
    match event.status:
        case Status.PROPOSED if is_awaited:
            general = f"Consent or refuse by {due}."
        case Status.PROPOSED:
            general = f"Nothing changes unless every consent is in by {due}."
        case Status.PENDING:
            general = f"All have consented. It lapses unless margin is covered by the end of {event.day}."
        case Status.ACCEPTED:
            general = f"It has passed its checks, and takes effect on {event.day}."
        case Status.EFFECTIVE:
            general = f"It took effect on {event.day}."
        case _:
            general = f"Nothing has changed. {event.note}"
    return " ".join([general, *filter(None, objections)])


def tell(event: Event, now: datetime) -> None:
    for party in event.parties.all():
        state = "awaits your consent" if party.awaited and event.is_open else _STATES[Status(event.status)]
        tell_party(party, f"{event} {state}", next_step(event, party.awaited, [party.objection]), now)


def tell_party(party: Party, subject: str, body: str, now: datetime) -> None:
    for member_id in with_its_agent(party.member_id):
        notify(member_id, subject, body, link=party.event.get_absolute_url(), now=now)


_STATES = {
    Status.PROPOSED: "is proposed",
    Status.PENDING: "is pending for margin",
    Status.ACCEPTED: "is accepted",
    Status.EFFECTIVE: "has taken effect",
    Status.REFUSED: "was refused",
    Status.CANCELLED: "was cancelled",
    Status.LAPSED: "has lapsed",
}
