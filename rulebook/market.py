"""The market at one moment, and what cash flows are worth in it (3.1.5)."""

from collections.abc import Iterable, Mapping
from datetime import date
from decimal import Decimal

from rulebook.currencies import Pair
from rulebook.curves import DiscountCurve
from rulebook.errors import MissingMarketData
from rulebook.flows import Flow
from rulebook.money import ZERO, to_cents
from rulebook.rates import FxRates
from rulebook.series import SOFR, SPREADS, is_fx_rate, parse_pillar

_CROSS_RATE_PLACES = 6


class Market:
    """Quotes by series name, as of one day. Asking for what is not among them raises; nothing is assumed."""

    def __init__(self, day: date, quotes: Mapping[str, Decimal]) -> None:
        self.day = day
        self.quotes = dict(quotes)
        if "GBPUSD" not in quotes and (cross := _sterling_cross(quotes)):
            self.quotes["GBPUSD"] = cross
        self.rates = FxRates({name: value for name, value in self.quotes.items() if is_fx_rate(name)})
        self.curves = _curves(quotes)
        self._unit_values: dict[tuple[str, date], Decimal] = {}

    def spot(self, currency: str) -> Decimal:
        """Dollars for one unit of a currency that the house settles."""
        return Decimal(1) if currency == "USD" else self._quote(f"{currency}USD")

    def overnight_rate(self) -> Decimal:
        return self._quote(SOFR) / 100

    def spread(self, currencies: str) -> Decimal:
        """The overnight swap spread of a pair such as `EURGBP`."""
        return self._quote(f"SPREAD-{currencies}")

    def years_to(self, day: date) -> float:
        return max((day - self.day).days, 0) / 365

    def discount(self, currency: str, day: date) -> Decimal:
        if currency not in self.curves:
            raise MissingMarketData(f"There is no current {currency} discount curve.")
        return Decimal(self.curves[currency].discount(self.years_to(day)))

    def unit_value(self, currency: str, day: date) -> Decimal:
        """What one unit of the currency, paid on that day, is worth in dollars today."""
        if (currency, day) not in self._unit_values:
            self._unit_values[currency, day] = self.spot(currency) * self.discount(currency, day)
        return self._unit_values[currency, day]

    def forward(self, pair: Pair, day: date) -> Decimal:
        """The rate for an exchange on that day. For a day that has come, it is the spot rate."""
        return self.unit_value(pair.base, day) / self.unit_value("USD", day)

    def present_value(self, flows: Iterable[Flow]) -> Decimal:
        """The value in dollars of the flows after today, rounded once."""
        values = (
            amount * self.unit_value(currency, day) for day, currency, amount in flows if day > self.day
        )
        return to_cents(sum(values, ZERO))

    def _quote(self, name: str) -> Decimal:
        if name not in self.quotes:
            raise MissingMarketData(f"There is no current value for {name}.")
        return self.quotes[name]


def is_priced(name: str) -> bool:
    """Whether a `Market` has any use for this series."""
    return name in (SOFR, *SPREADS) or is_fx_rate(name) or parse_pillar(name) is not None


def _sterling_cross(quotes: Mapping[str, Decimal]) -> Decimal | None:
    """GBP/USD through the euro, which is how the ECB's reference rates give it."""
    if "EURUSD" in quotes and "EURGBP" in quotes:
        return round(quotes["EURUSD"] / quotes["EURGBP"], _CROSS_RATE_PLACES)
    return None


def _curves(quotes: Mapping[str, Decimal]) -> dict[str, DiscountCurve]:
    points: dict[str, dict[float, float]] = {}
    for name, percent in sorted(quotes.items()):
        if pillar := parse_pillar(name):
            currency, years = pillar
            points.setdefault(currency, {})[years] = float(percent) / 100
    return {
        currency: DiscountCurve(tuple(sorted(rates)), tuple(rates[years] for years in sorted(rates)))
        for currency, rates in points.items()
    }
