"""The market at one moment, and what cash flows are worth in it (3.1.5)."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from copy import copy
from datetime import date
from decimal import Decimal

import numpy as np
from numpy.typing import ArrayLike

from rulebook.calendars import Calendars
from rulebook.currencies import Pair
from rulebook.curve_building import CurveSet, build_curves
from rulebook.curve_table import CURVES, FIXINGS, OIS_CURVES, Kind
from rulebook.curves import DiscountCurve, Vector
from rulebook.errors import MissingMarketData
from rulebook.flows import Flow
from rulebook.money import ZERO, to_cents
from rulebook.rates import FxRates, with_sterling_cross
from rulebook.series import SPREADS, curve_quote, is_fx_rate
from rulebook.swaps.tenors import MONTH

Fixings = Mapping[date, Decimal]


class Market:
    """Quotes by series name, as of one day. Asking for what is not among them raises; nothing is assumed.

    Without `built`, the curves are built here. `fixings` gives a series' past values when they are needed.
    `switched` names the overnight curve of each currency whose rate swaps have left their usual one.
    """

    def __init__(
        self,
        day: date,
        quotes: Mapping[str, Decimal],
        built: CurveSet | None = None,
        fixings: Callable[[str], Fixings | None] | None = None,
        switched: Mapping[str, str] | None = None,
    ) -> None:
        self.day = day
        self.discounting = {**OIS_CURVES, **(switched or {})}
        self.quotes = with_sterling_cross(quotes)
        self.rates = FxRates({name: value for name, value in self.quotes.items() if is_fx_rate(name)})
        self.curves, self._faults = built or build_curves(day, quotes, Calendars())
        self._read_fixings = fixings
        self._fixings: dict[str, Fixings] = {}
        self._unit_values: dict[tuple[str, date], Decimal] = {}

    def spot(self, currency: str) -> Decimal:
        """Dollars for one unit of a currency that the house settles."""
        return Decimal(1) if currency == "USD" else self._quote(f"{currency}USD")

    def overnight_rate(self, series: str = OIS_CURVES["USD"]) -> Decimal:
        """The latest level, as a fraction. By default it is that of currency products' price alignment."""
        return self._quote(series) / 100

    def discounted_on(self, curve: str) -> "Market":
        """The same market, once that curve discounts its currency's rate swaps (2.1.6 (2) of 2024)."""
        other = copy(self)
        other.discounting = self.discounting | {CURVES[curve].currency: curve}
        return other

    def spread(self, currencies: str) -> Decimal:
        """The overnight swap spread of a pair such as `EURGBP`."""
        return self._quote(f"SPREAD-{currencies}")

    def fixings(self, series: str) -> Fixings:
        """All that had been published of a series, by date and in its own unit."""
        if series not in self._fixings:
            self._fixings[series] = (self._read_fixings and self._read_fixings(series)) or {}
        return self._fixings[series]

    def fixing(self, series: str, day: date) -> Decimal:
        if day not in self.fixings(series):
            raise MissingMarketData(f"There is no {series} fixing for {day}.")
        return self.fixings(series)[day]

    def curve(self, name: str) -> DiscountCurve:
        if name not in self.curves:
            noun = "curve" if name in CURVES and CURVES[name].kind is not Kind.CURRENCY else "discount curve"
            raise MissingMarketData(self._faults.get(name, f"There is no current {name} {noun}."))
        return self.curves[name]

    def years_to(self, day: date) -> float:
        return max((day - self.day).days, 0) / 365

    def terms(self, days: Iterable[date]) -> Vector:
        """`years_to` for many days at once."""
        ordinals = np.fromiter(map(date.toordinal, days), float)
        return np.asarray(np.maximum(ordinals - self.day.toordinal(), 0) / 365)

    def discount(self, curve: str, day: date) -> Decimal:
        return Decimal(self.curve(curve).discount(self.years_to(day)))

    def discount_factors(self, curve: str, terms: ArrayLike) -> Vector:
        return self.curve(curve).discount_factors(terms)

    def unit_value(self, currency: str, day: date) -> Decimal:
        """What one unit of the currency, paid on that day, is worth in dollars today."""
        if (currency, day) not in self._unit_values:
            value = self.spot(currency) * self.discount(currency, day)
            self._unit_values[currency, day] = (
                value * Decimal(self._carry(currency)) if day > self.day else value
            )
        return self._unit_values[currency, day]

    def unit_values(self, currency: str, terms: ArrayLike) -> Vector:
        """`unit_value` for many terms at once."""
        carry = np.where(np.greater(terms, 0), self._carry(currency), 1)
        return np.asarray(float(self.spot(currency)) * carry * self.discount_factors(currency, terms))

    def forward(self, pair: Pair, day: date) -> Decimal:
        """The rate for an exchange on that day. For a day that has come, it is the spot rate."""
        return self.unit_value(pair.base, day) / self.unit_value("USD", day)

    def present_value(self, flows: Iterable[Flow], plus: Decimal = ZERO) -> Decimal:
        """The value in dollars of the flows after today, with a further one, rounded once."""
        values = (
            amount * self.unit_value(currency, day) for day, currency, amount in flows if day > self.day
        )
        return to_cents(sum(values, plus))

    def base_month(self, index: str) -> date:
        """The month from which today's inflation swaps measure a price index."""
        return MONTH.after(self.day.replace(day=1), -CURVES[index].months)

    def index_terms(self, index: str, months: Sequence[date]) -> Vector:
        """Where these months lie on an inflation curve, whose discount factors undo the index's growth."""
        base = self.base_month(index)
        return np.array([month.year - base.year + (month.month - base.month) / 12 for month in months])

    def _carry(self, currency: str) -> float:
        """FX points count from the spot date. This takes the spot rate from there back to today."""
        curve = self.curve(currency)
        term = curve.spot_term
        return self.curve("USD").discount(term) / curve.discount(term) if term else 1.0

    def _quote(self, name: str) -> Decimal:
        if name not in self.quotes:
            raise MissingMarketData(f"There is no current value for {name}.")
        return self.quotes[name]


def is_priced(name: str) -> bool:
    """Whether a `Market` has any use for this series."""
    return name in FIXINGS or name in SPREADS or is_fx_rate(name) or curve_quote(name) is not None
