"""The CLS cut-off: what a bank has not booked by then has failed (3.3.2 (1))."""

from collections import defaultdict
from datetime import datetime
from decimal import Decimal

from backoffice.audit import trail
from backoffice.notices.notifying import notify
from clearing.ledger import places
from clearing.payments import issuing
from clearing.payments.models import Payment
from members.models import NostroBank
from members.terminations import is_terminated
from rulebook.money import ZERO, Money
from settlement import causes, debts
from settlement.lateness import ByMemberAndCurrency, booked_after
from settlement.models import Cycle, Drawing, Failure
from settlement.models.step_ins import EFFECTIVE
from settlement.penalties import keep_penalty
from settlement.positions import Position, positions

Status = Cycle.Status


def close(cycle: Cycle) -> None:
    for payment in cycle.payments.filter(purpose=causes.PAY_IN.name, status=Payment.Status.OPEN):
        issuing.close(payment, Payment.Status.MISSED)
    cycle.status = Status.CLOSED
    cycle.save(update_fields=["status"])


def judge(cycle: Cycle, now: datetime) -> None:
    """Record who is late, by the banks' booking times. It is judged again as their files come in."""
    recorded = {
        (each.member_id, each.currency): each
        for each in cycle.failures.select_related("member", "cycle", "late_payment")
    }
    booked_late, far_legs = booked_after(cycle.cut_off_at, cycle), _far_legs(cycle)
    for position in positions(cycle.day):
        key = (position.member.pk, position.currency)
        set_off = position.parts.get(causes.RECOVERY.name, ZERO)
        unpaid = max(booked_late[key] + set_off - position.balance.amount, ZERO)
        failure = recorded.get(key)
        if failure is None and unpaid and (cycle.status == Status.CLOSED or position.to_pay):
            failure = _unsaved(cycle, position, now)
        if failure and _has_changed(failure, position, unpaid):
            failure.due, failure.far_legs = max(-position.net.amount, unpaid), max(far_legs[key], ZERO)
            failure.shortage = -position.parts.get(causes.SHORTAGE.name, ZERO)
            _record(failure, unpaid, now)


def _has_changed(failure: Failure, position: Position, unpaid: Decimal) -> bool:
    """A debt that nobody is asking for has come back, because a bank reversed what had paid it."""
    asked_for = failure.late_payment and failure.late_payment.status == Payment.Status.OPEN
    return bool(position.to_pay and not asked_for) or (not failure.cleared_at and failure.unpaid != unpaid)


def penalise(cycle: Cycle, now: datetime) -> bool:
    """False while a penalty waits for the day's fix. A member that was terminated by then has none (3.5)."""
    settled = [
        keep_penalty(
            causes.PENALTY if failure.pay_in.missed_trade_amounts else causes.SWAP_LINE_PENALTY,
            failure.member,
            Money(ZERO if _same_far_legs_again(failure) else failure.pay_in.penalised, failure.currency),
            key=f"{failure.currency} pay-in",
            day=cycle.day,
            now=now,
        )
        for failure in cycle.failures.exclude(member__termination__at__lte=cycle.cut_off_at).select_related(
            "member"
        )
    ]
    return all(settled)


def _same_far_legs_again(failure: Failure) -> bool:
    """A swap bears one penalty, even if its far leg is rolled over and missed again (Appendix 13, 14)."""
    earlier = failure.member.failures.filter(
        currency=failure.currency, cycle__roll_over__to=failure.day, unpaid__gt=0, far_legs__gt=0
    )
    return not failure.pay_in.missed_trade_amounts and earlier.exists()


def excuse_all(cycle: Cycle, now: datetime) -> None:
    """The cycle is to be collected again, so nobody has failed yet."""
    for failure in cycle.failures.select_related("member", "cycle"):
        failure.step_in, failure.carried = None, ZERO
        _record(failure, ZERO, now)
    penalise(cycle, now)


def _record(failure: Failure, unpaid: Decimal, now: datetime) -> None:
    before, failure.unpaid, failure.cleared_at = failure.unpaid, unpaid, None
    owed, asked = debts.debt(failure), failure.late_payment
    if asked and (asked.outstanding != owed or asked.status != Payment.Status.OPEN):
        issuing.close(asked, Payment.Status.REPLACED, "The unpaid amount has changed.")
        failure.late_payment = None
    if owed and not failure.late_payment:
        failure.late_payment = _ask_for_late_payment(failure, owed, now)
    failure.save()
    trail.record(
        "failure.recorded", failure, actor=None, now=now, before={"unpaid": before}, after={"unpaid": unpaid}
    )

    if is_terminated(failure.member_id):
        return
    if not unpaid:
        subject, body = (
            "Your pay-in no longer counts as failed",
            f"This concerns {failure.currency} on {failure.day}.",
        )
    else:
        subject = f"You have failed to pay {Money(unpaid, failure.currency)}"
        body = (
            f"All that you were to receive on {failure.day} is withheld until the business day after you pay."
        )
        if late := failure.late_payment:
            body += f"\nPay {late.money} outside CLS, to {late.house_account} under the reference {late}."
    notify(failure.member_id, subject, body, link=failure.get_absolute_url(), now=now)


def _ask_for_late_payment(failure: Failure, owed: Money, now: datetime) -> Payment:
    terms = issuing.Terms(
        purpose=causes.LATE_PAYMENT,
        key=str(
            failure.cycle.payments.filter(purpose=causes.LATE_PAYMENT.name, member=failure.member).count()
        ),
        money=owed,
        value_date=failure.day,
        contra=places.settlement(failure.member_id, failure.day),
    )
    failure.cycle.payments.add(payment := issuing.expect(failure.member, terms, now=now))
    return payment


def _unsaved(cycle: Cycle, position: Position, now: datetime) -> Failure:
    # The bank is the one that was instructed, even if the member has moved to another since.
    instructed = cycle.payments.filter(member=position.member, currency=position.currency).first()
    bank = NostroBank.objects.filter(bic=instructed.other_bank_bic).first() if instructed else None
    return Failure(
        cycle=cycle,
        member=position.member,
        currency=position.currency,
        bank=bank,
        unpaid=ZERO,
        recorded_at=now,
    )


def _far_legs(cycle: Cycle) -> ByMemberAndCurrency:
    owed: ByMemberAndCurrency = defaultdict(lambda: ZERO)
    for drawing in Drawing.objects.filter(far_day=cycle.day, status__in=EFFECTIVE):
        owed[drawing.member_id, drawing.given_currency] += drawing.given_amount
        owed[drawing.member_id, drawing.currency] -= drawing.amount
    return owed
