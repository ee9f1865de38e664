"""How a payment comes about: its periods, notionals and rates, and the fixings behind them."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from rulebook.money import payable, to_places
from rulebook.series import plain
from rulebook.swaps.coupons import Accrual, Coupon
from rulebook.swaps.fixings import Fixing, Fixings, MissingFixing
from rulebook.swaps.ladders import Forecast, Rung
from rulebook.swaps.observables import PERCENT, Agreed, Observable
from rulebook.swaps.payments import DelayInterest, FraAmount, InflationAmount, SwapPayment

_FORECAST_PLACES, _MOST_PLACES = 4, 10


class PeriodLine(NamedTuple):
    """The rate leaves out the spread. A figure is None if it is neither known nor forecast."""

    start: date
    end: date
    year_fraction: Decimal | None
    notional: Decimal | None
    rate_percent: Decimal | None
    spread_bp: Decimal = Decimal(0)
    is_fixed: bool = True
    is_notional_fixed: bool = True


class Level(NamedTuple):
    """In its publisher's unit. One that `stands_in` is an earlier day's (1.8.3)."""

    series: str
    day: date
    level: Decimal
    stands_in: bool


@dataclass(frozen=True)
class Workings:
    payment: SwapPayment
    fixings: Fixings
    forecast: Forecast | None = None

    def awaited(self) -> list[Fixing]:
        return [fixing for fixing in self.payment.fixings() if not self.fixings.is_settled(fixing)]

    def levels(self) -> Iterator[Level]:
        for fixing in filter(self.fixings.is_settled, self.payment.fixings()):
            try:
                level = self.fixings.level(fixing)
            except MissingFixing:
                continue
            is_published = fixing.day in self.fixings.levels[fixing.series]
            yield Level(fixing.series, fixing.day, Decimal(plain(level)), not is_published)

    def periods(self) -> list[PeriodLine]:
        match payment := self.payment:
            case Coupon():
                return list(map(self._accrued, payment.accruals))
            case FraAmount():
                parts = (payment.period, payment.fraction, Agreed(payment.notional), payment.rate)
                return [self._accrued(Accrual(*parts, spread=-payment.fixed_rate))]
            case InflationAmount():
                return [PeriodLine(payment.period.start, payment.period.end, None, payment.notional, None)]
            case DelayInterest():
                rate, is_fixed = self._percent(payment.rate), self._is_fixed(payment.rate)
                years = _shown(payment.fraction)
                return [PeriodLine(payment.scheduled, payment.day, years, None, rate, is_fixed=is_fixed)]
        return []

    def _accrued(self, accrual: Accrual) -> PeriodLine:
        notional = self._figure(accrual.notional)
        return PeriodLine(
            accrual.period.start,
            accrual.period.end,
            _shown(accrual.fraction),
            None if notional is None else payable(notional, self.payment.currency),
            self._percent(accrual.rate),
            Decimal(plain(accrual.spread * 10_000)),
            self._is_fixed(accrual.rate),
            self._is_fixed(accrual.notional),
        )

    def _percent(self, rate: Observable) -> Decimal | None:
        if (figure := self._figure(rate)) is None:
            return None
        return (
            _shown(figure * PERCENT)
            if self._is_fixed(rate)
            else to_places(figure * PERCENT, _FORECAST_PLACES)
        )

    def _is_fixed(self, observable: Observable) -> bool:
        return all(map(self.fixings.is_settled, observable.fixings()))

    def _figure(self, observable: Observable) -> Fraction | None:
        try:
            if self._is_fixed(observable):
                return observable.value(self.fixings)
            if not self.forecast:
                return None
            terms = [(observable.estimate(self.fixings),), *observable.products(self.fixings)]
            return Fraction(sum(Rung(1, factors).value(self.forecast) for factors in terms))
        except MissingFixing:
            return None


def _shown(figure: Fraction) -> Decimal:
    return Decimal(plain(to_places(figure, _MOST_PLACES)))
