"""What a sudden closing day does to cash flows, swaps' schedules and variation margin."""

from datetime import date, datetime

from clearing.margin import daily_cash
from clearing.margin.models import Valuation
from clearing.trades.closes import Closes
from clearing.trades.models import Transaction
from clearing.trades.postponing import postpone_flows, reschedule_swaps
from rulebook.calendars import Calendars
from rulebook.margin import Group
from rulebook.segments import Segment


def postpone_book(day: date, calendars: Calendars, now: datetime) -> list[str]:
    """The caller holds the cash lock and all pools'. Returns what members must be told of rate swaps."""
    lines = []
    for segment in (each for group in Group for each in Segment.in_group(group)):
        calendar = segment.calendar(calendars)
        if calendar.is_open(day):
            continue
        to = calendar.next(day)
        postpone_flows(segment, day, to)
        Valuation.objects.filter(settles_on=day, **segment.columns).update(settles_on=to)
        if not segment.pair:
            daily_cash.postpone(segment.currency, day, to, now)
            if Transaction.objects.filter(maturity__gte=day, **segment.columns).exists():
                lines.append(f"Payments under {segment} due on {day} now settle on {to}.")
    reschedule_swaps(day, calendars, now)
    daily_cash.instruct(Closes(now, calendars).last(Group.INTEREST_RATE), [], now)
    return lines
