"""How people come to serve: on a committee (2.6), or as market advisors (7)."""

from datetime import datetime

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.urls import reverse

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import require
from backoffice.audit import trail
from members.committees import convening, leaving, roster, selection
from members.committees.models import AdvisorCall, Delegate, Meeting
from members.committees.models.papers import SECRETARY
from rulebook.committees import CRITERIA
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.margin import Group

Role, Status = Delegate.Role, Delegate.Status


@transaction.atomic
def call_for_advisors(group: str, *, actor: User, now: datetime) -> AdvisorCall:
    require(actor, SECRETARY)
    call, is_new = AdvisorCall.objects.get_or_create(group=group, defaults={"made_at": now})
    if not is_new:
        raise Refused("Market advisors can be nominated for this group already.")
    for member in roster.licensees(group, day_of(now)):
        body = "If you have cleared in this group lately, you may nominate one or more at any time (7.2)."
        roster.tell(
            member.pk,
            f"Market advisors for {Group(group).label}",
            body,
            link=reverse("committees:people"),
            now=now,
        )
    trail.record("advisors.called-for", call, actor=actor, now=now)
    return call


@transaction.atomic
def nominate(
    *, user: User, group: str, role: str, meets_criteria: bool, actor: User, now: datetime, **details: str
) -> Delegate:
    """A firm's administrator puts forward one of its users. `details` are the delegate's other fields."""
    require(actor, Right.MANAGE_FIRM_ACCESS)
    nominee = Delegate(user=user, group=group, role=role, **details)
    if not (actor.member and nominee.user.member == actor.member and nominee.user.is_active):
        raise Refused("Nominate one of your firm's active users.")
    if not nominee.user.email:
        raise Refused(f"{nominee.user} has no mail address, to which invitations could go.")
    if not meets_criteria:
        raise Refused("Confirm that the nominee meets the criteria.")
    roster.lock_committees()
    nominee.member, nominee.nominated_at = actor.member, now
    if nominee.is_advisor:
        _check_advisor(nominee, now)
    else:
        _check_for_seat(nominee, now)
        # Whoever nominates has accepted the seat.
        roster.seats_of(nominee, day_of(now)).update(confirm_by=None, exemption="")
    nominee.save()
    trail.record(
        "delegate.nominated", nominee, actor=actor, now=now, after={"As": nominee.get_role_display()}
    )
    return nominee


def accept(nominee: Delegate, *, actor: User, now: datetime) -> None:
    """Called under the lock of the four-eyes action."""
    note = "The appointment begins when they sign the undertaking." if nominee.is_advisor else ""
    leaving.move(nominee, Status.ACCEPTED, note, actor=actor, now=now)
    if nominee.role == Role.MEMBER:
        roster.seats_of(nominee, day_of(now)).update(rejections=0)
    hand_over(now)


@transaction.atomic
def reject(
    nominee: Delegate, *, criterion: str = "", reason: str = "", actor: User, now: datetime
) -> Delegate:
    """A firm whose second nominee in a row is rejected loses its seat (2.6.3). Advisors get no reasons."""
    require(actor, SECRETARY)
    leaving.lock_in(nominee, Status.NOMINATED)
    if nominee.is_advisor:
        return leaving.move(nominee, Status.REJECTED, reason, actor=actor, now=now)
    if not (criterion in CRITERIA and reason):
        raise Refused("Name the criterion that the nominee does not meet, and say why (2.6.3 (3)).")

    due = leaving.renomination_day(day_of(now))
    note = f"Criterion ({criterion}) is not met: {reason} Someone else is to be nominated by {due}."
    leaving.move(nominee, Status.REJECTED, note, actor=actor, now=now)
    for seat in roster.seats_of(nominee, day_of(now)):
        seat.nominate_by = due
        seat.rejections += nominee.role == Role.MEMBER
        seat.save()
        if seat.rejections > 1:
            leaving.end_seat(seat, "A second nominee was rejected.", actor=actor, now=now)
    return nominee


