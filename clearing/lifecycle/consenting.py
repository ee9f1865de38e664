"""Consenting to an event, refusing it and cancelling it."""

from datetime import datetime

from django.core.exceptions import PermissionDenied
from django.db import transaction

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import require
from backoffice.audit import trail
from clearing.lifecycle import engine
from clearing.lifecycle.holding import close, locked
from clearing.lifecycle.kinds import kind_of
from clearing.lifecycle.models import Event, Party
from clearing.lifecycle.telling import tell_party
from members.models.accounts import acted_for
from rulebook.errors import Refused

Status = Event.Status


def own_parties(event: Event, user: User) -> list[Party]:
    return list(event.parties.filter(acted_for(user)).select_related("member"))


@transaction.atomic
def consent(event: Event, *, account: str = "", actor: User, now: datetime) -> Event:
    """`account` is where the member wants what it receives, if the kind lets it choose."""
    event = _awaiting(event, now)
    awaited = [party for party in _acting(event, actor) if party.awaited]
    if not awaited:
        raise Refused("Your consent is not awaited.")
    if account and not kind_of(event).asks_account:
        raise Refused(f"{event} takes no account.")
    for party in awaited:
        party.awaited, party.consented_by, party.consented_at, party.account = False, actor, now, account
        party.save()
    trail.record("event.consented", event, actor=actor, now=now)
    return engine.advance(event, speaking_to=[party.member_id for party in awaited], now=now)


def consent_for_house(event: Event, *, now: datetime) -> Event:
    """Only a four-eyes action calls this, which also writes the audit entry."""
    event = ripe_for_house(event, now)
    event.awaits_house, event.house_consented_at = False, now
    event.save()
    return engine.advance(event, speaking_to=None, now=now)


def ripe_for_house(event: Event, now: datetime) -> Event:
    event = _awaiting_house(event, now)
    if bar := kind_of(event).bar_to_house_consent(event):
        raise Refused(bar)
    return event


def _awaiting_house(event: Event, now: datetime) -> Event:
    event = _awaiting(event, now)
    if not event.awaits_house:
        raise Refused(f"{event} does not await the house's consent.")
    return event


@transaction.atomic
def refuse(event: Event, *, note: str, actor: User, now: datetime) -> Event:
    """Withhold a consent that is awaited. Every party reads the note."""
    if actor.member_id is None:
        require(actor, Right.OPERATE)
        event, who = _awaiting_house(event, now), "The house"
    else:
        event = _awaiting(event, now)
        party = next((each for each in _acting(event, actor) if each.awaited), None)
        if party is None:
            raise Refused("Your consent is not awaited. Ask to cancel the event instead.")
        who = str(party.member) if kind_of(event).names_parties else "A party"
    return close(event, Status.REFUSED, f"{who} refused: {note}", actor=actor, now=now)


@transaction.atomic
def cancel(event: Event, *, actor: User, now: datetime) -> Event:
    """Ask to cancel. It is done once every member that has consented has asked (1.2.7 (6))."""
    event = locked(event)
    own = _acting(event, actor)
    if bar := bar_to_cancelling(event, own):
        raise Refused(bar)
    bound = event.parties.filter(consented_at__isnull=False, cancelled_at=None)
    bound.filter(pk__in=[party.pk for party in own]).update(cancelled_at=now)
    if not bound.exists():
        return close(event, Status.CANCELLED, "All who had consented cancelled it.", actor=actor, now=now)
    trail.record("event.cancellation-asked", event, actor=actor, now=now)
    for party in bound:
        tell_party(party, f"You are asked to cancel {event}", "It goes ahead unless you cancel it too.", now)
    return event


def bar_to_cancelling(event: Event, own: list[Party]) -> str:
    if not any(party.consented_at for party in own):
        return "Only a member that has consented can cancel."
    if kind_of(event).binds_on_consent:
        return f"Your consent to {event} is binding."
    if event.status == Status.ACCEPTED and kind_of(event).binds_once_accepted:
        return f"{event} has passed the risk check, and can no longer be cancelled."
    if all(party.cancelled_at for party in own if party.consented_at):
        return "You have already asked to cancel it."
    return ""


def _acting(event: Event, actor: User) -> list[Party]:
    require(actor, Right.ACT_FOR_FIRM)
    if parties := own_parties(event, actor):
        return parties
    raise PermissionDenied("Your firm is no party to this event.")


def _awaiting(event: Event, now: datetime) -> Event:
    event = locked(event)
    if event.status != Status.PROPOSED:
        raise Refused(f"{event} has all its consents.")
    if event.expires_at and now >= event.expires_at:
        raise Refused(f"The time to consent to {event} is over.")
    return event
