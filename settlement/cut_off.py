"""The CLS cut-off: what a bank has not booked by then has failed (3.3.2 (1))."""

from collections import defaultdict
from datetime import datetime
from decimal import Decimal

from django.db.models import Q, Sum

from backoffice.audit import trail
from backoffice.notices.notifying import notify
from backoffice.rules.in_force import calendars
from clearing.ledger import places
from clearing.payments import issuing
from clearing.payments.models import Match, Payment
from members.models import NostroBank
from rulebook.currencies import governing_pair
from rulebook.money import ZERO, Money
from settlement import causes, debts
from settlement.models import Cycle, Drawing, Failure
from settlement.models.step_ins import EFFECTIVE
from settlement.penalties import keep_penalty
from settlement.positions import Position, positions

Status = Cycle.Status
ByMemberAndCurrency = defaultdict[tuple[int, str], Decimal]


def close(cycle: Cycle, now: datetime) -> None:
    for payment in cycle.payments.filter(purpose=causes.PAY_IN.name, status=Payment.Status.OPEN):
        issuing.close(payment, Payment.Status.MISSED)
    cycle.status = Status.CLOSED
    cycle.save(update_fields=["status"])
    _carry_debts(cycle, now)


def judge(cycle: Cycle, now: datetime) -> None:
    """Record who is late, by the banks' booking times. It is judged again as their files come in."""
    recorded = {
        (each.member_id, each.currency): each for each in cycle.failures.select_related("member", "cycle")
    }
    booked_late, far_legs = _booked_late(cycle), _far_legs(cycle)
    for position in positions(cycle.day):
        key = (position.member.pk, position.currency)
        unpaid = max(booked_late[key] - position.balance.amount, ZERO)
        failure = recorded.get(key)
        if failure is None and unpaid and cycle.status == Status.CLOSED:
            failure = _unsaved(cycle, position, now)
        if failure and not failure.cleared_at and failure.unpaid != unpaid:
            failure.due, failure.far_legs = max(-position.net.amount, unpaid), max(far_legs[key], ZERO)
            failure.shortage = -position.parts.get(causes.SHORTAGE.name, ZERO)
            _record(failure, unpaid, now)


def penalise(cycle: Cycle, now: datetime) -> bool:
    """False while a penalty waits for the day's fix."""
    settled = [
        keep_penalty(
            causes.PENALTY if failure.pay_in.missed_trade_amounts else causes.SWAP_LINE_PENALTY,
            failure.member,
            Money(failure.pay_in.penalised, failure.currency),
            key=f"{failure.currency} pay-in",
            day=cycle.day,
            now=now,
        )
        for failure in cycle.failures.select_related("member")
    ]
    return all(settled)


def excuse_all(cycle: Cycle, now: datetime) -> None:
    """The cycle is to be collected again, so nobody has failed yet."""
    for failure in cycle.failures.select_related("member", "cycle"):
        failure.step_in, failure.carried = None, ZERO
        _record(failure, ZERO, now)
    penalise(cycle, now)


def _record(failure: Failure, unpaid: Decimal, now: datetime) -> None:
    before, failure.unpaid = failure.unpaid, unpaid
    if failure.late_payment and failure.late_payment.outstanding.amount != unpaid:
        issuing.close(failure.late_payment, Payment.Status.REPLACED, "The unpaid amount has changed.")
        failure.late_payment = None
    failure.save()
    if owed := debts.debt(failure):
        failure.late_payment = failure.late_payment or _ask_for_late_payment(failure, owed, now)
        failure.save(update_fields=["late_payment"])
    trail.record(
        "failure.recorded", failure, actor=None, now=now, before={"unpaid": before}, after={"unpaid": unpaid}
    )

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


def _carry_debts(cycle: Cycle, now: datetime) -> None:
    """A debt that is still unpaid is a shortfall in this cycle too, without a second penalty."""
    carried: dict[tuple[int, str], Failure] = {}
    for earlier in Failure.objects.open().filter(cycle__day__lt=cycle.day, cycle__paid_out_at__isnull=False):
        payable = calendars().pair(governing_pair(earlier.currency)).is_open(cycle.day)
        if payable and debts.return_day(earlier) <= cycle.day and (owed := debts.debt(earlier)):
            same = {"cycle": cycle, "member": earlier.member, "currency": earlier.currency}
            new = Failure.objects.filter(**same).first() or Failure(
                **same, due=ZERO, unpaid=ZERO, recorded_at=now
            )
            failure = carried.setdefault((earlier.member_id, earlier.currency), new)
            failure.bank, failure.carried = failure.bank or earlier.bank, failure.carried + owed.amount
    for failure in carried.values():
        failure.save()
        trail.record("failure.carried", failure, actor=None, now=now, after={"carried": failure.carried})
        body = f"All that you were to receive on {cycle.day} is withheld as well."
        notify(
            failure.member_id,
            f"You still owe {failure.money}",
            body,
            link=failure.get_absolute_url(),
            now=now,
        )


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


def _booked_late(cycle: Cycle) -> ByMemberAndCurrency:
    towards_the_cycle = cycle.payments.filter(purpose__in=[causes.PAY_IN.name, causes.LATE_PAYMENT.name])
    late = Match.objects.filter(
        payment__in=towards_the_cycle, amount__gt=0, entry__booked_at__gt=cycle.cut_off_at
    )
    if not cycle.through_cls:
        # What reaches CLS in an outage is trapped there, and counts for nothing whenever it was booked.
        late = late.exclude(Q(payment__house_account__use="cls"))
    sums = late.values_list("payment__member", "payment__currency").annotate(Sum("amount")).order_by()
    return defaultdict(lambda: ZERO, {(member_id, currency): total for member_id, currency, total in sums})


def _far_legs(cycle: Cycle) -> ByMemberAndCurrency:
    owed: ByMemberAndCurrency = defaultdict(lambda: ZERO)
    for drawing in Drawing.objects.filter(far_day=cycle.day, status__in=EFFECTIVE):
        owed[drawing.member_id, drawing.given_currency] += drawing.given_amount
        owed[drawing.member_id, drawing.currency] -= drawing.amount
    return owed
