"""How people and firms leave a committee (2.8, 7.4)."""

from datetime import date, datetime, timedelta

from django.core.exceptions import PermissionDenied
from django.db import transaction

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import require
from backoffice.audit import trail
from backoffice.rules.in_force import calendars, parameters_on
from members.committees import roster
from members.committees.models import Delegate, Office, Seat
from members.committees.models.papers import SECRETARY
from rulebook.errors import Refused
from rulebook.frankfurt import day_of

Status = Delegate.Status


@transaction.atomic
def resign(delegate: Delegate, *, reason: str, actor: User, now: datetime) -> Delegate:
    """It takes the notice, and a successor (2.8.1). An advisor or a mere nominee leaves at once (7.4.1)."""
    require(actor, Right.ACT_FOR_FIRM)
    if actor != delegate.user:
        raise PermissionDenied("Nobody can resign for someone else.")
    notice = timedelta(days=parameters_on(day_of(now)).committee_resignation_days)
    return _step_down(delegate, day_of(now) + notice, f"Resigned: {reason}", actor, now)


@transaction.atomic
def recall(delegate: Delegate, *, reason: str, has_left: bool, actor: User, now: datetime) -> Delegate:
    """The firm takes its delegate off once there is a successor (2.8.5), or at once if they have left it."""
    require(actor, Right.MANAGE_FIRM_ACCESS)
    if actor.member_id != delegate.member_id:
        raise PermissionDenied("Only the firm that nominated someone can recall them.")
    if not has_left:
        return _step_down(delegate, day_of(now), f"Recalled by the firm: {reason}", actor, now)
    lock_in(delegate, *Delegate.CURRENT)
    return end(delegate, f"No longer employed: {reason}", actor=actor, now=now)


@transaction.atomic
def suspend(delegate: Delegate, *, reason: str, actor: User, now: datetime) -> Delegate:
    """From this moment they see no paper and have no vote (2.8.6)."""
    require(actor, SECRETARY)
    lock_in(delegate, Status.SERVING)
    return move(delegate, Status.SUSPENDED, reason, actor=actor, now=now)


def remove_firm(member_id: int, reason: str, *, actor: User | None, now: datetime) -> None:
    for seat in roster.current_seats(day_of(now)).filter(member=member_id):
        end_seat(seat, reason, actor=actor, now=now)
    for delegate in Delegate.objects.filter(member=member_id, status__in=Delegate.CURRENT):
        end(delegate, reason, actor=actor, now=now)


def end_seat(seat: Seat, reason: str, *, actor: User | None, now: datetime) -> None:
    """The firm's people go with it, unless it has a seat in another term."""
    seat.ended_on, seat.end_reason = day_of(now), reason
    seat.save()
    committee = seat.committee
    trail.record(
        "seat.ended", committee, actor=actor, now=now, reason=reason, before={"Seat": seat.member.code}
    )
    roster.tell(
        seat.member_id, f"Your seat has ended: {committee}", reason, link=seat.get_absolute_url(), now=now
    )
    people = Delegate.objects.filter(
        member=seat.member_id, group=committee.group, status__in=Delegate.CURRENT
    )
    for delegate in people.exclude(role=Delegate.Role.ADVISOR):
        if not roster.seats_of(delegate, day_of(now)).exists():
            end(delegate, reason, actor=actor, now=now)


def end(delegate: Delegate, reason: str, *, actor: User | None, now: datetime) -> Delegate:
    """Any office that they held falls vacant, and their firm has a few days to name someone else."""
    today = day_of(now)
    delegate.leaves_on, delegate.awaits_successor = today, False
    move(delegate, Status.ENDED, reason, actor=actor, now=now)
    for office in Office.values:
        roster.current_committees(today).filter(**{office: delegate}).update(**{office: None})
    if not delegate.is_advisor:
        due = renomination_day(today)
        roster.seats_of(delegate, today).filter(nominate_by__lt=due).update(nominate_by=due)
    return delegate


def renomination_day(today: date) -> date:
    return calendars().house.shift(today, parameters_on(today).committee_renomination_days)


def lock_in(delegate: Delegate, *statuses: str) -> None:
    roster.lock_committees()
    delegate.refresh_from_db()
    if delegate.status not in statuses:
        raise Refused(f"This cannot be done now: the status of {delegate} is “{delegate.status}”.")


def move(delegate: Delegate, status: str, note: str = "", *, actor: User | None, now: datetime) -> Delegate:
    """Give the delegate a new status, and tell the firm."""
    before = {"Status": delegate.status}
    delegate.status, delegate.note = status, note
    delegate.save()
    after = {"Status": status}
    trail.record(
        f"delegate.{status}", delegate, actor=actor, now=now, reason=note, before=before, after=after
    )
    subject = f"{delegate.get_role_display()} {delegate.user}: {status}"
    body = f"Liquidation group: {delegate.get_group_display()}. {note}".strip()
    roster.tell(delegate.member_id, subject, body, link=delegate.get_absolute_url(), now=now)
    return delegate


def give_notice(
    delegate: Delegate, day: date, reason: str, *, awaits_successor: bool, actor: User, now: datetime
) -> Delegate:
    delegate.leaves_on, delegate.awaits_successor, delegate.note = day, awaits_successor, reason
    delegate.save()
    trail.record("delegate.leaving", delegate, actor=actor, now=now, reason=reason, after={"Leaves on": day})
    when = f"{day} or, if that is later, when a successor is accepted" if awaits_successor else day
    body = f"{delegate.user} leaves on {when}. Please nominate a successor. {reason}"
    subject = f"{delegate.get_role_display()} {delegate.user} is leaving"
    roster.tell(delegate.member_id, subject, body, link=delegate.get_absolute_url(), now=now)
    return delegate


def _step_down(delegate: Delegate, day: date, reason: str, actor: User, now: datetime) -> Delegate:
    lock_in(delegate, *Delegate.CURRENT)
    if delegate.is_advisor or delegate.status in Delegate.WAITING:
        return end(delegate, reason, actor=actor, now=now)
    if delegate.leaves_on:
        raise Refused(f"Notice has been given already, for {delegate.leaves_on}.")
    return give_notice(delegate, day, reason, awaits_successor=True, actor=actor, now=now)
