"""The CLS cut-off: what a bank has not booked by then has failed (3.3.2 (1))."""

from datetime import datetime

from django.db.models import Sum

from backoffice.audit import trail
from backoffice.notices.notifying import notify
from clearing.payments import issuing
from clearing.payments.models import Match, Payment
from rulebook.money import ZERO
from settlement import causes
from settlement.models import Cycle, Failure
from settlement.positions import positions


def close(cycle: Cycle, now: datetime) -> None:
    pay_ins = cycle.payments.filter(purpose=causes.PAY_IN.name)
    for payment in pay_ins.filter(status=Payment.Status.OPEN):
        issuing.close(payment, Payment.Status.MISSED)
    cycle.status = Cycle.Status.CLOSED
    cycle.save(update_fields=["status"])

    on_time = Match.objects.filter(payment__in=pay_ins, entry__booked_at__lte=cycle.cut_off_at)
    sums = on_time.values_list("payment__member", "payment__currency").annotate(Sum("amount")).order_by()
    paid = {row[:2]: row[2] for row in sums}
    for position in positions(cycle.day):
        due = -position.net.amount
        if (unpaid := due - paid.get((position.member.pk, position.currency), ZERO)) > 0:
            failure = Failure.objects.create(
                cycle=cycle,
                member=position.member,
                currency=position.currency,
                due=due,
                unpaid=unpaid,
                recorded_at=now,
            )
            trail.record("failure.recorded", cycle, actor=None, now=now, after={"failure": str(failure)})
            body = (
                f"{failure.money} had not arrived by the cut-off. All that you were to receive is withheld."
            )
            notify(failure.member_id, "You have failed to pay", body, link=cycle.get_absolute_url(), now=now)
