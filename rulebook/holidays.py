"""The regular holidays of each business centre."""

from collections.abc import Callable, Iterable, Iterator
from datetime import date, timedelta
from functools import cache

import holidays
import QuantLib as ql  # noqa: N813

_Source = Callable[[int], Iterable[date]]
_QUANTLIB_YEARS = range(1901, 2199)


def _quantlib(calendar: ql.Calendar) -> _Source:
    def days(year: int) -> Iterable[date]:
        listed = calendar.holidayList(ql.Date(1, 1, year), ql.Date(31, 12, year))
        return (day.to_date() for day in listed)

    return days


def _public(country: str, *further_categories: str, region: str | None = None) -> _Source:
    categories = ("public", *further_categories)
    return lambda year: holidays.country_holidays(country, region, years=year, categories=categories)


def _every_year(*days: tuple[int, int]) -> _Source:
    return lambda year: (date(year, month, day) for month, day in days)


def _dublin(year: int) -> Iterator[date]:
    """The banks also close on Good Friday, and make up for a holiday on a weekend."""
    closed = set(_public("IE", "optional")(year))
    for day in sorted(closed):
        if day.weekday() >= 5:
            while day.weekday() >= 5 or day in closed:
                day += timedelta(days=1)
            closed.add(day)
        yield day


_SOURCES: dict[str, tuple[_Source, ...]] = {
    "ATVI": (_quantlib(ql.Austria()), _every_year((12, 24))),
    "BEBR": (_public("BE", "bank"),),
    "CHZU": (_quantlib(ql.Switzerland()),),
    "CLS": (_every_year((1, 1), (12, 25)),),
    "CZPR": (_quantlib(ql.CzechRepublic()),),
    "DEFR": (_quantlib(ql.Germany(ql.Germany.Settlement)), _every_year((12, 31))),
    "DKCO": (_quantlib(ql.Denmark()),),
    "ESMA": (_public("ES", region="MD"), _every_year((5, 15), (11, 9))),
    "EUTA": (_quantlib(ql.TARGET()),),
    "FIHE": (_quantlib(ql.Finland()),),
    "FRPA": (_public("FR"),),  # QuantLib keeps Ascension Day and Whit Monday on fixed dates.
    "GBLO": (_quantlib(ql.UnitedKingdom(ql.UnitedKingdom.Settlement)),),
    "GRAT": (_public("GR"),),
    "HUBU": (_public("HU"),),  # QuantLib lacks the bridge days that are decreed each year.
    "IEDU": (_dublin,),
    "ITMI": (_quantlib(ql.Italy()), _every_year((12, 7))),
    "ITRO": (_quantlib(ql.Italy()), _every_year((6, 29))),
    "JPTO": (_quantlib(ql.Japan()),),
    "NOOS": (_quantlib(ql.Norway()),),
    "PLWA": (_public("PL"),),  # QuantLib lacks Christmas Eve, a holiday since 2025.
    "SEST": (_quantlib(ql.Sweden()),),
    "USGS": (_quantlib(ql.UnitedStates(ql.UnitedStates.SOFR)),),
    # The Federal Reserve stays open on the Friday before a Saturday holiday; "Settlement" does not.
    "USNY": (_quantlib(ql.UnitedStates(ql.UnitedStates.FederalReserve)),),
    # No trade with these is cleared. They serve to show the dates of one that is rejected.
    "AUSY": (_quantlib(ql.Australia()),),
    "BRBD": (_quantlib(ql.Brazil()),),
    "CATO": (_quantlib(ql.Canada()),),
    "HKHK": (_quantlib(ql.HongKong()),),
    "MXMC": (_quantlib(ql.Mexico()),),
    "NZAU": (_quantlib(ql.NewZealand(ql.NewZealand.Auckland)),),
    "NZWE": (_quantlib(ql.NewZealand(ql.NewZealand.Wellington)),),
    "SGSI": (_quantlib(ql.Singapore()),),
    "ZAJO": (_quantlib(ql.SouthAfrica()),),
}
KNOWN_CENTRES = frozenset(_SOURCES)


@cache
def holidays_of(centre: str, year: int) -> frozenset[date]:
    if year not in _QUANTLIB_YEARS:
        return frozenset()
    return frozenset(day for source in _SOURCES[centre] for day in source(year))
