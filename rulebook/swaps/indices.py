"""The indices that swaps refer to (2.2.5 (1), 4.2.5), and the series that hold their fixings."""

from dataclasses import dataclass
from datetime import date
from enum import StrEnum

from rulebook.swaps.tenors import YEAR, Tenor, tenors


class Style(StrEnum):
    TERM = "term"
    OVERNIGHT = "overnight"
    INFLATION = "inflation"


@dataclass(frozen=True, slots=True, eq=False)
class Index:
    """One line of the Floating Rate Matrix.

    A term rate is stored in percent under the day on which it is fixed, in one series for each tenor. An
    overnight rate is stored in percent under the day on which its night begins. A price index is stored in
    points under the first day of the month that it measures.
    """

    name: str
    style: Style
    currency: str
    series: str
    centre: str  # Where it is fixed.
    synonyms: tuple[str, ...] = ()
    basis: int = 360  # Days in its year.
    places: int = 5  # Of a percent: as a term rate is published, or as a compounded rate is rounded.
    tenors: tuple[Tenor, ...] = ()
    withdrawn: tuple[tuple[Tenor, date], ...] = ()  # Former tenors, each with the day of its last fixing.
    fixing_lag: int = 0  # Business days from a fixing to its reset date, unless the trade says otherwise.
    deposit_lag: int = 0  # Business days from a fixing to the start of the deposit that it prices.
    publication_lag: int = 0  # Business days until a day's overnight rate is published.
    last_day: date = date.max

    def series_of(self, tenor: Tenor) -> str:
        """`EURIBOR-6M`. Publishers call the year 12M."""
        return f"{self.series}-{'12M' if tenor == YEAR else tenor}"

    def tenors_on(self, day: date) -> list[Tenor]:
        """Those that are published on that day, shortest first."""
        former = [tenor for tenor, last_day in self.withdrawn if day <= last_day]
        return sorted([*self.tenors, *former], key=lambda tenor: (tenor.months, tenor.days))


def _term(
    name: str,
    *synonyms: str,
    centre: str,
    published: str,
    places: int,
    basis: int = 360,
    fixing_lag: int = 2,
    deposit_lag: int = 2,
    series: str = "",
    withdrawn: tuple[str, date] = ("", date.min),
    last_day: date = date.max,
) -> Index:
    currency, benchmark = name.split("-")
    return Index(
        *(name, Style.TERM, currency, series or benchmark, centre, synonyms, basis, places),
        tenors=tenors(published),
        withdrawn=tuple((tenor, withdrawn[1]) for tenor in tenors(withdrawn[0])),
        fixing_lag=fixing_lag,
        deposit_lag=deposit_lag,
        last_day=last_day,
    )


def _overnight(
    name: str, *synonyms: str, series: str, centre: str, places: int, basis: int = 360, published: int = 1
) -> Index:
    return Index(
        name, Style.OVERNIGHT, name[:3], series, centre, synonyms, basis, places, publication_lag=published
    )


# fmt: off
EURIBOR = _term("EUR-EURIBOR", "EUR-EURIBOR-Reuters", centre="EUTA", published="1W 1M 3M 6M 1Y", places=3,
                withdrawn=("2W 2M 9M", date(2018, 11, 30)))
PRIBOR = _term("CZK-PRIBOR", "CZK-PRIBOR-PRBO", centre="CZPR", published="1W 2W 1M 2M 3M 6M 1Y", places=2)
CIBOR = _term("DKK-CIBOR", "DKK-CIBOR-DKNA13", centre="DKCO", published="1W 1M 3M 6M 1Y", places=4,
              fixing_lag=0)
CIBOR2 = _term("DKK-CIBOR2", "DKK-CIBOR2-DKNA13", centre="DKCO", published="1W 1M 3M 6M 1Y", places=4,
               series="CIBOR")
BUBOR = _term("HUF-BUBOR", "HUF-BUBOR-Reuters", centre="HUBU", published="1W 2W 1M 2M 3M 6M 1Y", places=2)
NIBOR = _term("NOK-NIBOR", "NOK-NIBOR-OIBOR", "NOK-NIBOR-NIBR", centre="NOOS", published="1W 1M 2M 3M 6M",
              places=2)
