"""Amounts that move outside CLS: penalties, costs, spreads, differences and shares of losses."""

from collections.abc import Mapping
from datetime import date, datetime

from backoffice.audit import trail
from backoffice.notices.alerts import raise_alert
from backoffice.notices.notifying import notify
from backoffice.rules.in_force import calendars
from clearing.ledger import places
from clearing.ledger.causes import Cause
from clearing.ledger.places import Place
from clearing.ledger.posting import post, reverse_all
from clearing.payments import issuing
from clearing.payments.models import Payment
from members.models import Member
from members.terminations import is_terminated
from rulebook.currencies import LIMITED_CURRENCIES
from rulebook.errors import Refused
from rulebook.frankfurt import day_of, spoken
from rulebook.money import Money
from settlement import causes
from settlement.models import Charge


def charge(
    purpose: Cause,
    member: Member,
    money: Money,
    *,
    key: str,
    day: date,
    explanation: str,
    now: datetime,
    contra: Place = places.INCOME,
    pay_by: datetime | None = None,
    against: Charge | None = None,
    basis: Mapping[str, object] | None = None,
) -> Charge | None:
    """Pay the member a positive amount, or collect a negative one.

    Collection is by direct debit, at once or only if the member has not paid by `pay_by`. A payment is first
    set off `against` whatever is unpaid of an earlier charge.
    """
    if not money:
        return None
    made = Charge.objects.create(
        key=f"{purpose.name} {key}",
        purpose=purpose.name,
        member=member,
        day=day,
        currency=money.currency,
        amount=money.amount,
        explanation=explanation,
        basis=basis or {},
        made_at=now,
    )
    post(purpose, money, debit=contra, credit=places.charges(member.pk), source=made, now=now)
    trail.record(
        "charge.made", made, actor=None, now=now, after={"member": member.code, "amount": str(money)}
    )
    lines = [explanation]
    if against and (set_off := _set_off(against, money, now)):
        lines.append(f"{set_off} is set off against what you owe.")
        money -= set_off
    lines += [_settle(made, money, now, pay_by)] if money else []
    notify(member.pk, str(made), "\n".join(lines), link=made.get_absolute_url(), now=now)
    return made


def standing(purpose: Cause, key: str) -> Charge | None:
    return Charge.objects.filter(key=f"{purpose.name} {key}", withdrawn_at=None).first()


def withdraw(made: Charge, why: str, now: datetime) -> None:
    """Undo a charge that should not have been made. Whatever cash has moved goes back."""
    reverse_all(made, now=now)
    made.withdrawn_at = now
    made.save(update_fields=["withdrawn_at"])
    if payment := made.payment:
        issuing.close(payment, Payment.Status.CANCELLED, why)
        if payment.paid:
            send_back = issuing.pay if made.amount < 0 else issuing.debit
            send_back(made.member, _terms(made, causes.REFUND, payment.received, now), now=now)
    trail.record("charge.withdrawn", made, actor=None, now=now, reason=why)
    notify(made.member_id, f"Withdrawn: {made}", why, link=made.get_absolute_url(), now=now)


def overdue(now: datetime) -> list[Charge]:
    waiting = {"payment__method": Payment.Method.EXPECTED, "payment__status": Payment.Status.OPEN}
    return list(
        Charge.objects.filter(**waiting, payment__deadline__lte=now).select_related("payment", "member")
    )


def debit_overdue(now: datetime) -> None:
    """Chapter I 3.4.6 (v). The caller holds the cash lock."""
    for made in overdue(now):
        assert made.payment
        issuing.close(
            made.payment, Payment.Status.CANCELLED, "It was not paid in time, and is debited instead."
        )
        _settle(made, -made.payment.outstanding, now, None)


def value_date(currency: str, now: datetime) -> date:
    days = calendars()
    calendar = days.pair(LIMITED_CURRENCIES[currency]) if currency in LIMITED_CURRENCIES else days.house
    return calendar.following(day_of(now))


def _set_off(owed: Charge, most: Money, now: datetime) -> Money | None:
    """Ask only for the rest. A debit that is with the bank cannot be called back, so it stands."""
    payment = owed.payment
    if not payment or owed.amount > 0 or payment.status in (Payment.Status.PAID, Payment.Status.CANCELLED):
        return None
    if payment.status == Payment.Status.OPEN and payment.method != Payment.Method.EXPECTED:
        return None
    set_off = min(most, payment.outstanding)
    issuing.close(payment, Payment.Status.CANCELLED, f"{set_off} is set off against it.")
    if rest := payment.outstanding - set_off:
        how = _settle(owed, -rest, now, payment.deadline)
        notify(owed.member_id, f"{rest} is left of: {owed}", how, link=owed.get_absolute_url(), now=now)
    return set_off


def _settle(made: Charge, money: Money, now: datetime, pay_by: datetime | None) -> str:
    if is_terminated(made.member_id):
        return "It is part of your difference claim."
    terms = _terms(made, made.cause, abs(money), now, pay_by)
    try:
        if money.amount > 0:
            made.payment = payment = issuing.pay(made.member, terms, now=now)
            how = f"We are paying it to account {payment.other_account}."
        elif pay_by:
            made.payment = payment = issuing.expect(made.member, terms, now=now)
            how = (
                f"Pay it to {payment.house_account} under {payment} by {spoken(pay_by)}, "
                "or it will be debited."
            )
        else:
            made.payment = payment = issuing.debit(made.member, terms, now=now)
            how = f"We are debiting it from account {payment.other_account}."
    except Refused as refusal:
        # A missing account must not hold up the cycle that caused the charge.
        raise_alert(
            f"charge:{made.pk}",
            f"{made} cannot be settled",
            detail=str(refusal),
            link=made.get_absolute_url(),
            now=now,
        )
        return "We will tell you how it is settled."
    made.save(update_fields=["payment"])
    return how


def _terms(
    made: Charge, purpose: Cause, money: Money, now: datetime, deadline: datetime | None = None
) -> issuing.Terms:
    attempt = Charge.objects.filter(key=made.key).count()
    return issuing.Terms(
        purpose=purpose,
        key=f"{made.key} {attempt} {made.payment or ''}",
        money=money,
        value_date=value_date(money.currency, now),
        contra=places.charges(made.member_id),
        deadline=deadline,
    )
