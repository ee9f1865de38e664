"""Moving cycles on. Each step looks at the books, so it can be tried at every tick and takes effect once."""

from datetime import date, datetime

from django.db import transaction

from backoffice.notices.standing import standing_alerts
from backoffice.timetable.schedule import is_done
from clearing.ledger.balances import postings
from clearing.ledger.models import Kind
from clearing.payments import issuing
from clearing.payments.locks import lock_cash
from clearing.payments.models import Payment
from rulebook.errors import HouseError
from rulebook.frankfurt import day_of
from settlement import alerts, carried_debts, cash, charging, cut_off, instructions, pay_out
from settlement.incidents import claims, costs, late_payments, near_legs, outages
from settlement.losses import shortages
from settlement.models import Charge, Cycle, Drawing, Failure

Status = Cycle.Status

CUT_OFF_JOB = "cls-cut-off"
PAY_OUT_JOB = "cls-pay-out"

AFTERMATH = (
    Failure.objects.open(),
    Drawing.objects.filter(status=Drawing.Status.DRAWN),
    Charge.objects.filter(payment__status=Payment.Status.OPEN),
    claims.collected(),
    postings(Kind.POSITION),
    standing_alerts("debt"),
)


def run_job(job: str, day: date, now: datetime) -> str:
    lock_cash()
    cycle = Cycle.objects.filter(day=day).first()
    if cycle is None:
        return "Nothing settles today."
    advance(cycle, now, running=job)
    held = pay_out.obstacles(cycle) if cycle.status == Status.CLOSED else []
    return " ".join(held) or f"The cycle is {cycle.get_status_display().lower()}."


def advance_all(now: datetime) -> None:
    """A reversal opens a finished cycle again. One cycle's trouble does not keep another from its turn."""
    trouble = None
    Cycle.objects.filter(finished=True, payments__status=Payment.Status.REFUSED).update(finished=False)
    for cycle_id in Cycle.objects.filter(finished=False).order_by("day").values_list("pk", flat=True):
        try:
            with transaction.atomic():
                lock_cash()
                advance(Cycle.objects.get(pk=cycle_id), now)
        except HouseError as error:
            trouble = error
    if trouble:
        raise trouble


@transaction.atomic
def follow_up(now: datetime) -> None:
    """What outlasts the cycle that caused it."""
    if (
        Drawing.objects.filter(status=Drawing.Status.DRAWN).exists()
        or claims.collected()
        or charging.overdue(now)
    ):
        lock_cash()
        near_legs.free_settled_lines()
        claims.pass_on_collected(now)
        charging.debit_overdue(now)
    alerts.alert_for_debts(now)


def advance(cycle: Cycle, now: datetime, running: str = "") -> None:
    """The caller holds the cash lock."""

    def reached(job: str, at: datetime) -> bool:
        return now >= at and (running == job or is_done(job, cycle.day))

    if not cycle.through_cls:
        outages.trap(cycle.outage, now)
        outages.share_recoveries(cycle.outage, now)
    if cycle.status == Status.COLLECTING:
        if now < cycle.cut_off_at:
            instructions.bring_up_to_date(cycle, now)
        elif reached(CUT_OFF_JOB, cycle.cut_off_at):
            cut_off.close(cycle)
    if cycle.status == Status.CLOSED:
        _prepare(cycle, now)
        if not pay_out.obstacles(cycle) and reached(PAY_OUT_JOB, cycle.pay_out_at):
            pay_out.start(cycle, Status.PAYING_OUT, now)
            costs.pay_spreads(cycle, now)
    if cycle.paid_out_at or cycle.status == Status.CANCELLED:
        _wind_up(cycle, now)
    alerts.alert_for_cycle(cycle, now)


def _prepare(cycle: Cycle, now: datetime) -> None:
    shortages.record_missed(cycle, now)
    carried_debts.carry(cycle, now)
    cut_off.judge(cycle, now)
    cut_off.penalise(cycle, now)
    near_legs.watch(cycle, now)
    # The house sends its part once the near legs are in, since only then is that part certain.
    awaited = cycle.step_ins.filter(drawings__status=Drawing.Status.AWAITED)
    if cycle.through_cls and not awaited.exists() and not pay_out.undecided(cycle):
        cash.fund(cycle, pay_out.outgoing(cycle), now)


def _wind_up(cycle: Cycle, now: datetime) -> None:
    complete = True
    if cycle.paid_out_at:
        if cycle.failures.exists() or cycle.payments.filter(status=Payment.Status.REFUSED).exists():
            cut_off.judge(cycle, now)
            complete = cut_off.penalise(cycle, now)
            late_payments.release_withheld(now)
        near_legs.penalise(cycle, now)
        pay_out.pay_members(cycle, now)
        complete &= costs.pay_differences(cycle, now)
    if cycle.through_cls:
        cash.square(cycle, now)
    if cycle.status == Status.PAYING_OUT:
        pay_out.settle_if_confirmed(cycle, now)
    if complete and day_of(now) > cycle.day:
        _finish_if_square(cycle)


def _finish_if_square(cycle: Cycle) -> None:
    """Cash that comes for a finished cycle is no longer sent back by itself: it is a break."""
    unpaid = list(cycle.payments.exclude(status__in=[Payment.Status.PAID, Payment.Status.CANCELLED]))
    if any(each.status == Payment.Status.OPEN or each.can_be_sent_again for each in unpaid):
        return
    if cycle.failures.open().exists() or any(cash.cash_at_cls(cycle).values()):
        return
    for payment in unpaid:
        issuing.close(payment, Payment.Status.CANCELLED, f"It was {payment.status}, and its cycle is over.")
    cycle.finished = True
    cycle.save(update_fields=["finished"])
