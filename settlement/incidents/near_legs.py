"""Following drawings from their near leg to their far leg. Callers hold the cash lock."""

from datetime import datetime

from django.db.models import Q

from backoffice.audit import trail
from backoffice.notices.notifying import notify
from clearing.ledger.posting import reverse_all
from clearing.payments import issuing
from clearing.payments.models import Payment
from rulebook.money import Money
from settlement import causes
from settlement.models import Cycle, Drawing, Failure
from settlement.models.step_ins import OUTSTANDING
from settlement.penalties import keep_penalty

Status = Drawing.Status


def watch(cycle: Cycle, now: datetime) -> None:
    """A swap whose near leg is missed is void, which opens the gap again. That is no default (3.6)."""
    of_cycle = Drawing.objects.filter(step_in__cycle=cycle).select_related("near_leg", "member")
    for drawing in of_cycle.filter(status__in=OUTSTANDING, corresponds_to=None):
        together = list(of_cycle.filter(Q(pk=drawing.pk) | Q(corresponds_to=drawing)))
        if not any(each.near_leg.outstanding for each in together):
            of_cycle.filter(pk__in=[each.pk for each in together]).update(status=Status.DRAWN)
        elif now >= (drawing.near_leg.deadline or now):
            for each in together:
                void(each, Status.MISSED, "The near leg was not paid in full and on time.", now)
    penalise(cycle, now)


def penalise(cycle: Cycle, now: datetime) -> None:
    """Once for each swap (Appendix 13, clause 14), unless its bank shows that it booked the leg in time."""
    for drawing in Drawing.objects.filter(step_in__cycle=cycle, status=Status.MISSED):
        keep_penalty(
            causes.SWAP_LINE_PENALTY,
            drawing.member,
            _missed(drawing),
            key=f"near leg {drawing.near_leg}",
            day=cycle.day,
            now=now,
        )


def void(drawing: Drawing, status: Drawing.Status, why: str, now: datetime) -> None:
    """Whatever the counterparty has paid goes back to it with the pay-out."""
    reverse_all(drawing, now=now)
    issuing.close(
        drawing.near_leg, Payment.Status.MISSED if status == Status.MISSED else Payment.Status.REPLACED, why
    )
    drawing.status = status
    drawing.save(update_fields=["status"])
    trail.record(f"drawing.{status}", drawing, actor=None, now=now, reason=why)
    body = f"{why} Neither leg is owed now, and what you have paid will be returned."
    notify(
        drawing.member_id,
        f"Your swap of {drawing.drawn} is void",
        body,
        link=drawing.get_absolute_url(),
        now=now,
    )


def free_settled_lines() -> None:
    """A far leg has settled when its cycle has, and the counterparty has paid its side."""
    settled = Cycle.objects.filter(status=Cycle.Status.SETTLED).values("day")
    for drawing in Drawing.objects.filter(status=Status.DRAWN, far_day__in=settled):
        if not Failure.objects.open().filter(member=drawing.member_id, cycle__day=drawing.far_day).exists():
            drawing.status = Status.SETTLED
            drawing.save(update_fields=["status"])


def _missed(drawing: Drawing) -> Money:
    payment = drawing.near_leg
    on_time = payment.matches.filter(entry__booked_at__lte=payment.deadline)
    return (
        Money.zero(drawing.currency)
        if sum(each.amount for each in on_time) >= payment.amount
        else drawing.drawn
    )
