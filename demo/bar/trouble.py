"""Telling the simulated banks to miss a pay-in and to make up for it, and putting a member into default."""

from collections.abc import Collection
from datetime import date, datetime

from django.db import transaction
from django.db.models import QuerySet

from backoffice.access.models import User
from backoffice.approvals import four_eyes
from backoffice.audit import trail
from backoffice.celery import send_after_commit
from backoffice.db.locks import lock_until_commit
from backoffice.rules.in_force import calendars, parameters_on
from backoffice.timetable.tasks import tick
from clearing.defaults.models import Case
from clearing.payments.models import Payment
from demo import banks
from demo.models import PlannedFailure, SampleHouse
from members.models import Member, NostroBank, NostroNomination
from rulebook.currencies import CLS_CURRENCIES, Pair
from rulebook.errors import Refused
from rulebook.frankfurt import day_of, moment
from settlement import causes

LATE_PAYMENT = "late-payment"


def next_pay_in_day(now: datetime) -> date:
    """The day of the first cycle for which the banks have not yet sent anything."""
    calendar, today = calendars().pair(Pair.EURUSD), day_of(now)
    sent_at = moment(today, parameters_on(today).cls_cut_off) - banks.PAY_IN_LEAD
    return calendar.following(today) if now < sent_at else calendar.next(today)


def planned_failures(now: datetime) -> QuerySet[PlannedFailure]:
    return PlannedFailure.objects.filter(day=next_pay_in_day(now), purpose=causes.PAY_IN.name)


def failing_members(now: datetime) -> list[str]:
    return sorted(set(planned_failures(now).values_list("member__code", flat=True)))


@transaction.atomic
def plan_failures(
    members: Collection[Member], nostro_banks: Collection[NostroBank], *, actor: User, now: datetime
) -> None:
    """In the next cycle nothing comes from these members or through these banks. All else is paid."""
    lock_until_commit("planned failures")
    day, before = next_pay_in_day(now), failing_members(now)
    served = NostroNomination.objects.on(day).filter(bank__in=nostro_banks, currency__in=CLS_CURRENCIES)
    failing = {(each.member, each.currency) for each in served.select_related("member")}
    failing |= {(member, currency) for member in members for currency in CLS_CURRENCIES}
    planned_failures(now).delete()
    PlannedFailure.objects.bulk_create(
        PlannedFailure(day=day, member=member, currency=currency, purpose=causes.PAY_IN.name)
        for member, currency in failing
    )
    label = f"failing on {day}"
    changes = {"before": {label: before}, "after": {label: failing_members(now)}}
    trail.record("failures.planned", actor, actor=actor, now=now, reason="Demo", **changes)


def late_payments() -> QuerySet[Payment]:
    return Payment.objects.filter(purpose=LATE_PAYMENT, status=Payment.Status.OPEN).order_by("pk")


def late_members() -> QuerySet[Member]:
    return Member.objects.filter(pk__in=late_payments().values("member"))


def pay_late(member: Member, now: datetime) -> None:
    """Its bank sends all that it still owes. A repeat has the same bank reference, so it counts once."""
    owed = list(late_payments().filter(member=member))
    if not owed:
        raise Refused(f"{member} owes no late payment.")
    for payment in owed:
        banks.send(payment, payment.outstanding.amount, now)
    send_after_commit(tick)


@transaction.atomic
def put_in_default(member: Member, *, actor: User, now: datetime) -> Case:
    approver = User.objects.filter(username="approver", is_active=True).first()
    if approver is None or not SampleHouse.objects.exists():
        raise Refused(
            "Only the sample house's approver agrees at once. Ask for the termination under Defaults."
        )
    facts = {
        "member": member.code,
        "ground": Case.Ground.INSOLVENCY,
        "circumstances": "It has filed for insolvency.",
    }
    request = four_eyes.ask("terminate-member", facts, reason="Demo", maker=actor, now=now)
    request = four_eyes.approve(request.pk, approver=approver, now=now)
    if request.status != request.Status.APPROVED:
        raise Refused(request.decision_note)
    return Case.objects.get(member=member)
