"""Publishing a circular, and keeping the parameter's values in step with it."""

from datetime import date, datetime

from django.db import transaction
from django.db.models import QuerySet

from backoffice.audit import trail
from backoffice.db.locks import lock_until_commit
from backoffice.notices.notifying import notify
from backoffice.rules import scheduling
from backoffice.rules.in_force import parameters_on
from members import swap_lines
from members.circulars.models import Circular
from members.models import Licence, Member
from rulebook.frankfurt import day_of

Kind, Status = Circular.Kind, Circular.Status


def lock_rules() -> None:
    lock_until_commit("parameters")


def affected_members(day: date) -> QuerySet[Member]:
    """Those that hold a licence, or have been granted one that starts later."""
    return Member.objects.filter(pk__in=Licence.objects.from_day(day).values("member"))


def under_notice(day: date) -> QuerySet[Circular]:
    return Circular.objects.filter(status=Status.ANNOUNCED, effective_on__gt=day).exclude(kind=Kind.EMERGENCY)


def check_order(name: str, value: str, start: date, today: date) -> None:
    """Members can prolong a notice during its consultation, so the timetable must hold either way."""
    uncertain = under_notice(today).filter(consultation_ends_on__gte=today)
    scheduling.check_order(
        name, value, start, uncertain=dict(uncertain.values_list("parameter", "old_value"))
    )


def publish(circular: Circular, now: datetime) -> Circular:
    """Number an unsaved circular, schedule its value and tell the members."""
    today = day_of(now)
    published = Circular.objects.filter(number__endswith=f"/{today.year}").count()
    circular.number, circular.published_at = f"{published + 1:03}/{today.year}", now
    circular.save()
    scheduling.schedule(circular.parameter, circular.new_value, circular.effective_on)
    change = f"“{circular.definition.title}” changes from {circular.change} on {circular.effective_on}."
    body = "\n\n".join(filter(None, [change, circular.explanation, procedure(circular)]))
    _tell_members(circular, str(circular), body, now)
    take_effect(now)
    circular.refresh_from_db()
    return circular


def procedure(circular: Circular) -> str:
    """What members can do about it, and what follows if they do nothing (Chapter I 17.2.6)."""
    if circular.kind == Kind.EMERGENCY:
        return "An emergency resolution applies without notice, and goes to the board for ratification."
    silence = "Your firm accepts the change unless it objects before it takes effect."
    if circular.kind == Kind.ORDINARY:
        return silence
    parameters = parameters_on(day_of(circular.published_at))
    return (
        f"Spokespeople can comment until the end of {circular.consultation_ends_on}. If more than "
        f"{parameters.prolongation_requests} members ask by then, the notice that follows is prolonged to "
        f"{parameters.prolonged_notice_months} months. {silence}"
    )


def supplement(circular: Circular, title: str, text: str, now: datetime) -> Circular:
    circular.save()
    circular.supplements.create(title=title, text=text, published_at=now)
    _tell_members(circular, f"{title}: {circular}", text, now)
    return circular


def reschedule(circular: Circular, value: str, start: date) -> None:
    scheduling.unschedule(circular.parameter, circular.effective_on)
    scheduling.schedule(circular.parameter, value, start)
    circular.new_value, circular.effective_on = value, start


def withdraw(circular: Circular, ground: str, now: datetime) -> Circular:
    scheduling.unschedule(circular.parameter, circular.effective_on)
    circular.status = Status.WITHDRAWN
    return supplement(circular, "Withdrawn", f"The change will not be made. {ground}", now)


def revoke(circular: Circular, ground: str, now: datetime) -> Circular:
    """The former value returns. What was done under the resolution stays done."""
    start = scheduling.first_open_day(circular.parameter, day_of(now))
    scheduling.schedule(circular.parameter, circular.old_value, start)
    if circular.status == Status.IN_FORCE:
        swap_lines.follow_standard(circular.parameter, circular.new_value, circular.old_value, now)
    circular.status = Status.REVOKED
    return supplement(circular, "Revoked", f"The former value applies again from {start}. {ground}", now)


def take_effect(now: datetime) -> None:
    """A value applies from its day by itself. This records that, and does what follows from it."""
    due = Circular.objects.filter(status=Status.ANNOUNCED, effective_on__lte=day_of(now))
    if not due.exists():
        return
    with transaction.atomic():
        lock_rules()
        for circular in due.order_by("effective_on", "pk"):
            circular.status = Status.IN_FORCE
            circular.save()
            swap_lines.follow_standard(circular.parameter, circular.old_value, circular.new_value, now)
            trail.record("circular.in-force", circular, actor=None, now=now)
            if circular.kind != Kind.EMERGENCY:
                _tell_members(
                    circular, f"In force: {circular}", f"It has changed from {circular.change}.", now
                )


def _tell_members(circular: Circular, subject: str, body: str, now: datetime) -> None:
    for member in affected_members(day_of(now)):
        notify(member.pk, subject, body, now=now, link=circular.get_absolute_url())
