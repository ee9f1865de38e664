"""When a new value is too far from the last one to be believed unseen, and when the last one is stale."""

from datetime import date, timedelta
from decimal import Decimal

from rulebook.calendars import Calendars
from rulebook.curve_table import CURVES, FIXINGS, OIS_CURVES, Instrument
from rulebook.parameters import Parameters
from rulebook.series import curve_quote, fx_currency, is_fx_rate, is_price_index

# An index is dated on the first of its month, and the next one comes out late in the month after next.
PRICE_INDEX_AGE = timedelta(days=92)
# Points for a few days are mostly the turn of a quarter, and would make a huge rate of a small amount.
_SHORTEST_YEARS = Decimal("0.25")


def is_watched(name: str) -> bool:
    """Whether anything that the house clears depends on the series."""
    if is_fx_rate(name):
        return fx_currency(name) in OIS_CURVES
    return name in FIXINGS or curve_quote(name) is not None


def is_jump(name: str, before: Decimal, after: Decimal, parameters: Parameters) -> bool:
    """Prices are judged by the share that they move, and all else in basis points a year.

    With a limit of 50 bp, six-month FX points may move by 25 pips.
    """
    change, quote = abs(after - before), curve_quote(name)
    if is_fx_rate(name) or is_price_index(name):
        return change > before * parameters.price_jump
    if quote and quote.instrument is Instrument.POINTS:
        return change > parameters.rate_jump_bp * max(round(Decimal(quote.years), 6), _SHORTEST_YEARS)
    return change * (1 if quote and quote.instrument is Instrument.BASIS else 100) > parameters.rate_jump_bp


def is_held_on_a_jump(name: str) -> bool:
    """A fixing is what its administrator says it is, however odd. It is flagged, and it counts."""
    return name not in FIXINGS


def stale_before(name: str, today: date, calendars: Calendars, parameters: Parameters) -> date:
    """The oldest date that the series' last value may have, by the business days of its own market."""
    if is_price_index(name):
        return today - PRICE_INDEX_AGE
    if fixing := FIXINGS.get(name):
        return calendars.of(fixing.centre).shift(today, -parameters.stale_after_days - fixing.publication_lag)
    quote = curve_quote(name)
    calendar = calendars.of(CURVES[quote.curve].centre) if quote else calendars.house
    return calendar.shift(today, -parameters.stale_after_days)
