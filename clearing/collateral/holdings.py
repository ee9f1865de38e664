"""What pools hold, and how much of it is reserved to leave."""

from collections import defaultdict
from collections.abc import Collection
from decimal import Decimal
from typing import Any, NamedTuple

from django.db.models import F, QuerySet, Sum, Value
from django.db.models.expressions import Combinable

from backoffice.db.compiled import compiled
from clearing.collateral.models import Booking, Delivery, Movement
from clearing.ledger.balances import postings
from clearing.ledger.models import Kind
from clearing.payments.models import Payment
from rulebook.money import ZERO


class Holding(NamedTuple):
    """What is reserved is still with the house, but covers nothing."""

    held: Decimal = ZERO
    reserved: Decimal = ZERO

    @property
    def free(self) -> Decimal:
        return self.held - self.reserved


def holdings(pool_ids: Collection[int]) -> defaultdict[int, dict[str, Holding]]:
    """By pool and asset."""
    found: defaultdict[int, dict[str, Holding]] = defaultdict(dict)
    for pool_id, asset, total, column in _sums(pool_ids):
        if total:
            holding = found[pool_id].get(asset, Holding())
            found[pool_id][asset] = holding._replace(**{column: getattr(holding, column) + total})
    return found


@compiled
def _sums(pool_ids: Collection[int]) -> QuerySet[Any, Any]:
    """One statement, so that a confirmation is seen wholly or not at all."""

    def sums(rows: QuerySet[Any], pool: str, asset: str, amount: Combinable, column: str) -> QuerySet[Any]:
        theirs = rows.filter(**{f"{pool}__in": pool_ids}).order_by()
        grouped: QuerySet[Any] = theirs.values_list(pool, asset).annotate(
            total=Sum(amount), column=Value(column)
        )
        return grouped

    asked = Movement.objects.filter(status=Movement.Status.REQUESTED, quantity_in=0)
    paying = Payment.objects.filter(contra_account__kind=Kind.COLLATERAL, method=Payment.Method.TRANSFER)
    paying = paying.exclude(status__in=[Payment.Status.PAID, Payment.Status.CANCELLED])
    delivering = Delivery.objects.filter(status=Delivery.Status.INSTRUCTED, direction=Delivery.Direction.OUT)
    return sums(postings(Kind.COLLATERAL), "account__pool", "account__currency", -F("amount"), "held").union(
        sums(Booking.objects.all(), "pool", "security", F("nominal"), "held"),
        sums(asked, "pool", "asset_out", F("quantity_out"), "reserved"),
        sums(paying, "contra_account__pool", "currency", F("amount") - F("paid"), "reserved"),
        sums(delivering, "pool", "security", F("nominal"), "reserved"),
        all=True,
    )
