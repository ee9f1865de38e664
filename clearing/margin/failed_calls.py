"""Calls that were refused or left unconfirmed, which bar a member from novation (1.2.3 (1) 10)."""

from datetime import datetime

from django.db import transaction
from django.db.models import Q, QuerySet

from backoffice.audit import trail
from backoffice.notices.models import Alert
from backoffice.notices.standing import keep_alerts
from clearing.margin.collateral import DEPOSIT
from clearing.margin.models import MarginCall
from clearing.payments import issuing
from clearing.payments.locks import lock_cash
from clearing.payments.models import Payment

Status = Payment.Status


def failed_calls(now: datetime) -> QuerySet[MarginCall]:
    failed = Q(payment__status__in=[Status.REFUSED, Status.MISSED])
    overdue = Q(payment__status=Status.OPEN, payment__deadline__lte=now)
    return MarginCall.objects.filter(failed | overdue, made_good_at=None).select_related("payment__member")


@transaction.atomic
def review(now: datetime) -> None:
    """Alert for each failed call, until the member has made it good."""
    if failed_calls(now).exists():
        lock_cash()
    alerts = []
    for call in failed_calls(now):
        payment = call.payment
        if _made_good(call):
            call.made_good_at = now
            call.save(update_fields=["made_good_at"])
            if payment.status == Status.OPEN:
                # Left open, it would be taken off every later shortfall as being on its way.
                issuing.close(payment, Status.REPLACED, "The member has paid by deposit.")
            trail.record("margin-call.made-good", call, actor=None, now=now)
        else:
            title = f"{payment.member} has not met a margin call of {payment.money}"
            detail = "It cannot novate until it pays. This is a possible termination event (Chapter I 7.2.1)."
            alerts.append(Alert(key=str(call.pk), title=title, detail=detail, link=call.get_absolute_url()))
    keep_alerts("margin-call", alerts, now=now)


def _made_good(call: MarginCall) -> bool:
    """A later call was paid in full, or later deposits have brought what was missing."""
    later = Payment.objects.filter(contra_account__pool=call.assessment.pool_id, pk__gt=call.payment_id)
    if (
        call.payment.status != Status.OPEN
        and later.filter(margin_call__isnull=False, status=Status.PAID).exists()
    ):
        return True
    deposits = later.filter(purpose=DEPOSIT.name, currency=call.payment.currency)
    return sum(deposit.paid for deposit in deposits) >= call.payment.outstanding.amount
