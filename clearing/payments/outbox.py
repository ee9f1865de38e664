"""Storing the order for a payment. `spooling` sends it."""

from datetime import datetime

from django.conf import settings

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
    OrderFile.objects.create(
        payment=payment, name=name, amount=order.amount.amount, content=write_order(order)
    )
