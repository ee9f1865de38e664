"""Which trades are backloaded, and on which day (4.1.4.3; 2024 text, 2.1.5.3)."""

from datetime import date, datetime, time

from rulebook.calendars import Calendar
from rulebook.frankfurt import day_of, time_of
from rulebook.swaps.products import product_of
from rulebook.swaps.terms import AnySwap
from rulebook.trades import Product, TradeRecord


def is_backloaded(record: TradeRecord, submitted: date, house: Calendar, business_days: int) -> bool:
    """A swap traded more than so many business days ago, once any initial exchange lies behind it.

    With ten days, one that is submitted on Monday 16 March was traded before Monday 2 March.
    """
    terms = record.terms
    if not isinstance(terms, AnySwap) or record.trade_date >= house.shift(submitted, -business_days):
        return False
    return product_of(terms) is not Product.XCCY or all(
        leg.schedule.effective_adjustment(leg.schedule.effective) <= submitted for leg in terms.legs
    )


def first_day_before(deadline: time, at: datetime, house: Calendar) -> date:
    """The first business day on which that time is still to come."""
    day = day_of(at)
    return day if house.is_open(day) and time_of(at) < deadline else house.next(day)
