"""An event's way from its proposal through the risk check to its effect."""

from collections.abc import Collection, Mapping
from datetime import date, datetime

from django.db import transaction

from backoffice.access.models import User
from backoffice.approvals.four_eyes import deadline
from backoffice.audit import trail
from clearing.lifecycle.effects import book
from clearing.lifecycle.holding import close, held_by, hold, lock, locked, next_day_of
from clearing.lifecycle.kinds import Kind, Moment, Objection, Plan, kind_of
from clearing.lifecycle.models import Event, Party
from clearing.lifecycle.telling import tell
from clearing.margin.pricing import Pricing
from clearing.novation.changes import objections
from clearing.novation.positions import Appraiser
from clearing.trades.models import Transaction
from members.models import Member
from rulebook.errors import Conflict, Refused
from rulebook.frankfurt import day_of

END_OF_DAY_JOB = "post-trade-events"

Status = Event.Status


@transaction.atomic
def propose(
    kind: type[Kind],
    terms: Mapping[str, object],
    *,
    holding: Collection[int] = (),
    consenting: Collection[int] = (),
    informed: Collection[int] = (),
    proposer: Member | None = None,
    day: date | None = None,
    expires_at: datetime | None = None,
    actor: User | None,
    now: datetime,
) -> Event:
    """Open an event that locks the transactions in `holding`. The caller has checked the actor's right.

    Its parties are their members and those in `consenting` and `informed`. A `proposer` thereby consents,
    and without one it is the house's. It takes effect on `day` at the earliest.
    """
    holders = Transaction.objects.filter(pk__in=holding).values_list("pool__agreement__member", flat=True)
    own = {proposer.pk} if proposer else set()
    member_ids = {*holders.order_by().distinct(), *consenting, *informed, *own}
    lock(member_ids)
    event = _open(kind, terms, now, proposer=proposer, day=day, expires_at=expires_at or deadline(now))
    Party.objects.bulk_create(
        Party(event=event, member_id=each, consented_by=actor, consented_at=now)
        if each in own
        else Party(event=event, member_id=each, awaited=each in consenting)
        for each in sorted(member_ids)
    )
    hold(event, holding)
    trail.record("event.proposed", event, actor=actor, now=now)
    event = advance(event, speaking_to=own or None, now=now)
    if event.status == Status.PROPOSED and kind.notifies:
        tell(event, now)
    return event


@transaction.atomic
def carry_out(
    kind: type[Kind],
    plan: Plan,
    terms: Mapping[str, object] | None = None,
    *,
    actor: User | None,
    now: datetime,
) -> Event:
    """Book a plan that the house orders, at once and with no consents, or refuse it and change nothing."""
    change = plan.change
    lock(member_ids := change.member_ids)
    if kind.checks_margin and (reasons := objections(change, now, reducing_passes=True)):
        raise Refused(" ".join(reason.message for reason in reasons))
    event = _open(kind, terms or {}, now)
    Party.objects.bulk_create(Party(event=event, member_id=each) for each in sorted(member_ids))
    return book(event, plan, actor=actor, now=now)


def advance(event: Event, *, speaking_to: Collection[int] | None, now: datetime) -> Event:
    """Go as far as its consents allow. A refusal is worded for those members, or with None for the house."""
    try:
        plan = plan_of(event, now)
    except Objection as objection:
        if speaking_to is None or objection.member_id in speaking_to:
            raise
        raise Refused(Objection.PUBLIC) from None
    if event.awaits_house or event.parties.filter(awaited=True).exists():
        return event
    on_call = kind_of(event).moment is Moment.ON_CALL
    event.day = max(event.day or date.min, day_of(now) if on_call else next_day_of(END_OF_DAY_JOB, now))
    return _decide(event, plan, now, is_due=False)


def take_effect(event: Event, now: datetime) -> Event:
    """Check an event that has all its consents once more, and book it. Its status says how that went."""
    return review(event, now, is_due=True)


@transaction.atomic
def review(event: Event, now: datetime, *, is_due: bool = False) -> Event:
    """Short of margin it is pending. If anything else stands in the way it is refused."""
    event = locked(event)
    if event.status == Status.PROPOSED:
        raise Refused(f"{event} does not have all its consents.")
    try:
        with transaction.atomic():
            return _decide(event, plan_of(event, now), now, is_due=is_due)
    except (Refused, Conflict) as refusal:
        note = str(refusal)
        if isinstance(refusal, Objection):
            event.parties.filter(member=refusal.member_id).update(objection=note)
            note = "A party no longer meets the conditions."
        event.refresh_from_db()
        return close(event, Status.REFUSED, note, actor=None, now=now)


def plan_of(event: Event, now: datetime) -> Plan:
    """Only the house moves the transactions of a member in default (2.7 (3), 1.2.3 (1) (d))."""
    if event.proposer_id and event.parties.filter(member__termination__isnull=False).exists():
        raise Refused("A party's clearing agreement has been terminated.")
    return kind_of(event).plan(event, list(held_by(event)), Appraiser(Pricing.at(now), now))


def _open(kind: type[Kind], terms: Mapping[str, object], now: datetime, **more: object) -> Event:
    return Event.objects.create(
        kind=kind.name, title=kind.title, terms=terms, proposed_at=now, awaits_house=kind.needs_house, **more
    )


def _decide(event: Event, plan: Plan, now: datetime, *, is_due: bool) -> Event:
    kind = kind_of(event)
    reasons = objections(plan.change, now, reducing_passes=True) if kind.checks_margin else []
    for party in event.parties.select_related("member"):
        own = " ".join(each.message for each in reasons if each.member == party.member.code)
        if own != party.objection:
            party.objection = own
            party.save(update_fields=["objection"])
    event.checked_at = now
    if not reasons and (is_due or kind.moment is Moment.AT_ONCE):
        return book(event, plan, actor=None, now=now)
    before, event.status = event.status, Status.PENDING if reasons else Status.ACCEPTED
    event.save()
    if event.status != before:
        trail.record(f"event.{event.status}", event, actor=None, now=now)
        if kind.notifies:
            tell(event, now)
    return event
