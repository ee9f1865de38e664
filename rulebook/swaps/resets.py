"""Which fixings give a floating leg's rate for each period (2.2.5)."""

from collections.abc import Callable, Sequence
from datetime import date
from fractions import Fraction

from rulebook.calendars import Calendars
from rulebook.swaps.adjustments import Adjustment, Convention, date_rule
from rulebook.swaps.indices import Index, Style
from rulebook.swaps.observables import Agreed, InterpolatedRate, Observable, TermRate
from rulebook.swaps.overnight import CompoundedRate
from rulebook.swaps.periods import Period, Stub
from rulebook.swaps.successors import succeeded
from rulebook.swaps.tenors import Tenor
from rulebook.swaps.terms import FloatingRate, StubRate


def floating_rates(
    terms: FloatingRate, index: Index, periods: Sequence[Period], adjustment: Adjustment, calendars: Calendars
) -> list[Observable]:
    """One for each period. `adjustment` is that of the periods' ends."""
    rates: list[Observable]
    if index.style is Style.OVERNIGHT:
        calendar = calendars.of(index.centre)
        rates = [CompoundedRate(index, period.start, period.end, calendar) for period in periods]
    else:
        resets = zip(periods, reset_dates(terms, index, periods), strict=True)
        rates = [_term_rate(terms, index, period, days, adjustment) for period, days in resets]
    first_regular = int(periods[0].stub is Stub.FRONT and len(periods) > 1)
    if terms.initial_rate is not None:
        rates[first_regular] = Agreed(terms.initial_rate)
    for place in (0, -1):
        if periods[place].stub and (agreed := stub_rate(terms, periods[place]).rate) is not None:
            rates[place] = Agreed(agreed)
    if terms.successors:
        return [succeeded(*each, terms, calendars) for each in zip(rates, periods, strict=True)]
    return rates


def reset_dates(terms: FloatingRate, index: Index, periods: Sequence[Period]) -> list[tuple[date, date]]:
    """The day of each period's fixing, and its reset date."""
    assert terms.fixing
    reset, fixing = date_rule(terms.reset), date_rule(terms.fixing)
    published = date_rule(Adjustment(Convention.PRECEDING, (index.centre,)))
    dates: list[tuple[date, date]] = []
    for period in periods:
        day = reset(period.start)
        if period.start < period.payment <= day:  # 2.2.5 (2)
            day = terms.reset.calendar.previous(period.start)
        offset = terms.first_fixing if terms.first_fixing and not dates else fixing
        dates.append((published(offset(day)), day))
    return dates


def stub_rate(terms: FloatingRate, period: Period) -> StubRate:
    """A stub for which the record names nothing takes the leg's own tenor."""
    stated = terms.front_stub if period.stub is Stub.FRONT else terms.back_stub
    return stated or StubRate(tenors=(terms.tenor,) if terms.tenor else ())


def neighbours(tenors: Sequence[Tenor], end: date, maturity: Callable[[Tenor], date]) -> tuple[Tenor, ...]:
    """The tenors on either side of a stub's end. There is one if it is a match, or beyond them all."""
    shorter = [tenor for tenor in tenors if maturity(tenor) <= end]
    longer = [tenor for tenor in tenors if maturity(tenor) >= end]
    return tuple(dict.fromkeys(shorter[-1:] + longer[:1]))


def _term_rate(
    terms: FloatingRate, index: Index, period: Period, days: tuple[date, date], adjustment: Adjustment
) -> Observable:
    assert terms.tenor
    if period.stub is None:
        return TermRate(index, terms.tenor, *days)

    def maturity(tenor: Tenor) -> date:
        return adjustment(tenor.after(period.start))

    tenors, published = stub_rate(terms, period).tenors or (terms.tenor,), index.tenors_on(days[0])
    if len(tenors) == 1 and tenors[0] not in published:  # 4.1.4.1 (6) (c) (dd)
        tenors = neighbours(published, period.end, maturity)
    short, long = TermRate(index, tenors[0], *days), TermRate(index, tenors[-1], *days)
    span = (maturity(long.tenor) - maturity(short.tenor)).days
    if not span:
        return short
    return InterpolatedRate(short, long, Fraction((period.end - maturity(short.tenor)).days, span))
