"""A meeting from the first arrival to its opening, and what is said at it (3.2, 3.4.2, 3.5)."""

from datetime import datetime

from django.core.exceptions import PermissionDenied
from django.db import transaction

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import require
from backoffice.audit import trail
from backoffice.files.limits import MEGABYTE
from backoffice.pages.uploads import Upload
from backoffice.rules.in_force import parameters_on
from members.committees import roster
from members.committees.models import Delegate, Invitation, Meeting, Paper
from members.committees.models.papers import SECRETARY
from rulebook import committees as rules
from rulebook.errors import Refused
from rulebook.frankfurt import day_of, spoken

Answer, Kind, Status = Invitation.Answer, Paper.Kind, Meeting.Status

SECRETARY_OR_DELEGATE = (SECRETARY, Right.ACT_FOR_FIRM)
MAXIMUM_PAPER_BYTES = 10 * MEGABYTE
LONGEST_MINUTES = 20_000


def quorum(meeting: Meeting) -> int:
    """Of the firms that hold a seat, the defaulter aside."""
    firms = meeting.committee.held_seats.exclude(member=meeting.defaulter).count()
    return rules.quorum(firms, parameters_on(day_of(meeting.convened_at)).committee_quorum)


@transaction.atomic
def attend(meeting: Meeting, *, actor: User, now: datetime) -> Meeting:
    """A seat is taken by its member or by the deputy. Until the opening, the member displaces the deputy."""
    invitation = _unanswered(meeting, actor)
    taken = meeting.invitations.filter(Invitation.VALID, seat=invitation.seat_id, answer=Answer.PRESENT)
    if other := taken.first():
        if meeting.opened_at or invitation.delegate.role != Delegate.Role.MEMBER:
            raise Refused(f"{other.delegate.user} attends for your firm.")
        taken.update(answer=Answer.AWAITED, answered_at=None)
    return _answer(invitation, Answer.PRESENT, "", now)


@transaction.atomic
def excuse(meeting: Meeting, *, reason: str, actor: User, now: datetime) -> Meeting:
    return _answer(_unanswered(meeting, actor), Answer.EXCUSED, reason, now)


@transaction.atomic
def open_meeting(meeting: Meeting, *, actor: User, now: datetime) -> Meeting:
    """Whoever is in the chair opens it (3.1.3). The secretary does if nobody is."""
    require(actor, SECRETARY_OR_DELEGATE)
    lock_in(meeting, Status.CONVENED)
    chair = roster.presiding(meeting)
    if not (actor == chair.user if chair else actor.may(SECRETARY)):
        raise Refused(f"{chair.user if chair else 'The secretary'} opens this meeting.")
    if now < meeting.starts_at:
        raise Refused(f"The meeting is called for {spoken(meeting.starts_at)}.")
    check_quorum(meeting)
    meeting.status, meeting.opened_at = Status.OPEN, now
    meeting.save()
    trail.record("meeting.opened", meeting, actor=actor, now=now)
    return meeting


def kinds_for(user: User, meeting: Meeting) -> list[Paper.Kind]:
    """What this user may add to the record now."""
    if user.may(SECRETARY) and meeting.status in Meeting.UNFINISHED:
        return [Kind.BRIEFING, Kind.AGENDA, Kind.GUEST, *([Kind.REMARK] if meeting.opened_at else [])]
    if meeting.status != Status.OPEN or user not in [each.user for each in roster.present(meeting)]:
        return []
    chair = roster.presiding(meeting)
    return [Kind.REMARK, *([Kind.STATEMENT] if chair and chair.user == user else [])]


@transaction.atomic
def add_paper(
    meeting: Meeting, *, kind: str, text: str, file: Upload | None = None, actor: User, now: datetime
) -> Paper:
    require(actor, SECRETARY_OR_DELEGATE)
    lock_in(meeting, *Meeting.UNFINISHED)
    if kind not in kinds_for(actor, meeting):
        raise Refused(
            "The secretary adds the agenda, briefings and guests. Once the meeting is open, "
            "those present add remarks, and the chair the committee's statements."
        )
    if file and len(file.content) > MAXIMUM_PAPER_BYTES:
        raise Refused(f"A paper must not be larger than {MAXIMUM_PAPER_BYTES // MEGABYTE} MB.")
    attached = {"file_name": file.name, "content": file.content} if file else {}
    return meeting.papers.create(kind=kind, text=text, author=actor, added_at=now, **attached)


def lock_in(meeting: Meeting, *statuses: str) -> None:
    roster.lock_committees()
    meeting.refresh_from_db()
    if meeting.status not in statuses:
        state = (
            meeting.get_status_display().lower() if meeting.opened_at or meeting.closed_at else "not open yet"
        )
        raise Refused(f"The meeting is {state}.")


def check_quorum(meeting: Meeting) -> None:
    attending, needed = len(roster.present(meeting)), quorum(meeting)
    if attending < needed:
        raise Refused(f"There is no quorum: it takes {needed}, with {attending} present.")


def _unanswered(meeting: Meeting, actor: User) -> Invitation:
    require(actor, Right.ACT_FOR_FIRM)
    lock_in(meeting, *Meeting.UNFINISHED)
    invitation = Invitation.held_by(actor).filter(meeting=meeting).first()
    if invitation is None:
        raise PermissionDenied("You are not invited to this meeting.")
    if invitation.answer == Answer.PRESENT and meeting.opened_at:
        raise Refused("You are present, and stay until the secretary closes the meeting (3.2.4).")
    if invitation.answer == Answer.PRESENT:
        invitation.answer = Answer.AWAITED
        invitation.save()
    return invitation


def _answer(invitation: Invitation, answer: str, reason: str, now: datetime) -> Meeting:
    invitation.answer, invitation.excuse, invitation.answered_at = answer, reason, now
    invitation.save()
    trail.record(
        f"meeting.{answer}", invitation.meeting, actor=invitation.delegate.user, now=now, reason=reason
    )
    return invitation.meeting
