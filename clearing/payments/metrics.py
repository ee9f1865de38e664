from datetime import datetime

from backoffice.monitoring.gauges import gauge
from clearing.payments.models import Break, OrderFile, Payment


@gauge("Payment orders that have not reached the spool folder.")
def orders_waiting(now: datetime) -> float:
    return OrderFile.objects.waiting().count()


@gauge("Payments that are past their deadline and still open.")
def payments_overdue(now: datetime) -> float:
    return Payment.objects.filter(status=Payment.Status.OPEN, deadline__lt=now).count()


@gauge("Bank entries that no payment explains.")
def breaks_open(now: datetime) -> float:
    return Break.objects.filter(resolved_at=None).count()
