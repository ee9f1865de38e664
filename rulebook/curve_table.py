"""The curves that the house knows, and the conventions of the quotes from which each is built.

A curve is named after the series that holds its index's fixings. `USD`, `EUR` and `GBP` have no index:
they discount currency products, whose variation margin is paid in dollars.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import StrEnum

from rulebook.swaps import indices
from rulebook.swaps.indices import INDICES, Index, Style
from rulebook.swaps.tenors import Tenor, tenors


class Instrument(StrEnum):
    """Where two quotes of a curve end on the same day, the kind that is named first counts."""

    DEPOSIT = "DEPOSIT"
    FRA = "FRA"
    OIS = "OIS"
    POINTS = "POINTS"
    SWAP = "SWAP"
    BASIS = "BASIS"
    ZERO = "ZERO"


class Kind(StrEnum):
    OVERNIGHT = "overnight"
    TERM = "term"
    CURRENCY = "currency"
    INFLATION = "inflation"


@dataclass(frozen=True, slots=True)
class CurveSpec:
    name: str
    kind: Kind
    currency: str
    centre: str
    instruments: tuple[Instrument, ...]  # Any curve can be given by zero rates as well.
    basis: int = 360  # Days in the index's year.
    spot_lag: int = 2
    payment_lag: int = 0
    months: int = 0  # A term rate's tenor, or how far a price index is lagged.
    fixed_leg: tuple[int, str] = (12, "")  # Of a swap against a term rate: months in a period, day count.
    against: str = ""  # The curve on whose index a basis swap's spread is paid, or set against.

    @property
    def use(self) -> str:
        if self.kind is Kind.CURRENCY:
            return f"Discounts {self.currency} in currency products"
        if OIS_CURVES[self.currency] == self.name:
            return f"Discounts {self.currency} rate swaps"
        index = "price index" if self.kind is Kind.INFLATION else "floating rate"
        return f"Forecasts a {index} in {self.currency}"


def _overnight(name: str, currency: str, centre: str, basis: int = 360) -> CurveSpec:
    return CurveSpec(name, Kind.OVERNIGHT, currency, centre, (Instrument.OIS,), basis, payment_lag=2)


def _compounded(index: Index) -> CurveSpec:
    return _overnight(index.series, index.currency, index.centre, index.basis)


def _term(index: Index, main: str, fixed_leg: tuple[int, str]) -> Iterator[CurveSpec]:
    """The tenor in which swaps mostly trade comes first, since the others may be quoted against it."""
    first = Tenor.of(main)
    outright = (Instrument.DEPOSIT, Instrument.FRA, Instrument.SWAP)
    for tenor in dict.fromkeys([first, *(each for each in _CURVE_TENORS if each in index.tenors)]):
        yield CurveSpec(
            *(index.series_of(tenor), Kind.TERM, index.currency, index.centre),
            instruments=outright if tenor == first else (*outright, Instrument.BASIS),
            basis=index.basis,
            spot_lag=index.deposit_lag,
            months=tenor.months,
            fixed_leg=fixed_leg,
            against="" if tenor == first else index.series_of(first),
        )


def _against_dollars(index: Index) -> CurveSpec:
    quoted = (Instrument.POINTS, Instrument.BASIS)
    return CurveSpec(
        index.currency, Kind.CURRENCY, index.currency, index.centre, quoted, against=index.series
    )


def _inflation(index: Index, lag: int) -> CurveSpec:
    return CurveSpec(
        index.series, Kind.INFLATION, index.currency, index.centre, (Instrument.SWAP,), months=lag
    )


_CURVE_TENORS = tenors("1M 3M 6M 1Y")

# The rates on which price alignment is paid (2.2.1 (5) (b)), and so those that discount rate swaps.
_DISCOUNTING = (
    _compounded(indices.SOFR),
    replace(_compounded(indices.ESTR), payment_lag=1),
    replace(_compounded(indices.SONIA), spot_lag=0, payment_lag=0),
    _compounded(indices.SARON),
    _compounded(indices.TONA),
    _compounded(indices.DESTR),
    _overnight("CZEONIA", "CZK", "CZPR"),
    _overnight("HUFONIA", "HUF", "HUBU"),
    _overnight("NOWA", "NOK", "NOOS", 365),
    _overnight("WIBOR-ON", "PLN", "PLWA", 365),
    _overnight("STIBOR-TN", "SEK", "SEST"),
)
OIS_CURVES = {spec.currency: spec.name for spec in _DISCOUNTING}

# Each curve comes after those that it is built on.
CURVES = {
    spec.name: spec
    for spec in (
        *_DISCOUNTING,
        replace(_compounded(indices.EFFR), instruments=(Instrument.OIS, Instrument.BASIS), against="SOFR"),
        CurveSpec("USD", Kind.CURRENCY, "USD", "USNY", ()),
        _against_dollars(indices.ESTR),
        _against_dollars(indices.SONIA),
        *_term(indices.EURIBOR, "6M", (12, "30E/360")),
        *_term(indices.PRIBOR, "6M", (12, "ACT/360")),
        *_term(indices.CIBOR, "6M", (12, "30E/360")),
        *_term(indices.BUBOR, "6M", (12, "ACT/365")),
        *_term(indices.NIBOR, "6M", (12, "30E/360")),
        *_term(indices.WIBOR, "6M", (12, "ACT/ACT")),
        *_term(indices.STIBOR, "3M", (12, "30E/360")),
        *_term(indices.GBP_LIBOR, "6M", (6, "ACT/365")),
        *_term(indices.USD_LIBOR, "3M", (6, "30/360")),
        _inflation(indices.HICPXT, lag=3),
        _inflation(indices.FRCPIX, lag=3),
        _inflation(indices.UKRPI, lag=2),
    )
}


@dataclass(frozen=True, slots=True)
class FixingSpec:
    style: Style
    centre: str
    publication_lag: int = 0


def _fixings() -> Iterator[tuple[str, FixingSpec]]:
    for spec in _DISCOUNTING:
        yield spec.name, FixingSpec(Style.OVERNIGHT, spec.centre)
    for index in INDICES:
        published = [*index.tenors, *(tenor for tenor, _ in index.withdrawn)]
        for series in [index.series_of(tenor) for tenor in published] or [index.series]:
            yield series, FixingSpec(index.style, index.centre, index.publication_lag)


FIXINGS = dict(_fixings())


def forecast_curve(index: Index, tenor: Tenor | None = None) -> str:
    """The curve that forecasts an index. A tenor that only stubs use, such as 2M, takes the next one up."""
    if tenor is None or index.style is not Style.TERM:
        return index.series
    quoted = [each for each in _CURVE_TENORS if each in index.tenors]
    return index.series_of(next((each for each in quoted if each.months >= tenor.months), quoted[-1]))
