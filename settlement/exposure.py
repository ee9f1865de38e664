"""What the house stands to miss if a member's bank fails."""

from collections import defaultdict
from datetime import date
from decimal import Decimal

from django.db.models import Sum

from backoffice.clock import clock
from backoffice.rules.in_force import calendars
from clearing.market.snapshots import market_at
from clearing.trades.ladders import member_ladders
from clearing.trades.models import LadderPart, ProjectedPayment
from rulebook.currencies import Pair
from rulebook.swaps.valuation import Valuer


def largest_payments(first: date) -> dict[tuple[int, str], Decimal]:
    """The largest net payment under each member's trades in each currency, from that day on."""
    return {key: amount for key, (amount, _) in peaks(first).items()}


def peaks(first: date) -> dict[tuple[int, str], tuple[Decimal, date]]:
    """The same, each with its day."""
    rungs = ProjectedPayment.objects.filter(day__gte=first).values_list(
        "pool__agreement__member", "currency", "day"
    )
    nets = defaultdict(Decimal, {row[:3]: row[3] for row in rungs.annotate(Sum("amount")).order_by()})
    holders = LadderPart.objects.filter(pair__in=Pair).values_list("pool__agreement__member", flat=True)
    if member_ids := set(holders):
        # Cross-currency swaps' payments are not final until they are instructed.
        valuer = Valuer(market_at(clock.now()), calendars())
        for member_id, ladder in member_ladders(member_ids, first, date.max, valuer).items():
            nets |= {
                (member_id, each.currency, each.day): ladder.net(each.currency, each.day)
                for _, each in ladder
            }
    # In rising order of size, so the last one of each member and currency is kept.
    payments = sorted((-net, key) for key, net in nets.items() if net < 0)
    return {(member_id, currency): (amount, day) for amount, (member_id, currency, day) in payments}