@transaction.atomic
def sign_undertaking(advisor: Delegate, *, actor: User, now: datetime) -> Delegate:
    """An advisor's appointment begins with it (7.3.5)."""
    require(actor, Right.ACT_FOR_FIRM)
    if actor != advisor.user or not advisor.is_advisor:
        raise PermissionDenied("Only a market advisor signs an undertaking, and only their own.")
    leaving.lock_in(advisor, Status.ACCEPTED)
    return leaving.move(advisor, Status.SERVING, actor=actor, now=now)


@transaction.atomic
def change_contact(
    delegate: Delegate, *, phone: str, compliance_email: str = "", actor: User, now: datetime
) -> Delegate:
    """By the delegate or the firm's administrator (3.1.2, 5.2.2)."""
    require(actor, Right.ACT_FOR_FIRM if actor == delegate.user else Right.MANAGE_FIRM_ACCESS)
    if actor.member_id != delegate.member_id:
        raise PermissionDenied("Only the firm that nominated someone can change their details.")
    leaving.lock_in(delegate, *Delegate.CURRENT)
    before = {"Phone": delegate.phone, "Compliance officer": delegate.compliance_email}
    delegate.phone, delegate.compliance_email = phone, compliance_email
    delegate.save()
    after = {"Phone": phone, "Compliance officer": compliance_email}
    trail.record("delegate.changed", delegate, actor=actor, now=now, before=before, after=after)
    return delegate


@transaction.atomic
def reinstate(delegate: Delegate, *, reason: str, actor: User, now: datetime) -> Delegate:
    require(actor, SECRETARY)
    leaving.lock_in(delegate, Status.SUSPENDED)
    _serve(delegate, reason, actor, now)
    return delegate


def hand_over(now: datetime) -> None:
    """Let each accepted nominee take the place, if it is empty or its holder's notice has run."""
    for successor in Delegate.objects.filter(status=Status.ACCEPTED).exclude(role=Role.ADVISOR):
        colleagues = Delegate.objects.filter(
            member=successor.member_id, group=successor.group, status__in=Delegate.APPOINTED
        )
        if holder := colleagues.filter(role=successor.role).first():
            if holder.leaves_on is None or holder.leaves_on > day_of(now):
                continue
            leaving.end(holder, holder.note, actor=None, now=now)
        if as_deputy := colleagues.filter(role=Role.DEPUTY, user=successor.user_id).first():
            leaving.end(as_deputy, "Has become the committee member.", actor=None, now=now)
        _serve(successor, "", None, now)


def _serve(delegate: Delegate, note: str, actor: User | None, now: datetime) -> None:
    leaving.move(delegate, Status.SERVING, note, actor=actor, now=now)
    for meeting in Meeting.objects.filter(committee__group=delegate.group, status__in=Meeting.UNFINISHED):
        convening.invite(meeting)


def _check_for_seat(nominee: Delegate, now: datetime) -> None:
    if not roster.seats_of(nominee, day_of(now)).exists():
        raise Refused(f"{nominee.member} has no seat on the committee for {Group(nominee.group).label}.")
    colleagues = Delegate.objects.filter(
        member=nominee.member, group=nominee.group, status__in=Delegate.CURRENT
    )
    if holder := colleagues.filter(role=nominee.role, leaves_on=None).first():
        raise Refused(f"{holder.user} has this place. They must resign or be recalled first.")
    for other in colleagues.filter(user=nominee.user).exclude(role=Role.ADVISOR):
        promoted = (other.role, other.status, nominee.role) == (Role.DEPUTY, Status.SERVING, Role.MEMBER)
        if not promoted:
            raise Refused(f"{nominee.user} is on this committee already. Nominate someone else.")


def _check_advisor(nominee: Delegate, now: datetime) -> None:
    label = Group(nominee.group).label
    if not AdvisorCall.objects.filter(group=nominee.group).exists():
        raise Refused(f"The house has not called for market advisors for {label}.")
    if nominee.member not in selection.eligible(nominee.group, until=now, today=day_of(now)):
        raise Refused(f"{nominee.member} needs the licence for {label}, and a recent trade in them (1.3).")
    advisors = Delegate.objects.filter(role=Role.ADVISOR, group=nominee.group, status__in=Delegate.CURRENT)
    if advisors.filter(user=nominee.user).exists():
        raise Refused(f"{nominee.user} has been nominated already.")
