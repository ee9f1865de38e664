"""Market data as it is published, and the names under which the house knows it."""

import datetime
import re
from dataclasses import dataclass
from decimal import Decimal

SOFR = "SOFR"
SPREADS = ("SPREAD-EURUSD", "SPREAD-GBPUSD", "SPREAD-EURGBP")
MAXIMUM_NAME_LENGTH = 80

_TENOR_DAYS = {"D": 1.0, "W": 7.0, "M": 365 / 12, "Y": 365.0}
_PILLAR = re.compile(r"(?P<currency>[A-Z]{3})-ZERO-(?P<count>[1-9]\d{0,2})(?P<unit>[DWMY])")
_FX_RATE = re.compile(r"EUR(?!EUR)[A-Z]{3}|(?!USD)[A-Z]{3}USD")
_PUBLISHED_RATE = re.compile(r"(SOFR|EFFR|OBFR|TGCR|BGCR|ESTR|SONIA|TONA)(-AVERAGE-\w+)?|UST-\w+")


@dataclass(frozen=True, slots=True)
class Reading:
    """One value of one series. With a time it is a live quote; without, the day's published value.

    `EURUSD` is dollars per euro. `SOFR` is in percent. `USD-ZERO-3M` is the three-month point of the
    dollar discount curve: a continuously compounded zero rate on actual/365, in percent.
    `SPREAD-EURUSD` is the overnight swap spread, in dollars per euro.
    """

    date: datetime.date
    name: str
    value: Decimal
    time: datetime.time | None = None


def is_fx_rate(name: str) -> bool:
    return _FX_RATE.fullmatch(name) is not None


def is_interest_rate(name: str) -> bool:
    """Whether the series is stated in percent."""
    return bool(_PUBLISHED_RATE.fullmatch(name) or _PILLAR.fullmatch(name))


def pillar_name(currency: str, tenor: str) -> str:
    return f"{currency}-ZERO-{tenor}"


def parse_pillar(name: str) -> tuple[str, float] | None:
    """The currency of a curve point and its term in years, or None for any other series."""
    match = _PILLAR.fullmatch(name)
    if match is None:
        return None
    return match["currency"], int(match["count"]) * _TENOR_DAYS[match["unit"]] / 365


def implausible(reading: Reading) -> str | None:
    """Why no market could have printed this value, if that is so."""
    if is_fx_rate(reading.name):
        in_range = Decimal("1e-6") <= reading.value <= 10**8
        return None if in_range else "an exchange rate must lie between 0.000001 and 100,000,000"
    if is_interest_rate(reading.name):
        return None if abs(reading.value) <= 100 else "an interest rate must lie between -100 and 100 percent"
    return None if abs(reading.value) < 10**9 else "the value is too large"
