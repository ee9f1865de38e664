"""Getting orders to the spool folder, where a bank gateway collects them."""

from datetime import datetime
from pathlib import Path

from django.conf import settings
from django.db import transaction
from django.urls import reverse

from backoffice.audit import trail
from clearing.payments import lost_orders, outbox
from clearing.payments.folders import move, write_whole
from clearing.payments.journal import ORDERS, Entry
from clearing.payments.locks import lock_cash
from clearing.payments.models import LostOrder, OrderFile, Payment
from rulebook.errors import Refused


def spool(now: datetime) -> None:
    """Let each waiting order leave exactly once, across crashes and restores."""
    if ORDERS.has_unread() or OrderFile.objects.waiting().exists():
        with transaction.atomic():
            lock_cash()
            _catch_up(now)
            waiting = list(OrderFile.objects.waiting())
            if waiting and ORDERS.is_missing():
                way_out = reverse("approvals:ask", args=["begin-journal-again"])
                raise Refused(
                    f"The journal in {ORDERS.folder} is missing, so no order is sent: it might leave twice. "
                    f"Put the folder back, or ask at {way_out}."
                )
            # Adopting comes first, since an order that has been made again holds back no other.
            for order in [each for each in waiting if not lost_orders.adopt(each, now)]:
                _decide(order, now)


def _decide(order: OrderFile, now: datetime) -> None:
    payment = order.payment
    if held_by := lost_orders.holding(order):
        for lost in held_by:
            lost_orders.alert(lost, now)
    elif payment.status in (Payment.Status.PAID, Payment.Status.CANCELLED, Payment.Status.REPLACED):
        _withdraw(order, now)
    elif order.amount != payment.outstanding.amount or LostOrder.objects.filter(name=order.name).exists():
        _withdraw(order, now)
        outbox.add(payment, now=now)
    else:
        # Once it is in the journal it will leave, and the copy that waits to be moved shows if it has.
        write_whole(_ready_to_leave(order.name), content := bytes(order.content))
        ORDERS.append(Entry(order.name, now, lost_orders.terms_of(order), content))
        _catch_up(now)


def _withdraw(order: OrderFile, now: datetime) -> None:
    order.withdrawn_at = now
    order.save(update_fields=["withdrawn_at"])
    trail.record("order.withdrawn", order.payment, actor=None, now=now, before={"order": order.name})


def _catch_up(now: datetime) -> None:
    """See each order in the journal off, unless it has left, and tell the books."""
    while entry := ORDERS.read_next():
        if (ready := _ready_to_leave(entry.name)).exists():
            settings.BANK_OUTBOX.mkdir(parents=True, exist_ok=True)
            move(ready, settings.BANK_OUTBOX / entry.name)
            entry = entry._replace(at=now)
        order = OrderFile.objects.waiting().filter(name=entry.name).first()
        if order and lost_orders.terms_of(order) == entry.facts:
            order.spooled_at = entry.at
            order.save(update_fields=["spooled_at"])
        else:
            lost_orders.record(entry, now)


def _ready_to_leave(name: str) -> Path:
    return ORDERS.folder / "leaving" / name
