"""Each kind of quote as the instrument that QuantLib solves for. Only `bootstrap` may call this module."""

from functools import lru_cache
from math import ceil, exp, floor

import QuantLib as ql  # noqa: N813

from rulebook.calendars import Calendars
from rulebook.curve_table import CURVES, OIS_CURVES, CurveSpec, Instrument, Kind
from rulebook.errors import MissingMarketData
from rulebook.holidays import holidays_of
from rulebook.recipes import Input, Recipe
from rulebook.series import LONGEST_QUOTE_YEARS, SOFR

PER_UNIT = {"%": 100, "bp": 10_000, "pips": 10_000}

_DAY_COUNTS = {
    "30/360": ql.Thirty360(ql.Thirty360.BondBasis),
    "30E/360": ql.Thirty360(ql.Thirty360.European),
    "ACT/360": ql.Actual360(),
    "ACT/365": ql.Actual365Fixed(),
    "ACT/ACT": ql.ActualActual(ql.ActualActual.ISDA),
}
_ROLL = ql.ModifiedFollowing
_BEING_SOLVED = ql.YieldTermStructureHandle()


def helper_for(given: Input, recipe: Recipe) -> ql.RateHelper:
    spec, term = recipe.spec, ql.Period(given.quote.tenor)
    quote = ql.makeQuoteHandle(float(given.value) / PER_UNIT[given.quote.unit])
    match given.quote.instrument, spec.kind:
        case Instrument.DEPOSIT, _:
            calendar = _calendar(recipe, spec.centre)
            return ql.DepositRateHelper(
                quote, term, spec.spot_lag, calendar, _roll(term), False, _day_count(spec)
            )
        case Instrument.FRA, _:
            return ql.FraRateHelper(quote, round(given.quote.years * 12), _index(spec, recipe))
        case Instrument.OIS, _:
            return _overnight_swap(quote, term, recipe)
        case Instrument.SWAP, _:
            return _swap(quote, term, recipe)
        case Instrument.POINTS, _:
            return _fx_swap(quote, term, recipe)
        case _, Kind.CURRENCY:
            return _cross_currency_swap(quote, term, recipe)
        case _:
            return _basis_swap(quote, term, recipe)


def _overnight_swap(rate: ql.QuoteHandle, term: ql.Period, recipe: Recipe) -> ql.RateHelper:
    spec = recipe.spec
    return ql.OISRateHelper(
        *(spec.spot_lag, term, rate, _index(spec, recipe), _discounting(recipe)),
        telescopicValueDates=True,
        paymentLag=spec.payment_lag,
        endOfMonth=False,
        convention=_roll(term),
    )


def _swap(rate: ql.QuoteHandle, term: ql.Period, recipe: Recipe) -> ql.RateHelper:
    spec, (months, day_count) = recipe.spec, recipe.spec.fixed_leg
    fixed_leg = (ql.Period(months, ql.Months).frequency(), _ROLL, _DAY_COUNTS[day_count])
    return ql.SwapRateHelper(
        *(rate, term, _calendar(recipe, spec.centre), *fixed_leg, _index(spec, recipe)),
        *(ql.QuoteHandle(), ql.Period(0, ql.Days), _discounting(recipe), spec.spot_lag),
    )


def _basis_swap(spread: ql.QuoteHandle, term: ql.Period, recipe: Recipe) -> ql.RateHelper:
    """The spread is paid on the shorter tenor, or on federal funds."""
    spec, other = recipe.spec, CURVES[recipe.spec.against]
    ours, theirs = _index(spec, recipe), _index(other, recipe, _built(other.name, recipe))
    dates = (term, spec.spot_lag, _calendar(recipe, spec.centre), _ROLL, False)
    if spec.kind is Kind.OVERNIGHT:
        return ql.OvernightOvernightBasisSwapRateHelper(
            *(spread, *dates, ours, theirs, _discounting(recipe)),
            bootstrapBaseCurve=True,
            paymentLag=spec.payment_lag,
            paymentFrequency=ql.Quarterly,
            telescopicValueDates=True,
        )
    is_shorter = spec.months < other.months
    legs = (ours, theirs) if is_shorter else (theirs, ours)
    return ql.IborIborBasisSwapRateHelper(spread, *dates, *legs, _discounting(recipe), is_shorter)


