"""Motions and votes (3.3). The audit trail, which all staff read, holds nothing of them."""

from datetime import datetime

from django.db import transaction

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import require
from members.committees import roster, sitting
from members.committees.models import Delegate, Meeting, Motion, Vote
from members.committees.models.papers import SECRETARY
from rulebook.committees import Tally
from rulebook.errors import Refused

Choice, Status = Vote.Choice, Motion.Status


@transaction.atomic
def move(meeting: Meeting, *, text: str, actor: User, now: datetime) -> Motion:
    """Anyone present puts a question, and so does the secretary."""
    require(actor, sitting.SECRETARY_OR_DELEGATE)
    sitting.lock_in(meeting, Meeting.Status.OPEN)
    if not actor.may(SECRETARY):
        _as_present(meeting, actor)
    sitting.check_quorum(meeting)
    return meeting.motions.create(text=text, mover=actor, moved_at=now)


@transaction.atomic
def vote(motion: Motion, *, choice: str, actor: User, now: datetime) -> Motion:
    """The votes are counted when everyone present has voted. On a tied motion this is the casting vote."""
    require(actor, Right.ACT_FOR_FIRM)
    meeting = _lock_undecided(motion)
    voter = _as_present(meeting, actor)
    sitting.check_quorum(meeting)
    if motion.status == Status.TIED:
        return _cast(motion, voter, choice, now)
    if motion.votes.filter(voter=voter).exists():
        raise Refused("You have voted on this motion.")
    motion.votes.create(voter=voter, choice=choice, cast_at=now)
    attending = roster.present(meeting)
    if motion.votes.filter(voter__in=attending).count() == len(attending):
        _count(motion, now)
    return motion


@transaction.atomic
def close_vote(motion: Motion, *, actor: User, now: datetime) -> Motion:
    """The chair or the secretary ends it. Whoever has not voted abstains, and an unbroken tie is lost."""
    require(actor, sitting.SECRETARY_OR_DELEGATE)
    meeting = _lock_undecided(motion)
    chair = roster.presiding(meeting)
    if not (actor.may(SECRETARY) or (chair and chair.user == actor)):
        raise Refused("The chair or the secretary closes a vote.")
    if len(roster.present(meeting)) < sitting.quorum(meeting):
        return _settle(motion, Status.LOST, "There was no quorum.", now)
    if motion.status == Status.OPEN:
        return _count(motion, now)
    if chair and chair.user != actor:
        raise Refused(f"{chair.user} has the casting vote.")
    return _settle(motion, Status.LOST, f"{motion.result} No casting vote was given.", now)


def _count(motion: Motion, now: datetime) -> Motion:
    tally = _tally(motion)
    abstaining = tally.present - tally.in_favour - tally.against
    result = f"{tally.in_favour} for, {tally.against} against, {abstaining} abstaining."
    if not tally.needs_casting_vote:
        return _settle(motion, Status.CARRIED if tally.carried else Status.LOST, result, now)
    if roster.presiding(motion.meeting) is None:
        return _settle(motion, Status.LOST, f"{result} Nobody was in the chair to break the tie.", now)
    return _settle(motion, Status.TIED, result, None)


def _cast(motion: Motion, voter: Delegate, choice: str, now: datetime) -> Motion:
    if voter != roster.presiding(motion.meeting):
        raise Refused("The vote is tied, and only the chair has a casting vote.")
    if choice == Choice.ABSTAIN:
        raise Refused("A casting vote is for or against.")
    motion.votes.create(voter=voter, choice=choice, casting=True, cast_at=now)
    status = Status.CARRIED if choice == Choice.FOR else Status.LOST
    return _settle(motion, status, f"{motion.result} The chair's casting vote was {choice}.", now)


def _tally(motion: Motion) -> Tally:
    """The vote of someone who has since been suspended or removed does not count."""
    attending = roster.present(motion.meeting)
    choices = list(motion.votes.filter(voter__in=attending).values_list("choice", flat=True))
    return Tally(len(attending), choices.count(Choice.FOR), choices.count(Choice.AGAINST))


def _settle(motion: Motion, status: str, result: str, decided_at: datetime | None) -> Motion:
    motion.status, motion.result, motion.decided_at = status, result, decided_at
    motion.save()
    return motion


def _lock_undecided(motion: Motion) -> Meeting:
    sitting.lock_in(motion.meeting, Meeting.Status.OPEN)
    motion.refresh_from_db()
    if motion.decided_at:
        raise Refused(f"This motion has been {motion.status}.")
    return motion.meeting


def _as_present(meeting: Meeting, user: User) -> Delegate:
    delegate = next((each for each in roster.present(meeting) if each.user == user), None)
    if delegate is None:
        raise Refused("Only those who attend the meeting take part in it.")
    return delegate
