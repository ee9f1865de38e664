"""A terminated member in the CLS cycle (3.5). It is told to pay nothing, and is paid nothing.

What it would have paid is a failure without a penalty, which a step-in or a roll-over answers as usual.
"""

from collections.abc import Iterator
from datetime import datetime

from django.urls import reverse

from clearing.defaults.close_out.readiness import Wait, after_set_off, waits_for
from clearing.ledger.balances import postings, totals
from clearing.ledger.models import Kind
from members.models import Member
from settlement import pay_out
from settlement.incidents import late_payments
from settlement.models import AlternativePayment, Cycle, Failure


@waits_for
def unfinished_cycles(member: Member) -> Iterator[Wait]:
    """A debt can be set off once its cycle has paid out and its costs are known."""
    balances = totals(postings(Kind.SETTLEMENT).filter(account__member=member), "due", "currency")
    days = {day for day, _ in balances} | set(member.failures.open().values_list("cycle__day", flat=True))
    cycles = Cycle.objects.in_bulk(days, field_name="day")
    for day in sorted(days):
        cycle = cycles.get(day)
        if cycle and cycle.status == Cycle.Status.CLOSED and pay_out.undecided(cycle):
            link = reverse("settlement:incident", args=[cycle.pk])
            yield Wait(f"The {cycle} needs a step-in or a roll-over.", cycle.pay_out_at, link)
        elif cycle is None or not cycle.paid_out_at:
            yield Wait(f"The cycle of {day} has amounts of {member}, and has not paid out.")
        elif AlternativePayment.objects.filter(step_in__cycle=cycle, void=False, difference=None).exists():
            yield Wait(f"The difference amounts of {day} are not yet known.")


@after_set_off
def clear_failures(member: Member, now: datetime) -> None:
    for failure in Failure.objects.open().filter(member=member):
        late_payments.clear(failure, "The debt is part of the difference claim.", now)
