"""Resolving breaks. Callers hold the cash lock."""

from datetime import datetime
from decimal import Decimal

from django.db import transaction

from backoffice.audit import trail
from backoffice.notices.alerts import clear_alert
from clearing.ledger import places
from clearing.ledger.causes import cause
from clearing.ledger.posting import post, reverse_all
from clearing.payments import issuing, lost_orders, matching
from clearing.payments.locks import lock_cash
from clearing.payments.messages.contents import AccountHolder
from clearing.payments.models import Break, HouseAccount, Payment
from clearing.payments.references import references_in
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.money import Money

RETURNED = cause("returned-to-sender", "Unexplained cash returned", "3.2.2")
BOOKED = cause("booked-to-house", "Unexplained cash booked to the house", "3.2.2")

Way = Break.Way


def amount_for(found: Break, payment: Payment) -> Decimal:
    """How much of the payment the break would confirm. Negative where it takes a confirmation back."""
    if payment.house_account_id != found.entry.house_account_id:
        raise Refused(f"{payment} belongs on {payment.house_account}, and this entry is on another account.")
    if payment.status == Payment.Status.CANCELLED:
        raise Refused(f"{payment} is cancelled.")
    towards = found.amount * payment.sign
    amount = min(towards, payment.outstanding.amount) if towards > 0 else max(towards, -payment.paid)
    if not amount:
        raise Refused(f"{payment} has nothing {'outstanding' if towards > 0 else 'confirmed to take back'}.")
    return amount


def match(found: Break, payment: Payment, now: datetime) -> None:
    amount = amount_for(found, payment)
    matching.confirm(payment, amount, found.entry, cash=places.SUSPENSE, now=now)
    close(found, Way.MATCH, f"{Money(amount, payment.currency)} counted for {payment}.", now)
    if left := found.amount - amount * payment.sign:
        matching.open_break(
            found.entry, Break.Kind.OVERPAID if amount > 0 else found.kind, left, payment=payment, now=now
        )


UNEXPECTED = Break.objects.filter(resolved_at=None, kind=Break.Kind.UNMATCHED, payment=None)


@transaction.atomic
def match_early_confirmations(now: datetime) -> None:
    """After a restore, a bank's confirmation is in the books before its payment has been issued again."""
    for found in UNEXPECTED.select_related("entry"):
        named = Payment.objects.filter(
            reference__in=references_in(found.entry.references)[:1],
            house_account=found.entry.house_account_id,
        )
        # While a lost order is open, the payment that has its reference is not yet known to be the same.
        unpaid = named.exclude(status__in=[Payment.Status.PAID, Payment.Status.CANCELLED]).exclude(
            reference__in=lost_orders.still_open().values("reference")
        )
        if unpaid.exists():
            lock_cash()
            payment = unpaid.first()
            if payment and payment.sign * found.amount > 0 and UNEXPECTED.filter(pk=found.pk).exists():
                match(found, payment, now)
                trail.record(
                    "break.matched", found, actor=None, now=now, after={"payment": payment.reference}
                )


def send_back(found: Break, sender: AccountHolder, now: datetime) -> None:
    account = found.entry.house_account
    assert account
    terms = issuing.Terms(
        purpose=RETURNED,
        key=f"{found.entry.file.digest} {found.entry.file.entries.filter(pk__lt=found.entry_id).count()}",
        money=found.money,
        value_date=day_of(now),
        contra=places.SUSPENSE,
        use=HouseAccount.Use(account.use),
    )
    close(found, Way.RETURN, f"Returned to {sender.bic} by {issuing.pay_other(sender, terms, now=now)}.", now)


def offset(found: Break, other: Break, now: datetime) -> None:
    close(found, Way.OFFSET, f"It cancels break {other.pk}.", now)
    close(other, Way.OFFSET, f"It cancels break {found.pk}.", now)


def book(found: Break, way: Break.Way, now: datetime) -> None:
    target = places.LOST if way == Way.LOSS else places.INCOME
    post(BOOKED, found.money, debit=places.SUSPENSE, credit=target, source=found, now=now)
    close(found, way, f"{way.label}.", now)


def strike_out(found: Break, now: datetime) -> None:
    """The bank never moved this cash: it reported one movement twice, or the account is not the house's."""
    reverse_all(found, now=now)
    close(found, Way.STRIKE_OUT, "No cash of the house moved.", now)


def close(found: Break, way: Break.Way, resolution: str, now: datetime) -> None:
    found.resolved_at, found.way, found.resolution = now, way, resolution
    found.save(update_fields=["resolved_at", "way", "resolution"])
    if not Break.objects.filter(resolved_at=None).exists():
        clear_alert("breaks", now=now)
