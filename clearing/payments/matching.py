"""Matching what the banks confirm with the payments that the house has issued. Callers hold the cash lock."""

from datetime import datetime
from decimal import Decimal

from django.db.models import F

from backoffice.audit import trail
from backoffice.notices.alerts import raise_alert
from clearing.ledger import places
from clearing.ledger.causes import cause
from clearing.ledger.places import Place
from clearing.ledger.posting import post
from clearing.payments.issuing import close
from clearing.payments.messages.contents import Rejection
from clearing.payments.models import BankEntry, BankFile, Break, LostOrder, Match, Payment
from clearing.payments.references import references_in
from rulebook.money import AMOUNT_LIMIT, ZERO, Money, to_cents

UNEXPLAINED = cause("unexplained", "Unexplained bank entry", "3.2.2")

Status = Payment.Status


def apply(entry: BankEntry, *, now: datetime) -> None:
    """Credit the entry to its payment, found by reference or else by account, amount and date."""
    if entry.house_account is None:
        open_break(entry, Break.Kind.UNKNOWN_ACCOUNT, ZERO, now=now)
        return
    if entry.amount != to_cents(entry.amount) or abs(entry.amount) >= AMOUNT_LIMIT:
        open_break(entry, Break.Kind.ODD_AMOUNT, ZERO, now=now)
        return

    cash, left = entry.house_account.place, to_cents(entry.amount)
    payment, trouble = _find(entry)
    if payment and not trouble:
        taken = min(abs(left), payment.outstanding.amount)
        confirm(payment, taken, entry, cash=cash, now=now)
        left -= taken * payment.sign
    if left:
        found = open_break(entry, trouble or Break.Kind.OVERPAID, left, payment=payment, now=now)
        post(
            UNEXPLAINED,
            found.money,
            debit=cash,
            credit=places.SUSPENSE,
            source=found,
            value_date=entry.day,
            now=now,
        )


def confirm(payment: Payment, amount: Decimal, entry: BankEntry, *, cash: Place, now: datetime) -> None:
    """Count that much of the payment as paid. A negative amount takes a confirmation back."""
    Match.objects.create(entry=entry, payment=payment, amount=amount)
    payment.paid += amount
    if not payment.outstanding:
        payment.status = Status.PAID
    elif payment.status == Status.PAID:
        payment.status, payment.note = Status.REFUSED, "The bank reversed it."
    payment.save(update_fields=["paid", "status", "note"])
    post(
        payment.cause,
        Money(amount * payment.sign, payment.currency),
        debit=cash,
        credit=payment.contra,
        source=payment,
        value_date=entry.day,
        now=now,
    )


def refuse(rejection: Rejection, file: BankFile, *, now: datetime) -> None:
    orders = Payment.objects.exclude(method=Payment.Method.EXPECTED)
    payment = orders.filter(reference__in=references_in(rejection.references)).first()
    if payment is None or payment.status == Status.PAID:
        title = f"A bank refuses an order that is {'already paid' if payment else 'not ours'}"
        detail = f"{', '.join(rejection.references)}: {rejection.reason}"
        raise_alert(f"rejection:{file.pk}", title, detail=detail, link=file.get_absolute_url(), now=now)
        return
    close(payment, Status.REFUSED, rejection.reason)
    trail.record("payment.refused", payment, actor=None, now=now, reason=rejection.reason)
    raise_alert(
        f"payment:{payment.pk}",
        f"Refused by the bank: {payment.cause.title} of {payment.money}, {payment.member or 'house'}",
        detail=rejection.reason,
        link=payment.get_absolute_url(),
        now=now,
    )


def open_break(
    entry: BankEntry, kind: str, amount: Decimal, *, payment: Payment | None = None, now: datetime
) -> Break:
    found = Break.objects.create(entry=entry, kind=kind, amount=amount, payment=payment)
    raise_alert("breaks", "Bank entries need to be resolved", link="/breaks/", now=now)
    return found


def _find(entry: BankEntry) -> tuple[Payment | None, Break.Kind | None]:
    on_account = Payment.objects.filter(house_account=entry.house_account)
    sign = 1 if entry.amount > 0 else -1
    references = references_in(entry.references)
    named = sorted(
        on_account.filter(reference__in=references), key=lambda each: references.index(each.reference)
    )
    if named:
        payment = named[0]
        if entry.reversal or payment.sign != sign:
            return payment, Break.Kind.REVERSED
        troubles = {Status.PAID: Break.Kind.DUPLICATED, Status.CANCELLED: Break.Kind.UNMATCHED}
        return payment, troubles.get(Status(payment.status))
    if entry.reversal:
        return None, Break.Kind.REVERSED
    if LostOrder.objects.filter(reference__in=references).exists():
        return None, Break.Kind.UNMATCHED

    waiting = on_account.filter(
        status__in=[Status.OPEN, Status.MISSED, Status.REPLACED], value_date=entry.day
    )
    fitting = [each for each in waiting.filter(amount=F("paid") + abs(entry.amount)) if each.sign == sign]
    if len(fitting) == 1:
        return fitting[0], None
    return None, Break.Kind.AMBIGUOUS if fitting else Break.Kind.UNMATCHED
