"""When margin can still be paid in a currency (1.2.3 (1) 10 (c))."""

from datetime import date, datetime

from rulebook.calendars import Calendars
from rulebook.frankfurt import day_of, time_of
from rulebook.parameters import Parameters
from rulebook.segments import Segment

_CENTRES = {"CHF": "CHZU", "EUR": "EUTA", "GBP": "GBLO", "USD": "USNY"}


def first_value_date(currency: str, now: datetime, parameters: Parameters, calendars: Calendars) -> date:
    """Today if the house and the currency's centre are open and its cut-off is still to come."""
    today = day_of(now)
    if not parameters.observe_currency_cut_offs:
        return calendars.house.following(today)
    if currency not in _CENTRES:
        # A currency that only swaps settle in has no cut-off, and is paid on its next day.
        return Segment(currency).calendar(calendars).next(today)
    calendar = calendars.of(*calendars.house.centres, _CENTRES[currency])
    in_time = time_of(now) < getattr(parameters, f"cut_off_{currency.lower()}")
    return calendar.following(today) if in_time else calendar.next(today)
