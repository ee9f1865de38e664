"""Getting orders to the spool folder, where a bank gateway collects them."""

import os
from datetime import datetime
from pathlib import Path

from django.conf import settings
from django.db import transaction

from clearing.payments.messages.contents import AccountHolder, Order
from clearing.payments.messages.orders import write_order
from clearing.payments.models import HouseAccount, OrderFile, Payment


def add(payment: Payment, *, now: datetime) -> None:
    """Store the order in the caller's transaction, so that it leaves only if that commits."""
    account = payment.house_account
    house = AccountHolder(settings.HOUSE_BIC, account.number, account.bank_bic)
    other = AccountHolder(payment.other_bic, payment.other_account, payment.other_bank_bic)
    direct_debit = payment.method == Payment.Method.DIRECT_DEBIT
    to_cls = HouseAccount.objects.filter(
        use=HouseAccount.Use.CLS, number=other.account, bank_bic=other.bank_bic
    )
    order = Order(
        reference=payment.reference,
        uetr=payment.uetr,
        amount=payment.outstanding,
        value_date=payment.value_date,
        debtor=other if direct_debit else house,
        creditor=house if direct_debit else other,
        created_at=now,
        direct_debit=direct_debit,
        through_cls=account.use == HouseAccount.Use.CLS or to_cls.exists(),
        description=payment.cause.title,
    )
    name = f"{payment.reference}-{payment.order_files.count() + 1}.xml"
    OrderFile.objects.create(payment=payment, name=name, content=write_order(order))


def spool(now: datetime) -> None:
    """Write every waiting order. After a crash one may be written again, with the same name and content."""
    for order_id in OrderFile.objects.filter(spooled_at=None).values_list("pk", flat=True):
        with transaction.atomic():
            waiting = OrderFile.objects.select_for_update(skip_locked=True).filter(spooled_at=None)
            if order := waiting.filter(pk=order_id).first():
                write_whole(settings.BANK_OUTBOX / order.name, bytes(order.content))
                order.spooled_at = now
                order.save(update_fields=["spooled_at"])


def write_whole(path: Path, content: bytes) -> None:
    """A reader of the folder sees all of the file or none of it, as long as it skips hidden files."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.part")
    with partial.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    partial.replace(path)
