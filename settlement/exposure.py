"""What the house stands to miss if a member's bank fails."""

from datetime import date
from decimal import Decimal

from django.db.models import Sum

from clearing.trades.models import ProjectedPayment


def largest_payments(first: date) -> dict[tuple[int, str], Decimal]:
    """The largest net payment under each member's trades in each currency, from that day on."""
    rungs = ProjectedPayment.objects.filter(day__gte=first).values_list(
        "pool__agreement__member", "currency", "day"
    )
    payments = rungs.annotate(net=Sum("amount")).filter(net__lt=0).order_by("-net")
    # In rising order of size, so the last one of each member and currency is kept.
    return {(member_id, currency): -net for member_id, currency, _, net in payments}
