"""Closing a meeting with its minutes (3.4.1)."""

from collections.abc import Iterator
from datetime import datetime
from hashlib import sha256

from django.db import transaction

from backoffice.access.models import User
from backoffice.access.scope import require
from backoffice.audit import trail
from members.committees import roster, sitting
from members.committees.models import Delegate, Invitation, Meeting, Minutes, Motion
from members.committees.models.papers import SECRETARY
from rulebook.errors import Refused
from rulebook.frankfurt import spoken


@transaction.atomic
def sign(meeting: Meeting, *, deliberations: str, actor: User, now: datetime) -> Minutes:
    """The minutes are the meeting's whole record, with the secretary's account of its substance."""
    require(actor, SECRETARY)
    sitting.lock_in(meeting, Meeting.Status.OPEN)
    if undecided := meeting.motions.filter(status__in=Motion.UNDECIDED).first():
        raise Refused(f"{undecided} is still {undecided.status}. Close the vote first.")

    sections = {
        f"Minutes of committee meeting {meeting.pk}": _heading(meeting),
        "Attendance": _attendance(meeting),
        "Record": _record(meeting),
        "Deliberations": [deliberations],
        "Votes": list(_votes(meeting)) or ["None was taken."],
        "Signed and closed": [f"By {actor} as secretary, at {spoken(now)}."],
    }
    text = "\n".join(f"{title}\n" + "".join(map(_indented, lines)) for title, lines in sections.items())
    digest = sha256(text.encode()).hexdigest()
    meeting.status, meeting.closed_at = Meeting.Status.CLOSED, now
    meeting.save()
    trail.record("meeting.closed", meeting, actor=actor, now=now, after={"SHA-256 of the minutes": digest})
    return Minutes.objects.create(meeting=meeting, text=text, digest=digest, signed_by=actor, signed_at=now)


def _indented(entry: str) -> str:
    """Further lines hang deeper, so that nobody's words can pass for a heading or for another's entry."""
    return "- " + "\n    ".join(entry.splitlines()) + "\n"


def _heading(meeting: Meeting) -> Iterator[str]:
    yield str(meeting.committee)
    yield meeting.get_purpose_display() + (f": {meeting.defaulter.name}" if meeting.defaulter else "")
    yield f"Place: {meeting.place}"
    yield f"Convened at {spoken(meeting.convened_at)}"
    yield f"Opened at {spoken(meeting.opened_at or meeting.starts_at)}"
    yield f"In the chair: {roster.presiding(meeting) or 'nobody'}"
    yield f"Quorum: {sitting.quorum(meeting)}"


def _attendance(meeting: Meeting) -> Iterator[str]:
    taken = set(meeting.invitations.filter(answer=Invitation.Answer.PRESENT).values_list("seat", flat=True))
    for each in meeting.invitations.select_related("delegate__user", "delegate__member"):
        silence = (
            "not needed" if each.seat_id in taken and each.delegate.role == Delegate.Role.DEPUTY else "absent"
        )
        answer = silence if each.answer == Invitation.Answer.AWAITED else each.answer
        yield f"{each.delegate}, {each.delegate.get_role_display().lower()}: {answer}"


def _record(meeting: Meeting) -> Iterator[str]:
    for paper in meeting.papers.select_related("author__member"):
        file = f" [{paper.file_name}, SHA-256 {sha256(paper.content).hexdigest()}]" if paper.file_name else ""
        yield f"{paper.get_kind_display()}, from {_name(paper.author)}: {paper.text}{file}"


def _votes(meeting: Meeting) -> Iterator[str]:
    for motion in meeting.motions.select_related("mover__member"):
        outcome = f"{motion.get_status_display()}: {motion.result}"
        votes = map(str, motion.votes.select_related("voter__user", "voter__member"))
        yield "\n".join([f"{motion}, from {_name(motion.mover)}: {motion.text}", outcome, *votes])


def _name(user: User | None) -> str:
    return f"{user} ({user.member or 'secretary'})" if user else "the house"