WIBOR = _term("PLN-WIBOR", "PLN-WIBOR-WIBO", centre="PLWA", published="1W 2W 1M 3M 6M 1Y", places=2,
              basis=365)
STIBOR = _term("SEK-STIBOR", "SEK-STIBOR-SIDE", centre="SEST", published="1W 1M 2M 3M 6M", places=3)
GBP_LIBOR = _term("GBP-LIBOR", "GBP-LIBOR-BBA", centre="GBLO", published="1W 1M 2M 3M 6M 1Y", places=5,
                  basis=365, fixing_lag=0, deposit_lag=0, series="GBP-LIBOR", last_day=date(2021, 12, 31))
USD_LIBOR = _term("USD-LIBOR", "USD-LIBOR-BBA", centre="GBLO", published="1M 3M 6M 1Y", places=5,
                  series="USD-LIBOR", withdrawn=("1W 2M", date(2021, 12, 31)), last_day=date(2023, 6, 30))

SARON = _overnight("CHF-SARON-OIS Compound", "CHF-SARON-OIS-COMPOUND",
                   series="SARON", centre="CHZU", places=4, published=0)
DESTR = _overnight("DKK-DESTR-OIS Compound",
                   series="DESTR", centre="DKCO", places=4)
ESTR = _overnight("EUR-EuroSTR-OIS Compound", "EUR-EuroSTR-COMPOUND",
                  series="ESTR", centre="EUTA", places=4)
SONIA = _overnight("GBP-SONIA-OIS Compound", "GBP-SONIA-COMPOUND", "GBP-WMBA-SONIA-COMPOUND",
                   series="SONIA", centre="GBLO", places=4, basis=365)
TONA = _overnight("JPY-TONA-OIS Compound", "JPY-TONA-OIS-COMPOUND",
                  series="TONA", centre="JPTO", places=5, basis=365)
EFFR = _overnight("USD-Federal Funds-OIS Compound", "USD-Federal Funds-H.15-OIS-COMPOUND",
                  series="EFFR", centre="USNY", places=5)
SOFR = _overnight("USD-SOFR-OIS Compound", "USD-SOFR-COMPOUND",
                  series="SOFR", centre="USGS", places=5)
# fmt: on

HICPXT = Index("EUR-EXT-CPI", Style.INFLATION, "EUR", "HICPXT", "EUTA", ("HICPxT",))
FRCPIX = Index("FRC-EXT-CPI", Style.INFLATION, "EUR", "FRCPIX", "EUTA", ("FRCPIx",))
UKRPI = Index("UK-RPI", Style.INFLATION, "GBP", "UKRPI", "GBLO", ("UK RPI",))

INDICES = (
    *(EURIBOR, PRIBOR, CIBOR, CIBOR2, BUBOR, NIBOR, WIBOR, STIBOR, GBP_LIBOR, USD_LIBOR),
    *(SARON, DESTR, ESTR, SONIA, TONA, EFFR, SOFR),
    *(HICPXT, FRCPIX, UKRPI),
)
# Each series of fixings, with its index and, for a term rate, its tenor.
BY_SERIES: dict[str, tuple[Index, Tenor | None]] = {
    **{index.series: (index, None) for index in INDICES if not index.tenors},
    **{index.series_of(tenor): (index, tenor) for index in INDICES for tenor in index.tenors_on(date.min)},
}
_BY_NAME = {name.upper(): index for index in INDICES for name in (index.name, *index.synonyms)}


def find_index(name: str) -> Index | None:
    """By its name or a synonym, in any case."""
    return _BY_NAME.get(name.upper())


def index_named(name: str) -> Index:
    """For terms that have been found eligible."""
    return _BY_NAME[name.upper()]


def primary_name(name: str) -> str:
    """The one name under which terms hold an index. An unknown name stays as it is."""
    index = find_index(name)
    return index.name if index else name
