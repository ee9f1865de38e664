"""Turning the collateral of closed-out agreements into cash in the account. Callers have locked the case."""

from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from django.db import transaction
from django.db.models import Q, QuerySet

from backoffice.rules.in_force import calendars, parameters_on
from clearing.collateral import custody
from clearing.collateral.holdings import holdings
from clearing.collateral.models import Delivery
from clearing.defaults import causes
from clearing.defaults.close_out import account
from clearing.defaults.models import Case, Sale
from clearing.defaults.porting.elections import closed_out
from clearing.ledger import places
from clearing.payments import issuing
from clearing.payments.locks import lock_cash
from clearing.payments.models import Payment
from members.models import MarginPool
from members.pools import all_pools
from rulebook import collateral
from rulebook.cut_offs import first_value_date
from rulebook.frankfurt import day_of
from rulebook.money import Money


class Asset(NamedTuple):
    pool: MarginPool
    name: str
    quantity: Decimal

    def __str__(self) -> str:
        return collateral.describe(self.name, self.quantity)

    @property
    def is_cash(self) -> bool:
        return collateral.is_cash(self.name)


def assets(case: Case, now: datetime) -> list[Asset]:
    return assets_in(list(all_pools().filter(agreement__in=closed_out(case, now))))


def assets_in(pools: list[MarginPool]) -> list[Asset]:
    """What is not already on its way out."""
    held = holdings([pool.pk for pool in pools])
    return [
        Asset(pool, name, holding.free)
        for pool in pools
        for name, holding in sorted(held[pool.pk].items())
        if holding.free
    ]


def realise_cash(case: Case, now: datetime) -> None:
    for asset in assets(case, now):
        if asset.is_cash:
            account.enter(
                case,
                causes.COLLATERAL,
                Money(asset.quantity, asset.name),
                places.collateral(asset.pool),
                agreement=asset.pool.agreement,
                explanation=f"Cash in {asset.pool}.",
                now=now,
            )


def sell(case: Case, asset: Asset, proceeds: Money, buyer_bic: str, now: datetime) -> Sale:
    terms = issuing.Terms(
        purpose=causes.SALE,
        key=str(Sale.objects.count()),
        money=proceeds,
        value_date=first_value_date(proceeds.currency, now, parameters_on(day_of(now)), calendars()),
        contra=places.collateral(asset.pool),
    )
    delivery = custody.instruct(
        asset.pool, asset.name, asset.quantity, Delivery.Direction.OUT, now, buyer_bic
    )
    return Sale.objects.create(case=case, delivery=delivery, payment=issuing.expect_own(terms, now=now))


def sales_under_way(case: Case) -> QuerySet[Sale]:
    waiting = Q(delivery__status=Delivery.Status.INSTRUCTED) | Q(payment__status=Payment.Status.OPEN)
    return case.sales.filter(waiting).select_related("delivery", "payment")


def drop_failed_sales(now: datetime) -> None:
    """The securities are back in the pool, and nobody will pay for them."""
    for sale in Sale.objects.filter(
        delivery__status=Delivery.Status.FAILED, payment__status=Payment.Status.OPEN
    ):
        with transaction.atomic():
            lock_cash()
            issuing.close(sale.payment, Payment.Status.CANCELLED, "The delivery has failed.")
