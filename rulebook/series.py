"""Market data as it is published, and the names under which the house knows it."""

import datetime
import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from rulebook.curve_table import CURVES, FIXINGS, Instrument, Kind
from rulebook.swaps.indices import Style

SOFR = "SOFR"
SPREADS = ("SPREAD-EURUSD", "SPREAD-GBPUSD", "SPREAD-EURGBP")
CLS_RATES = ("EURUSD", "EURGBP", "GBPUSD")
MAXIMUM_NAME_LENGTH = 80
LONGEST_QUOTE_YEARS = 60

_TENOR_DAYS = {"D": 1.0, "W": 7.0, "M": 365 / 12, "Y": 365.0}
_CURVE_QUOTE = re.compile(rf"([A-Z0-9-]+)-({'|'.join(Instrument)})-([1-9][0-9]{{0,2}})([DWMY])")
_FX_RATE = re.compile(r"EUR(?!EUR)[A-Z]{3}|(?!USD)[A-Z]{3}USD")
_PUBLISHED_RATE = re.compile(r"(SOFR|EFFR|OBFR|TGCR|BGCR|ESTR|SONIA|TONA)(-AVERAGE-\w+)?|UST-\w+")


@dataclass(frozen=True, slots=True)
class Reading:
    """One value of one series. With a time it is a live quote; without, the day's published value.

    docs/market-data.md gives the unit of each series.
    """

    date: datetime.date
    name: str
    value: Decimal
    time: datetime.time | None = None


class CurveQuote(NamedTuple):
    """What the name `ESTR-OIS-5Y` says."""

    curve: str
    instrument: Instrument
    tenor: str
    years: float

    @property
    def unit(self) -> str:
        return {Instrument.POINTS: "pips", Instrument.BASIS: "bp"}.get(self.instrument, "%")


@lru_cache(maxsize=10_000)
def curve_quote(name: str) -> CurveQuote | None:
    """None for any series from which no curve is built."""
    match = _CURVE_QUOTE.fullmatch(name)
    if match is None or match[1] not in CURVES:
        return None
    spec, instrument, count, unit = CURVES[match[1]], Instrument(match[2]), match[3], match[4]
    quote = CurveQuote(spec.name, instrument, count + unit, int(count) * _TENOR_DAYS[unit] / 365)
    if instrument is Instrument.ZERO:
        return quote
    if spec.kind is Kind.INFLATION:
        units = "Y"
    else:
        units = "DWMY" if instrument in (Instrument.DEPOSIT, Instrument.OIS, Instrument.POINTS) else "MY"
    is_traded = instrument in spec.instruments and unit in units and quote.years <= LONGEST_QUOTE_YEARS
    return quote if is_traded else None


def plain(value: Decimal | None) -> str:
    """A value without trailing zeros or an exponent."""
    return "" if value is None else f"{value.normalize():f}"


def pillar_name(curve: str, tenor: str) -> str:
    return f"{curve}-ZERO-{tenor}"


def is_fx_rate(name: str) -> bool:
    return _FX_RATE.fullmatch(name) is not None


def fx_currency(name: str) -> str:
    """The currency whose dollar rate an exchange rate gives: CHF for `EURCHF` and for `CHFUSD`."""
    return name[:3] if name.endswith("USD") else name[3:]


def is_price_index(name: str) -> bool:
    return name in FIXINGS and FIXINGS[name].style is Style.INFLATION


def is_interest_rate(name: str) -> bool:
    """Whether the series is stated in percent."""
    if quote := curve_quote(name):
        return quote.unit == "%"
    return not is_price_index(name) and (name in FIXINGS or _PUBLISHED_RATE.fullmatch(name) is not None)


def outdated(dates: Mapping[str, datetime.date]) -> set[str]:
    """Of series with these latest dates, those whose place other series have taken.

    A curve comes from its zero rates or from its other quotes, whichever are newer, and in a tie from the
    quotes. The dollar curve's quotes are SOFR's. Sterling's own rate gives way to a newer cross.
    """
    quotes = {name: quote for name in dates if (quote := curve_quote(name))}
    newest: dict[str, tuple[datetime.date, bool]] = {}
    for name, quote in quotes.items():
        source = (dates[name], quote.instrument is not Instrument.ZERO)
        for curve in (SOFR, "USD") if quote.curve == SOFR and source[1] else (quote.curve,):
            newest[curve] = max(newest.get(curve, source), source)
    found = {
        name
        for name, quote in quotes.items()
        if (quote.instrument is Instrument.ZERO) == newest[quote.curve][1]
    }
    if "GBPUSD" in dates and "EURGBP" in dates and dates["GBPUSD"] < dates["EURGBP"]:
        found.add("GBPUSD")
    return found


def implausible(reading: Reading) -> str | None:
    """Why no market could have printed this value, if that is so."""
    name, value = reading.name, reading.value
    if name in FIXINGS and reading.time is not None and FIXINGS[name].style is not Style.OVERNIGHT:
        return "a fixing is the day's value, and has no time"
    if is_price_index(name) and reading.date.day != 1:
        return "a price index is dated on the first day of the month that it measures"
    lowest, highest, rule = _bounds(name)
    return None if lowest <= value <= highest else rule


@lru_cache(maxsize=10_000)
def _bounds(name: str) -> tuple[Decimal | int, int, str]:
    if is_fx_rate(name):
        return Decimal("1e-6"), 10**8, "an exchange rate must lie between 0.000001 and 100,000,000"
    if is_price_index(name):
        return 1, 10**6, "a price index must lie between 1 and 1,000,000"
    if is_interest_rate(name):
        return -100, 100, "an interest rate must lie between -100 and 100 percent"
    return -(10**9) + 1, 10**9 - 1, "the value is too large"
