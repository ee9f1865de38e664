"""Moving cycles on. Each step looks at the books, so it can be tried at every tick and takes effect once."""

from datetime import date, datetime

from django.db import transaction

from backoffice.notices.models import Alert
from backoffice.notices.standing import keep_alerts
from backoffice.timetable.schedule import is_done
from clearing.payments.locks import lock_cash
from settlement import cash, cut_off, instructions, pay_out
from settlement.models import Cycle

Status = Cycle.Status

CUT_OFF_JOB = "cls-cut-off"
PAY_OUT_JOB = "cls-pay-out"


def run_job(job: str, day: date, now: datetime) -> str:
    lock_cash()
    cycle = Cycle.objects.filter(day=day).first()
    if cycle is None:
        return "Nothing settles today."
    _advance(cycle, now, running=job)
    held = pay_out.obstacles(cycle) if cycle.status == Status.CLOSED else []
    return " ".join(held) or f"The cycle is {cycle.get_status_display().lower()}."


def advance_all(now: datetime) -> None:
    unfinished = Cycle.objects.exclude(status__in=[Status.SETTLED, Status.CANCELLED])
    for cycle_id in unfinished.order_by("day").values_list("pk", flat=True):
        with transaction.atomic():
            lock_cash()
            _advance(Cycle.objects.get(pk=cycle_id), now)


def _advance(cycle: Cycle, now: datetime, running: str = "") -> None:
    def reached(job: str, at: datetime) -> bool:
        return now >= at and (running == job or is_done(job, cycle.day))

    if cycle.status == Status.COLLECTING:
        if now < cycle.cut_off_at:
            instructions.bring_up_to_date(cycle, now)
        elif reached(CUT_OFF_JOB, cycle.cut_off_at):
            cut_off.close(cycle, now)
    obstacles = []
    if cycle.status == Status.CLOSED:
        if not cycle.failures.exists():
            cash.fund(cycle, pay_out.outgoing(cycle), now)
        obstacles = pay_out.obstacles(cycle)
        if not obstacles and reached(PAY_OUT_JOB, cycle.pay_out_at):
            pay_out.pay_out(cycle, now)
    if cycle.status == Status.PAYING_OUT:
        cash.sweep(cycle, now)
        pay_out.settle_if_confirmed(cycle, now)
    _alert(cycle, obstacles, now)


def _alert(cycle: Cycle, obstacles: list[str], now: datetime) -> None:
    alerts = []
    if obstacles and (now >= cycle.pay_out_at or cycle.failures.exists()):
        state = "is overdue" if now >= cycle.pay_out_at else "needs a decision"
        alerts = [
            Alert(title=f"The {cycle} {state}", detail=" ".join(obstacles), link=cycle.get_absolute_url())
        ]
    keep_alerts(f"cycle-{cycle.day}", alerts, now=now)
