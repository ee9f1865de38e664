"""Made-up curve quotes and fixings, near enough to the demo's zero rates."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from math import cos, expm1, tau

import numpy as np

from demo.curves import INDEX_CURVES, curve_on, usual_percent
from rulebook.calendars import Calendars
from rulebook.curve_table import CURVES, FIXINGS, CurveSpec, Instrument, Kind, forecast_curve
from rulebook.curves import DiscountCurve
from rulebook.series import Reading, curve_quote, is_price_index
from rulebook.swaps.indices import INDICES
from rulebook.swaps.tenors import MONTH

_SHORT, _LONG = "1M 3M 6M 1Y", "2Y 5Y 10Y 20Y 30Y 50Y"
_INDEX_DAY = 20
_FIRST_MONTH = date(2015, 1, 1)
# For each series of interest rates: the curve that it follows, and its term in years.
_FIXED = {name: (name, 0.0) for name in INDEX_CURVES if CURVES[name].kind is Kind.OVERNIGHT} | {
    index.series_of(tenor): (forecast_curve(index, tenor), tenor.months / 12)
    for index in INDICES
    for tenor in index.tenors
    if index.last_day == date.max
}


def curve_quotes(number: int, spots: dict[str, Decimal]) -> dict[str, Decimal]:
    """For every curve, on the history's day of this number."""
    names = (f"{name}-{each}" for name in (*spots, *INDEX_CURVES) for each in _quoted(CURVES[name]))
    return {name: Decimal(f"{_value(name, number, spots):.4f}") for name in names}


def _quoted(spec: CurveSpec) -> list[str]:
    if spec.kind is Kind.CURRENCY:
        terms = {Instrument.POINTS: f"1W {_SHORT} 18M 2Y", Instrument.BASIS: "3Y 5Y 10Y 30Y 50Y"}
    elif spec.kind is Kind.INFLATION:
        terms = {Instrument.SWAP: f"1Y {_LONG}"}
    elif spec.kind is Kind.OVERNIGHT:
        terms = (
            {Instrument.OIS: _SHORT, Instrument.BASIS: _LONG}
            if spec.against
            else {Instrument.OIS: f"{_SHORT} {_LONG}"}
        )
    else:
        terms = {Instrument.DEPOSIT: f"{spec.months}M", Instrument.FRA: "6M"}
        terms[Instrument.BASIS if spec.against else Instrument.SWAP] = _LONG
    return [f"{instrument}-{tenor}" for instrument, tenors in terms.items() for tenor in tenors.split()]


def _value(name: str, number: int, spots: dict[str, Decimal]) -> float:
    quote = curve_quote(name)
    assert quote
    spec, curve, years = CURVES[quote.curve], curve_on(quote.curve, number), quote.years
    if spec.kind is Kind.INFLATION:
        return 100 * expm1(curve.zero_rate(years))
    match quote.instrument:
        case Instrument.POINTS:
            growth = curve.discount(years) / curve_on("USD", number).discount(years)
            return 10_000 * float(spots[spec.name]) * (growth - 1)
        case Instrument.BASIS:
            over = 10_000 * (curve.zero_rate(years) - curve_on(spec.against, number).zero_rate(years))
            return over if spec.kind is Kind.CURRENCY or spec.months > CURVES[spec.against].months else -over
        case Instrument.FRA:
            return _par_rate(curve, years, years + spec.months / 12) * spec.basis / 365
        case Instrument.SWAP:
            return _par_rate(curve, 0, years) * (360 / 365 if spec.fixed_leg[1] == "ACT/360" else 1)
        case _:
            return _par_rate(curve, 0, years) * spec.basis / 365


def _par_rate(curve: DiscountCurve, start: float, end: float) -> float:
    """In percent, for yearly payments and with no regard to calendars."""
    dates = np.linspace(start, end, max(round(end - start), 1) + 1)
    factors = curve.discount_factors(dates)
    return float(100 * (factors[0] - factors[-1]) / (factors[1:] @ np.diff(dates)))


def fixings(day: date, number: int) -> Iterator[Reading]:
    """What the administrators publish on this day."""
    for name, (curve, years) in _FIXED.items():
        calendar = Calendars().of(FIXINGS[name].centre)
        if calendar.is_open(day):
            rate = curve_on(curve, number).zero_rate(years) * CURVES[curve].basis / 365
            yield Reading(
                calendar.shift(day, -FIXINGS[name].publication_lag), name, Decimal(f"{100 * rate:.2f}")
            )
    if day.day == _INDEX_DAY:
        yield from _price_indices(MONTH.after(day.replace(day=1), -1))


def price_indices_before(day: date) -> Iterator[Reading]:
    month = _FIRST_MONTH
    while MONTH.after(month).replace(day=_INDEX_DAY) < day:
        yield from _price_indices(month)
        month = MONTH.after(month)


def _price_indices(month: date) -> Iterator[Reading]:
    years = (month - _FIRST_MONTH).days / 365
    for name in filter(is_price_index, FIXINGS):
        level = 100 * (1 + usual_percent(name) / 100) ** years * (1 - 0.003 * cos(tau * years))
        yield Reading(month, name, Decimal(f"{level:.2f}"))
