"""Moving payments off a day on which they can no longer settle. The caller holds the locks of all pools."""

from collections import defaultdict
from datetime import date, datetime, timedelta

from django.db.models import Q

from clearing.market.snapshots import market_at
from clearing.trades.closes import Closes
from clearing.trades.fixing import SWAPS, Fixer
from clearing.trades.ladders import add_to_ladders
from clearing.trades.levels import LevelSource
from clearing.trades.models import CashFlow, Contract, ProjectedPayment, Transaction
from rulebook.calendars import ONE_DAY, Calendars
from rulebook.flows import Flow, Ladder
from rulebook.margin import Group
from rulebook.segments import Segment

# A closing day can also change the interest on a payment that had already been moved past it.
_DAYS_AFFECTED = 7


def postpone_flows(segment: Segment, day: date, to: date) -> None:
    if segment.pair:
        rungs = ProjectedPayment.objects.filter(pair=segment.pair, day=day)
        moved: defaultdict[int, Ladder] = defaultdict(Ladder)
        for pool_id, currency, amount in rungs.values_list("pool", "currency", "amount"):
            moved[pool_id].add(segment.pair, [Flow(to, currency, amount)])
        rungs.delete()
        add_to_ladders(moved)
    transactions = Transaction.objects.filter(**segment.columns)
    CashFlow.objects.filter(transaction__in=transactions, day=day).update(day=to)
    transactions.filter(maturity=day).update(maturity=to)


def reschedule_swaps(day: date, calendars: Calendars, now: datetime) -> None:
    """After the flows have been postponed, resolve again each swap that a closing day may touch."""
    closes = Closes(now, calendars)
    for group in Group:
        near = {day + later * ONE_DAY for later in range(_DAYS_AFFECTED + 1)}
        moved = CashFlow.objects.filter(day__range=(day, day + timedelta(days=_DAYS_AFFECTED)))
        touched = Q(days__overlap=sorted(near)) | Q(pk__in=moved.values("transaction__contract"))
        # Closing a day also brings the next one within reach of the last close's instructions.
        for segment in Segment.in_group(group):
            touched |= Q(pays_on__lte=closes.instructed_through(segment), **segment.columns)
        if (swaps := SWAPS.filter(Contract.of_group(group), touched)).exists():
            Fixer(closes.last(group), LevelSource(market_at(now), calendars)).rework(swaps, now)
