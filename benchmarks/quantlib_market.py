"""The house's market in QuantLib's terms, with quotes that move it to any scenario."""

from math import ceil, floor

import numpy as np
import QuantLib as ql  # noqa: N813

from clearing.trades.levels import LevelSource
from rulebook.calendars import ONE_DAY, Calendars
from rulebook.curve_table import forecast_curve
from rulebook.market import Market
from rulebook.scenarios import FX_FACTORS, Scenarios
from rulebook.swaps.indices import Index, Style
from rulebook.swaps.tenors import Tenor

_LAST_DAY, _FIXINGS_BACK = 40 * 365, 380


def currency(code: str) -> ql.Currency:
    return getattr(ql, f"{code}Currency")()


class QuantLibMarket:
    """It takes curves, fixings and holidays from the house, and none of its formulas for products."""

    def __init__(self, market: Market, calendars: Calendars, scenarios: Scenarios) -> None:
        self.market, self.today = market, ql.Date.from_date(market.day)
        self._calendars, self._scenarios = calendars, scenarios
        self._made: dict[object, object] = {}
        self._quotes: list[tuple[ql.SimpleQuote, float, list[float]]] = []
        ql.Settings.instance().evaluationDate = self.today
        ql.IborCoupon.createIndexedCoupons()

    def move_to(self, scenario: int | None) -> None:
        for quote, today, moved in self._quotes:
            quote.setValue(today if scenario is None else moved[scenario])

    def curve(self, name: str) -> ql.YieldTermStructureHandle:
        if name not in self._made:
            known = self.market.curve(name)
            days = _whole_days(known.terms)
            factors = [1.0, *known.discount_factors(days / 365)]
            dates = [self.today + day for day in (0, *days.tolist())]
            base = ql.YieldTermStructureHandle(ql.DiscountCurve(dates, factors, ql.Actual365Fixed()))

            own = sorted((term, at) for at, (of, term) in enumerate(self._scenarios.factors) if of == name)
            terms, columns = zip(*own, strict=True)
            days = _whole_days(terms)
            spreads = np.array(
                [np.interp(days / 365, terms, row) for row in self._scenarios.moves[:, columns]]
            )
            handles = [self._quote(0.0, each.tolist()) for each in spreads.T]
            moved = ql.SpreadedLinearZeroInterpolatedTermStructure(
                base, handles, [self.today + day for day in days.tolist()]
            )
            self._made[name] = ql.YieldTermStructureHandle(moved)
        return self._made[name]

    def spot(self, code: str, power: int = 1) -> ql.QuoteHandle:
        """Dollars for one unit in an exchange today or, with a power of -1, units for one dollar."""
        if (code, power) not in self._made:
            forward = self.market.unit_value(code, self.market.day + ONE_DAY)
            rate = float(forward / self.market.discount(code, self.market.day + ONE_DAY))
            moves = self._scenarios.moves[:, FX_FACTORS.index(code)]
            self._made[code, power] = self._quote(rate**power, ((rate * np.exp(moves)) ** power).tolist())
            fixed = LevelSource(self.market, self._calendars).as_of(self.market.day - ONE_DAY)
            for day, fixing in fixed[f"{code}USD"].items():
                if (self.market.day - day).days <= _FIXINGS_BACK:
                    past = ql.ExchangeRate(currency(code), currency("USD"), float(fixing))
                    ql.ExchangeRateManager.instance().add(past, *[ql.Date.from_date(day)] * 2)
        return self._made[code, power]

    def calendar(self, *centres: str) -> ql.Calendar:
        if centres not in self._made:
            calendar = self._made[centres] = ql.BespokeCalendar(" ".join(centres))
            for weekday in (ql.Saturday, ql.Sunday):
                calendar.addWeekend(weekday)
            span = (self.market.day + days * ONE_DAY for days in (-2 * _FIXINGS_BACK, _LAST_DAY))
            for day in self._calendars.of(*centres).closed_weekdays(*span):
                calendar.addHoliday(ql.Date.from_date(day))
        return self._made[centres]

    def index(self, index: Index, tenor: Tenor | None) -> ql.IborIndex:
        if (index, tenor) not in self._made:
            series = index.series_of(tenor) if tenor else index.series
            calendar, curve = self.calendar(index.centre), self.curve(forecast_curve(index, tenor))
            common = (currency(index.currency), calendar)
            counter = ql.Actual360() if index.basis == 360 else ql.Actual365Fixed()
            if index.style is Style.OVERNIGHT:
                made = ql.OvernightIndex(series, 0, *common, counter, curve)
            else:
                period, rolling = ql.Period(str(tenor)), (ql.ModifiedFollowing, True)
                made = ql.IborIndex(series, period, index.fixing_lag, *common, *rolling, counter, curve)
            for day, percent in self.market.fixings(series).items():
                if day < self.market.day and calendar.isBusinessDay(ql.Date.from_date(day)):
                    made.addFixing(ql.Date.from_date(day), float(percent) / 100)
            self._made[index, tenor] = made
        return self._made[index, tenor]

    def _quote(self, today: float, moved: list[float]) -> ql.QuoteHandle:
        self._quotes.append((quote := ql.SimpleQuote(today), today, moved))
        return ql.QuoteHandle(quote)


def _whole_days(terms: tuple[float, ...]) -> np.typing.NDArray[np.int64]:
    """The days on either side of each term, so that a line through them is exact on every day."""
    days = {edge(round(term * 365, 6)) for term in terms for edge in (floor, ceil)}
    return np.array(sorted(day for day in {1, *days, _LAST_DAY} if 0 < day <= _LAST_DAY))
