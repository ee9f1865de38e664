"""Prefunding that was not paid by its cut-off (3.3.1)."""

from collections import defaultdict
from datetime import date, datetime, timedelta

from django.db import transaction
from django.db.models import Min, QuerySet

from backoffice.audit import trail
from backoffice.notices.alerts import clear_alert, raise_alert
from backoffice.rules.in_force import parameters_on
from clearing.payments import issuing
from clearing.payments.locks import lock_cash
from clearing.payments.models import Payment
from members.models import Member
from rulebook.frankfurt import day_of
from rulebook.money import ZERO, Money
from settlement import causes
from settlement.models import Charge
from settlement.penalties import keep_penalty

# For this long a bank's file can still show that a debit was booked in time.
_OPEN_TO_PROOF = timedelta(days=7)


def cut_off(day: date, now: datetime) -> str:
    review(now)
    return f"Portions missed: {sum(_missed(each) for each in _past_deadline(now).filter(value_date=day))}."


DEBITS = Payment.objects.filter(purpose=causes.PREFUNDING.name)


@transaction.atomic
def review(now: datetime) -> None:
    """One penalty for each member, currency and day. The next morning asks again for any excess."""
    penalised = Charge.objects.filter(
        purpose=causes.PREFUNDING_PENALTY.name, withdrawn_at=None, made_at__gte=now - _OPEN_TO_PROOF
    )
    if not any(map(_missed, _past_deadline(now))) and not penalised.exists():
        return
    lock_cash()
    missed: defaultdict[tuple[Member, str, date], list[Payment]] = defaultdict(list)
    for payment in _past_deadline(now):
        assert payment.member
        missed[payment.member, payment.currency, payment.value_date] += [payment] if _missed(payment) else []
        if payment.status in (Payment.Status.OPEN, Payment.Status.REFUSED):
            _close(payment, now)
        elif not _missed(payment):
            clear_alert(f"prefunding:{payment.pk}", now=now)
    for (member, currency, day), payments in missed.items():
        total = sum((payment.money for payment in payments), Money.zero(currency))
        keep_penalty(causes.PREFUNDING_PENALTY, member, total, key=f"{currency} prefunding", day=day, now=now)


def _close(payment: Payment, now: datetime) -> None:
    issuing.close(payment, Payment.Status.MISSED)
    trail.record("prefunding.missed", payment.prefunding, actor=None, now=now)
    raise_alert(
        f"prefunding:{payment.pk}",
        f"{payment.member} has missed prefunding of {payment.outstanding}",
        detail="This is a possible termination event (3.3.1 (1)).",
        link=payment.prefunding.get_absolute_url(),
        now=now,
    )


def _past_deadline(now: datetime) -> QuerySet[Payment]:
    """A debit that the house was slow to send gives the member the usual notice from when it left."""
    notice = timedelta(minutes=parameters_on(day_of(now)).pay_in_notice_minutes)
    portions = DEBITS.filter(value_date__gte=(now - 2 * _OPEN_TO_PROOF).date()).annotate(
        notice_ends=Min("order_files__spooled_at") + notice
    )
    due = portions.filter(deadline__lte=now, notice_ends__lte=now)
    return due.select_related("member").prefetch_related("matches__entry")


def _missed(payment: Payment) -> bool:
    assert payment.deadline
    deadline = max(payment.deadline, vars(payment)["notice_ends"])
    on_time = (
        each.amount for each in payment.matches.all() if each.entry.booked_at <= deadline or each.amount < 0
    )
    return sum(on_time, ZERO) < payment.amount
