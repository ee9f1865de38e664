"""What members say to a circular, who may say it, and the house's answers (Chapter I 17.2.6, 17.3)."""

from datetime import date, datetime

from django.core.exceptions import PermissionDenied
from django.db import transaction

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import require
from backoffice.audit import trail
from backoffice.notices.notifying import notify
from backoffice.rules.in_force import calendars, parameters_on
from members.circulars import publishing
from members.circulars.models import Circular, Response, Spokesperson
from rulebook.amendments import after_notice
from rulebook.errors import Refused
from rulebook.frankfurt import day_of

Kind = Response.Kind


@transaction.atomic
def appoint(user: User, *, actor: User, now: datetime) -> Spokesperson:
    _require_administrator_of(user, actor)
    appointment, is_new = Spokesperson.objects.get_or_create(user=user, defaults={"appointed_at": now})
    if is_new:
        trail.record("spokesperson.appointed", user, actor=actor, now=now)
    return appointment


@transaction.atomic
def discharge(appointment: Spokesperson, *, actor: User, now: datetime) -> Spokesperson:
    """What they have said for the firm stands."""
    _require_administrator_of(appointment.user, actor)
    if Spokesperson.objects.filter(pk=appointment.pk).delete()[0]:
        trail.record("spokesperson.discharged", appointment.user, actor=actor, now=now)
    return appointment


def obstacle(circular: Circular, kind: str, user: User, today: date) -> str:
    """Why this user cannot respond in this way today, or nothing if they can."""
    if not publishing.affected_members(today).filter(users=user).exists():
        return "Only a licensed member can respond to a circular."
    speaks = Spokesperson.objects.filter(user=user).exists()
    if kind == Kind.OBJECTION:
        if not circular.is_under_notice(today):
            return "A change can be objected to only while it is under notice."
        if not (speaks or user.may(Right.MANAGE_FIRM_ACCESS)):
            return "Your firm's administrator or one of its spokespeople objects for it."
    elif not circular.is_in_consultation(today):
        return "There is no open consultation on this circular."
    elif not speaks:
        return (
            "Only a spokesperson whom your firm's administrator has appointed takes part in a consultation."
        )
    if kind != Kind.COMMENT and circular.responses.filter(member=user.member, kind=kind).exists():
        return "Your firm has said so already."
    return ""


@transaction.atomic
def respond(circular: Circular, *, kind: str, text: str = "", actor: User, now: datetime) -> Response:
    require(actor, Right.ACT_FOR_FIRM)
    publishing.lock_rules()
    circular.refresh_from_db()
    if cause := obstacle(circular, kind, actor, day_of(now)):
        raise Refused(cause)
    if not text and kind != Kind.PROLONGATION:
        raise Refused(f"Write your {kind}.")
    assert actor.member
    response = circular.responses.create(member=actor.member, author=actor, kind=kind, text=text, sent_at=now)
    trail.record(f"circular.{kind}", circular, actor=actor, now=now, after={"From": str(response.member)})
    if kind == Kind.PROLONGATION:
        _prolong_if_due(circular, now)
    return response


@transaction.atomic
def answer(response: Response, *, answer: str, actor: User, now: datetime) -> Response:
    """The house assesses each comment, and need not follow it (17.3.2)."""
    require(actor, Right.MANAGE_RISK)
    if not Response.objects.filter(pk=response.pk, answered_at=None).update(answer=answer, answered_at=now):
        raise Refused("This has been answered already.")
    response.refresh_from_db()
    circular = response.circular
    trail.record("circular.answered", circular, actor=actor, now=now, after={str(response): answer})
    notify(response.member_id, f"Our answer on {circular}", answer, now=now, link=circular.get_absolute_url())
    return response


def _prolong_if_due(circular: Circular, now: datetime) -> None:
    parameters = parameters_on(day_of(circular.published_at))
    requests = circular.responses.filter(kind=Kind.PROLONGATION).count()
    if circular.prolonged or requests <= parameters.prolongation_requests:
        return
    assert circular.consultation_ends_on
    before = {"Applies from": circular.effective_on}
    earliest = after_notice(circular.consultation_ends_on, parameters, calendars().house, prolonged=True)
    circular.prolonged = True
    publishing.reschedule(circular, circular.new_value, max(earliest, circular.effective_on))
    text = (
        f"More than {parameters.prolongation_requests} members have asked for a prolonged notice. "
        f"The change takes effect on {circular.effective_on}."
    )
    publishing.supplement(circular, "Notice prolonged", text, now)
    after = {"Applies from": circular.effective_on}
    trail.record("circular.prolonged", circular, actor=None, now=now, before=before, after=after)


def _require_administrator_of(user: User, actor: User) -> None:
    require(actor, Right.MANAGE_FIRM_ACCESS)
    if user.member_id != actor.member_id:
        raise PermissionDenied("A firm appoints only its own users.")
