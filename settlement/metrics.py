from datetime import datetime

from backoffice.monitoring.gauges import gauge
from settlement.models import Cycle


@gauge("CLS cycles that are past their pay-out time and have not begun to pay out.")
def cycles_late(now: datetime) -> float:
    unpaid = Cycle.objects.filter(status__in=[Cycle.Status.COLLECTING, Cycle.Status.CLOSED])
    return unpaid.filter(pay_out_at__lt=now).count()
