"""Moving the clock forward, stopping wherever the house or a simulated bank has something to do."""

from datetime import datetime, timedelta
from pathlib import Path

from django.conf import settings

from backoffice.clock import clock
from backoffice.timetable.running import tick
from backoffice.timetable.schedule import next_run
from clearing.defaults.models import Auction
from clearing.novation import queue
from clearing.novation.models import Acceptance
from clearing.payments.models import OrderFile, Payment
from demo import custodian
from demo.banks import time_of_sending
from settlement.incidents.costs import difference_time
from settlement.models import Cycle

# An order takes one tick to reach its bank and another to be confirmed, which may release the next order.
_MOST_TICKS = 12


def travel(to: datetime, *, running: bool = False) -> None:
    while (now := clock.now()) < to:
        clock.move(min(to, next_stop(now)), running=running)
        come_to_rest()


def next_stop(now: datetime) -> datetime:
    waiting = Payment.objects.filter(status__in=[Payment.Status.OPEN, Payment.Status.REFUSED])
    times = [at for payment in waiting for at in (time_of_sending(payment), payment.deadline)]
    for cycle in Cycle.objects.filter(finished=False):
        times += [cycle.cut_off_at, cycle.pay_out_at]
        if cycle.paid_out_at and cycle.step_ins.filter(alternatives__isnull=False).exists():
            times.append(difference_time(cycle))
    for due_at, expires_at in Acceptance.objects.filter(status__in=Acceptance.OPEN).values_list(
        "due_at", "expires_at"
    ):
        times.append(expires_at or (due_at and due_at + timedelta(seconds=1)))
    for auction in Auction.objects.filter(status__in=Auction.LIVE):
        times += [auction.commences_at, auction.settles_at]
    return min([next_run(now).due_at, *(at for at in times if at and at > now)])


def come_to_rest() -> None:
    """Tick until the house and the banks have nothing more to say to each other."""
    for _ in range(_MOST_TICKS):
        payments = Payment.objects.count()
        tick(wait=True)
        # A worker would get to the queue too, but perhaps only after the clock has moved on.
        queue.work()
        if payments == Payment.objects.count() and not (_post_under_way() or custodian.instructed().exists()):
            return


def _post_under_way() -> bool:
    folders = (Path(settings.BANK_OUTBOX), Path(settings.BANK_INBOX))
    return OrderFile.objects.waiting().exists() or any(any(each.glob("*.xml")) for each in folders)
