"""Calling a committee to a meeting (3.1; Chapter I 7.5.1)."""

from datetime import datetime, timedelta

from django.db import transaction

from backoffice.access.models import User
from backoffice.access.scope import require
from backoffice.audit import trail
from backoffice.notices import mail
from backoffice.rules.in_force import parameters_on
from members.committees import leaving, roster
from members.committees.models import Committee, Meeting, Paper
from members.committees.models.papers import SECRETARY
from members.models import Member
from rulebook.errors import Refused
from rulebook.frankfurt import day_of, spoken
from rulebook.margin import Group

USUAL_PLACE = "Frankfurt am Main and London, linked by video"


@transaction.atomic
def convene_for_default(
    defaulter: Member, group: Group, *, actor: User | None, now: datetime
) -> Meeting | None:
    """Call a group's committee to advise on a terminated member, as early as the notice allows.

    The member loses its seats and its people their places, on every committee (2.8.2). This never refuses:
    it returns None if the group has no committee in office (2.4.4 (6)), and an unfinished meeting on the
    same default if there is one. The caller has checked the actor's right.
    """
    roster.lock_committees()
    leaving.remove_firm(defaulter.pk, "Its membership was terminated.", actor=actor, now=now)
    committee = roster.in_office(group, day_of(now))
    if committee is None:
        return None
    if meeting := committee.meetings.filter(defaulter=defaulter, status__in=Meeting.UNFINISHED).first():
        return meeting
    meeting = Meeting(
        committee=committee,
        purpose=Meeting.Purpose.DEFAULT,
        defaulter=defaulter,
        place=USUAL_PLACE,
        starts_at=earliest_start(now),
    )
    agenda = f"The default of {defaulter.name}: hedging its portfolio of {group.label}, and the auctions."
    return _call(meeting, agenda, actor, now)


@transaction.atomic
def convene(
    committee: Committee,
    *,
    purpose: str,
    agenda: str,
    place: str = USUAL_PLACE,
    starts_at: datetime | None = None,
    defaulter: Member | None = None,
    actor: User,
    now: datetime,
) -> Meeting:
    """The secretary calls a meeting. A `defaulter` need not be terminated yet, and is only left out of it."""
    require(actor, SECRETARY)
    roster.lock_committees()
    if roster.in_office(committee.group, day_of(now)) != committee:
        raise Refused("Only a committee that is in office can meet.")
    if (purpose == Meeting.Purpose.DEFAULT) != (defaulter is not None):
        raise Refused("Name the member for a meeting on a default, and for no other.")
    earliest = earliest_start(now)
    if starts_at and starts_at < earliest:
        raise Refused(f"The notice is too short (3.1.2). The earliest time is {spoken(earliest)}.")
    if starts_at and starts_at > earliest and day_of(starts_at) > committee.last_day:
        raise Refused(f"The committee's term ends on {committee.last_day}.")
    if not roster.serving(committee).exclude(member=defaulter).exists():
        raise Refused("Nobody serves on this committee who could be invited.")
    meeting = Meeting(
        committee=committee,
        purpose=purpose,
        defaulter=defaulter,
        place=place,
        starts_at=starts_at or earliest,
    )
    return _call(meeting, agenda, actor, now)


def earliest_start(now: datetime) -> datetime:
    """On the full minute, since that is how an invitation states it."""
    start = now + timedelta(minutes=parameters_on(day_of(now)).committee_meeting_minutes)
    return (start + timedelta(minutes=1) - timedelta.resolution).replace(second=0, microsecond=0)


def invite(meeting: Meeting) -> None:
    """Invite whoever serves and is not invited yet, in person and without the agenda (3.1.2, 3.1.3)."""
    seats = {seat.member_id: seat for seat in meeting.committee.held_seats}
    people = roster.serving(meeting.committee).exclude(member=meeting.defaulter)
    details = f"{meeting.committee}. It meets at {spoken(meeting.starts_at)}. Place: {meeting.place}."
    for delegate in people.exclude(invitations__meeting=meeting):
        meeting.invitations.create(seat=seats[delegate.member_id], delegate=delegate)
        body = f"{details} Please attend, or say why you cannot. A deputy attends if the member does not."
        mail.post([delegate.user.email], f"Invitation: {meeting}", body, link=meeting.get_absolute_url())
        mail.post([delegate.compliance_email], f"{delegate.user} is invited to a committee meeting", details)


@transaction.atomic
def cancel(meeting: Meeting, *, reason: str, actor: User, now: datetime) -> Meeting:
    require(actor, SECRETARY)
    roster.lock_committees()
    meeting.refresh_from_db()
    if meeting.status != Meeting.Status.CONVENED:
        raise Refused("Only a meeting that has not been opened can be cancelled.")
    meeting.status, meeting.closed_at = Meeting.Status.CANCELLED, now
    meeting.save()
    invited = roster.serving(meeting.committee).filter(invitations__meeting=meeting)
    body = f"The meeting at {spoken(meeting.starts_at)} does not take place."
    mail.post([each.user.email for each in invited], f"Cancelled: {meeting}", body)
    trail.record("meeting.cancelled", meeting, actor=actor, now=now, reason=reason)
    return meeting


def _call(meeting: Meeting, agenda: str, actor: User | None, now: datetime) -> Meeting:
    meeting.convened_at = now
    meeting.save()
    meeting.papers.create(kind=Paper.Kind.AGENDA, text=agenda, author=actor, added_at=now)
    invite(meeting)
    after = {"Purpose": meeting.get_purpose_display(), "Starts": spoken(meeting.starts_at)}
    trail.record("meeting.convened", meeting, actor=actor, now=now, after=after)
    return meeting
