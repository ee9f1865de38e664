"""Shortage amounts, which let a cycle settle before anyone knows how much is lost (3.4.1 and 3.4.2)."""

from datetime import date, datetime

from django.db.models import Sum

from backoffice.notices.notifying import notify
from clearing.ledger import places
from clearing.ledger.balances import postings, totals
from clearing.ledger.models import Kind
from clearing.ledger.posting import post
from clearing.payments import issuing
from clearing.payments.models import HouseAccount, Payment
from rulebook.errors import Refused
from rulebook.frankfurt import day_of, spoken
from rulebook.money import ZERO, Money
from settlement import causes, debts
from settlement.models import Cycle, Failure, Holding, Shortage

Held = Holding.Kind


def check_amount(holding: Holding, money: Money) -> None:
    if holding.loss.amount is not None:
        raise Refused(f"The {holding.loss} has been determined and shared out.")
    if holding.kind == Held.MARGIN:
        raise Refused("Cash margin has no shortage amount. Its share follows when the loss is determined.")
    most = holding.money - Money(
        holding.shortages.aggregate(total=Sum("amount"))["total"] or ZERO, money.currency
    )
    if money > most:
        raise Refused(f"At most {most} more can be asked for on this cash.")


def cycle_for(deadline: datetime, now: datetime) -> Cycle:
    cycle = (
        Cycle.objects.filter(day=day_of(deadline), paid_out_at=None)
        .exclude(status=Cycle.Status.CANCELLED)
        .first()
    )
    if cycle is None or not now < deadline <= cycle.pay_out_at:
        raise Refused(
            "The cut-off must lie ahead, on the day of an issued cycle and no later than its pay-out."
        )
    return cycle


def call(holding: Holding, money: Money, deadline: datetime, *, by_debit: bool, now: datetime) -> Shortage:
    """Ask for prefunding or a late payment again. It counts towards the member's share of the loss."""
    cycle = cycle_for(deadline, now)
    terms = issuing.Terms(
        purpose=causes.SHORTAGE,
        key=str(cycle.shortages.count()),
        money=money,
        value_date=cycle.day,
        contra=places.LOST,
        use=HouseAccount.Use.BANK if by_debit else cycle.account_use,
        deadline=deadline,
    )
    payment = (issuing.debit if by_debit else issuing.expect)(holding.member, terms, now=now)
    cycle.payments.add(payment)
    how = (
        "We are debiting it."
        if by_debit
        else f"Pay it to {payment.house_account} under the reference {payment}."
    )
    body = (
        f"The house cannot bring your {holding.get_kind_display().lower()} to CLS. "
        f"{how} It must arrive by {spoken(deadline)}."
    )
    notify(holding.member_id, f"Shortage amount of {money}", body, link=payment.get_absolute_url(), now=now)
    return Shortage.objects.create(holding=holding, amount=money.amount, cycle=cycle, payment=payment)


def deferred_day(holding: Holding, money: Money) -> date:
    """The day under which that much is withheld from the member, or deferred and not yet paid out."""
    failures = Failure.objects.open().filter(member=holding.member, cycle__paid_out_at__isnull=False)
    held = {
        day: -each
        for (_, day, currency), each in debts.late_balances(failures).items()
        if currency == money.currency
    }
    deferred = postings(Kind.SETTLEMENT).filter(
        account__member=holding.member,
        account__currency=money.currency,
        entry__cause__in=[causes.DEFERRED.name, causes.DEFERRED_REDUCED.name, causes.DEFERRED_CONVERTED.name],
    )
    gone = Cycle.objects.exclude(status=Cycle.Status.COLLECTING).values("day")
    held |= {day: -debit for (day,), debit in totals(deferred.exclude(due__in=gone), "due").items()}
    for day, amount in sorted(held.items()):
        if amount >= money.amount:
            return day
    raise Refused(f"{holding.member} has no deferred payment of {money} that can still be reduced.")


def reduce_deferred_payment(holding: Holding, money: Money, now: datetime) -> Shortage:
    day = deferred_day(holding, money)
    shortage = Shortage.objects.create(holding=holding, amount=money.amount)
    post(
        causes.DEFERRED_REDUCED,
        money,
        debit=places.settlement(holding.member_id, day),
        credit=places.LOST,
        source=shortage,
        value_date=day,
        now=now,
    )
    body = "Whatever of this exceeds your share of the loss is refunded once the loss is determined."
    notify(holding.member_id, f"Your deferred payment is reduced by {money}", body, now=now)
    return shortage


def record_missed(cycle: Cycle, now: datetime) -> None:
    """What is unpaid at its own cut-off becomes a failure to pay in the cycle (3.3.2 (1) (b))."""
    unpaid = cycle.shortages.exclude(payment__status__in=[Payment.Status.PAID, Payment.Status.CANCELLED])
    for shortage in unpaid.filter(payment__deadline__lte=now):
        assert shortage.payment
        debtor = places.settlement(shortage.holding.member_id, cycle.day)
        post(
            causes.SHORTAGE,
            shortage.payment.outstanding,
            debit=debtor,
            credit=places.LOST,
            source=shortage,
            value_date=cycle.day,
            now=now,
        )
        issuing.close(
            shortage.payment,
            Payment.Status.CANCELLED,
            "It missed its cut-off, and is now a debt in the cycle.",
        )
