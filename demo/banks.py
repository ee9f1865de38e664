"""The simulated banks. They take orders from the spool folder and answer into the inbox."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from decimal import Decimal
from hashlib import sha256
from pathlib import Path

from django.conf import settings
from django.db import transaction

from clearing.payments.folders import write_whole
from clearing.payments.messages.contents import Order, StatedEntry
from clearing.payments.models import HouseAccount, Payment
from demo.bank_messages import read_order, write_notification, write_rejection
from demo.models import BankBooking, PlannedFailure
from rulebook.frankfurt import day_of
from rulebook.money import Money
from settlement import causes

# Members pay in this long before the cut-off.
PAY_IN_LEAD = timedelta(minutes=15)
# Members send these by themselves. Anything else that the house waits for needs a `send`.
_SENT_UNPROMPTED = (
    "pay-in",
    "near-leg-in",
    "shortage",
    "deposit",
    "own-funds",
    "position-trade",
    "default-sale",
)


def work(now: datetime) -> None:
    for path in sorted(Path(settings.BANK_OUTBOX).glob("*.xml")):
        _carry_out(read_order(path.read_bytes()), path.stem, now)
        (path.parent / "collected").mkdir(exist_ok=True)
        path.replace(path.parent / "collected" / path.name)
    awaited = Payment.objects.filter(
        status=Payment.Status.OPEN, method=Payment.Method.EXPECTED, purpose__in=_SENT_UNPROMPTED
    )
    for payment in awaited.exclude(reference__in=BankBooking.objects.values("reference")).order_by("pk"):
        if (sent_at := time_of_sending(payment)) <= now:
            with transaction.atomic():
                BankBooking.objects.create(reference=payment.reference)
                failure = _planned_failure(payment)
                send(payment, min(failure.pays, payment.amount) if failure else payment.amount, sent_at)


def time_of_sending(payment: Payment) -> datetime:
    if payment.purpose == causes.PAY_IN.name and payment.deadline:
        return max(payment.deadline - PAY_IN_LEAD, payment.issued_at)
    return payment.issued_at


def send(payment: Payment, amount: Decimal, now: datetime) -> None:
    """The payer sends this much under the payment's reference."""
    if amount:
        money, account = Money(amount, payment.currency), payment.house_account.number
        _confirm(f"{payment.reference}-{payment.matches.count()}", payment.reference, [(account, money)], now)


def _carry_out(order: Order, name: str, now: datetime) -> None:
    if not order.direct_debit:
        movements = [(order.debtor.account, -order.amount)]
        if HouseAccount.objects.filter(
            number=order.creditor.account, bank_bic=order.creditor.bank_bic
        ).exists():
            movements.append((order.creditor.account, order.amount))
        _confirm(name, order.reference, movements, now)
        return
    payment = Payment.objects.filter(reference=order.reference).first()
    failure = _planned_failure(payment) if payment else None
    paid = min(order.amount, Money(failure.pays, failure.currency)) if failure else order.amount
    if paid:
        _confirm(name, order.reference, [(order.creditor.account, paid)], now)
    elif failure and not failure.silently:
        content = write_rejection(order, reason="Insufficient funds", message_id=name, created_at=now)
        write_whole(settings.BANK_INBOX / f"pacs002-{name}.xml", content)


def _planned_failure(payment: Payment) -> PlannedFailure | None:
    return PlannedFailure.objects.filter(
        day=payment.value_date,
        member=payment.member_id or 0,
        currency=payment.currency,
        purpose=payment.purpose,
    ).last()


def _confirm(name: str, reference: str, movements: Sequence[tuple[str, Money]], now: datetime) -> None:
    entries = [
        StatedEntry(
            account,
            money.currency,
            money.amount,
            day_of(now),
            references=(reference,),
            bank_reference=sha256(f"{name} {account} {money}".encode()).hexdigest()[:16].upper(),
            booked_at=now,
        )
        for account, money in movements
    ]
    content = write_notification(entries, message_id=name, created_at=now)
    write_whole(settings.BANK_INBOX / f"camt054-{name}.xml", content)
