from collections.abc import Iterator

from django.db.models import Case, F, Q, When

from backoffice.verification import check
from clearing.collateral.holdings import holdings
from clearing.collateral.models import Delivery, Movement
from members.models import MarginPool
from rulebook.collateral import describe, is_cash


@check("Securities in the books are what the custodian has confirmed")
def bookings_equal_confirmations() -> Iterator[str]:
    signed = Case(When(direction=Delivery.Direction.IN, then=F("nominal")), default=-F("nominal"))
    booked = Q(booking__pool=F("pool"), booking__security=F("security"), booking__nominal=signed)
    settled = Q(status=Delivery.Status.SETTLED)
    right = Delivery.objects.filter(settled & booked | ~settled & Q(booking=None))
    for delivery in Delivery.objects.exclude(pk__in=right):
        yield f"{delivery} of {delivery.description} is {delivery.status}, and is not booked so."


@check("No pool has given out or reserved more securities than it held")
def nothing_is_overdrawn() -> Iterator[str]:
    """Cash can be, when a bank reverses a deposit. That is a shortfall, and is called."""
    pools = MarginPool.objects.in_bulk()
    for pool_id, held in holdings(list(pools)).items():
        for asset, holding in held.items():
            if holding.free < 0 and not is_cash(asset):
                yield f"{pools[pool_id]} lacks {describe(asset, -holding.free)}."


@check("No substitution has released the old asset before the new one was in")
def substitutions_kept_their_order() -> Iterator[str]:
    released = Movement.objects.filter(kind=Movement.Kind.SUBSTITUTION).exclude(
        payment_out=None, delivery_out=None
    )
    for movement in released:
        if movement.payment_in:
            # What a bank has reversed since had still come in.
            arrived = sum(each.amount for each in movement.payment_in.matches.filter(amount__gt=0))
        else:
            arrived = sum(
                each.nominal for each in [movement.delivery_in] if each and hasattr(each, "booking")
            )
        if arrived < movement.quantity_in:
            yield f"{movement} has released {movement.going} without {movement.coming}."