def _fx_swap(points: ql.QuoteHandle, term: ql.Period, recipe: Recipe) -> ql.RateHelper:
    spec = recipe.spec
    if not recipe.spot:
        raise MissingMarketData(f"it needs {spec.currency}USD")
    # A New York holiday on the day after the trade does not delay spot.
    dates = (term, spec.spot_lag, _calendar(recipe, spec.centre), _roll(term), True)
    spot = ql.makeQuoteHandle(float(recipe.spot))
    return ql.FxSwapRateHelper(points, spot, *dates, False, _built("USD", recipe), _calendar(recipe, "USNY"))


def _cross_currency_swap(spread: ql.QuoteHandle, term: ql.Period, recipe: Recipe) -> ql.RateHelper:
    """Quarterly overnight rates. The dollar notional resets, and the other leg pays the spread."""
    spec = recipe.spec
    calendar = _calendar(recipe, spec.centre, "USNY")
    # Compounding over a future period gives that period's forward rate, which is far quicker to solve for.
    legs = (
        ql.IborIndex(
            *(name, ql.Period("3M"), 0, _currency(CURVES[name]), calendar, _ROLL, False),
            *(_day_count(CURVES[name]), _built(name, recipe)),
        )
        for name in (spec.against, SOFR)
    )
    return ql.MtMCrossCurrencyBasisSwapRateHelper(
        *(spread, term, spec.spot_lag, calendar, _ROLL, False, *legs, _built("USD", recipe)),
        isFxBaseCurrencyCollateralCurrency=False,
        isBasisOnFxBaseCurrencyLeg=True,
        isFxBaseCurrencyLegResettable=False,
        useIndexedCoupons=False,
    )


def _index(
    spec: CurveSpec, recipe: Recipe, curve: ql.YieldTermStructureHandle = _BEING_SOLVED
) -> ql.IborIndex:
    # QuantLib keeps fixings by an index's name, for the whole process. These names have none.
    name, calendar = f"Curve {spec.name}", _calendar(recipe, spec.centre)
    if spec.kind is Kind.OVERNIGHT:
        return ql.OvernightIndex(name, 0, _currency(spec), calendar, _day_count(spec), curve)
    tenor = ql.Period(spec.months, ql.Months)
    return ql.IborIndex(
        name, tenor, spec.spot_lag, _currency(spec), calendar, _ROLL, False, _day_count(spec), curve
    )


def _discounting(recipe: Recipe) -> ql.YieldTermStructureHandle:
    name = OIS_CURVES[recipe.spec.currency]
    return _BEING_SOLVED if name == recipe.spec.name else _built(name, recipe)


def _built(name: str, recipe: Recipe) -> ql.YieldTermStructureHandle:
    """One of our curves as QuantLib's. A far point keeps its zero rate flat beyond the last, as ours is."""
    curve, today = recipe.base(name), ql.Date.from_date(recipe.day)
    horizon = 365 * (LONGEST_QUOTE_YEARS + 2)
    # A point given in months may lie between two days.
    around = (whole(term * 365) for term in curve.terms for whole in (floor, ceil))
    days = sorted({0, horizon, *(count for count in around if count < horizon)})
    factors = [exp(-curve.zero_rate(count / 365) * count / 365) for count in days]
    return ql.YieldTermStructureHandle(
        ql.DiscountCurve([today + count for count in days], factors, ql.Actual365Fixed())
    )


def _roll(term: ql.Period) -> int:
    return int(ql.Following if term.units() in (ql.Days, ql.Weeks) else _ROLL)


def _day_count(spec: CurveSpec) -> ql.DayCounter:
    return _DAY_COUNTS[f"ACT/{spec.basis}"]


def _currency(spec: CurveSpec) -> ql.Currency:
    return getattr(ql, f"{spec.currency}Currency")()


def _calendar(recipe: Recipe, *centres: str) -> ql.Calendar:
    return _house_calendar(recipe.calendars, centres, recipe.day.year)


@lru_cache(maxsize=64)
def _house_calendar(calendars: Calendars, centres: tuple[str, ...], year: int) -> ql.Calendar:
    """The house's own holidays, with the closing days that operators have added."""
    calendar = ql.BespokeCalendar("+".join(centres))
    calendar.addWeekend(ql.Saturday)
    calendar.addWeekend(ql.Sunday)
    years = range(year - 1, year + LONGEST_QUOTE_YEARS + 2)
    regular = (day for centre in centres for each in years for day in holidays_of(centre, each))
    for day in (*regular, *(day for centre, day in calendars.closing_days if centre in centres)):
        calendar.addHoliday(ql.Date.from_date(day))
    return calendar
