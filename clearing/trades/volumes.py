"""How much each member has cleared, by which seats on the committees are given out."""

from collections import defaultdict
from datetime import datetime
from decimal import Decimal

from django.db.models import Q, Sum

from clearing.market.snapshots import market_at
from clearing.trades.models import Trade
from rulebook.margin import Group
from rulebook.money import Money

_CURRENCY_PRODUCTS = Q(product__startswith="fx-") | Q(product="xccy")


def cleared_volume(group: Group, since: datetime, until: datetime) -> dict[int, Decimal]:
    """Notionals in USD at the rates of the period's end. An FX swap counts once, with its near leg."""
    trades = Trade.objects.filter(
        _CURRENCY_PRODUCTS if group is Group.CURRENCY else ~_CURRENCY_PRODUCTS,
        status=Trade.Status.NOVATED,
        decided_at__gte=since,
        decided_at__lt=until,
    )
    notionals: dict[tuple[int, str], Decimal] = defaultdict(Decimal)
    for side in ("buyer", "seller"):
        sums = trades.order_by().values_list(side, "base_currency").annotate(Sum("base_amount"))
        for member_id, currency, amount in sums:
            notionals[member_id, currency] += amount
    if not notionals:
        return {}

    rates = market_at(until).rates
    volumes: dict[int, Decimal] = defaultdict(Decimal)
    for (member_id, currency), amount in notionals.items():
        volumes[member_id] += rates.convert(Money(amount, currency), "USD").amount
    return dict(volumes)
