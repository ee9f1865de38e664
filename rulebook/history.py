"""The daily levels of the risk factors, from which each liquidation group's scenarios are drawn."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from itertools import groupby
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rulebook.calendars import Calendars
from rulebook.currencies import CLS_CURRENCIES
from rulebook.curve_building import build_curves
from rulebook.curve_table import CURVES, OIS_CURVES, Kind
from rulebook.curves import Vector
from rulebook.errors import MissingMarketData
from rulebook.margin import Group
from rulebook.rates import with_sterling_cross
from rulebook.scenarios import ALL_TERMS, FX_BOOK, HISTORY_NEEDED, Factor
from rulebook.series import CLS_RATES, SOFR, curve_quote, outdated

Days = NDArray[np.int64]

# Long enough for most holidays. A curve that stood still for longer would pass for one without risk.
CARRIED_FOR = timedelta(days=7)
# Of the last `HISTORY_NEEDED` days, so many may lack a curve even so. Tokyo once closed for ten days.
GAPS_ALLOWED = 20

_DOLLAR_RATES = [factor.name for factor in FX_BOOK if not factor.term]
_TERMS = np.array(ALL_TERMS)


@dataclass(frozen=True, slots=True)
class Track:
    """One curve's zero rates at `ALL_TERMS`, or one exchange rate's log, on rising days given as ordinals."""

    days: Days
    levels: Vector

    def on(self, days: Days, carried_for: timedelta = CARRIED_FOR) -> Vector:
        """The latest row as of each day, and NaN where there is none or it is too old."""
        rows = np.searchsorted(self.days, days, side="right") - 1
        known = (rows >= 0) & (days - self.days[rows] <= carried_for.days)
        return np.where(known[:, None], self.levels[rows], np.nan)

    def without(self, days: Days) -> "Track":
        kept = ~np.isin(self.days, days)
        return Track(self.days[kept], self.levels[kept])

    def __add__(self, other: "Track") -> "Track":
        days = np.concatenate([self.days, other.days])
        order = days.argsort()
        return Track(days[order], np.vstack([self.levels, other.levels])[order])


class History(NamedTuple):
    """The arguments of `draw_scenarios`."""

    days: list[date]
    levels: Vector
    factors: tuple[Factor, ...]


def tracks_of(
    values: Iterable[tuple[date, str, Decimal]], wanted: set[date], calendars: Calendars
) -> dict[str, Track]:
    """The levels on the wanted days, from daily values in order of date. Of two values, the later counts."""
    rows: dict[str, dict[int, Vector]] = {}
    dates: dict[str, date] = {}
    latest: dict[str, Decimal] = {}
    for day, published in groupby(values, key=lambda row: row[0]):
        fresh = {name: value for _, name, value in published}
        latest |= fresh
        dates = {name: dated for name, dated in dates.items() if day - dated <= CARRIED_FOR}
        dates |= dict.fromkeys(fresh, day)
        if day in wanted:
            quotes = {name: latest[name] for name in dates.keys() - outdated(dates)}
            for name, levels in _levels(day, quotes, fresh, calendars):
                rows.setdefault(name, {})[day.toordinal()] = levels
    return {
        name: Track(np.array(list(found)), np.array(list(found.values()))) for name, found in rows.items()
    }


def _levels(
    day: date, quotes: Mapping[str, Decimal], fresh: Mapping[str, Decimal], calendars: Calendars
) -> Iterator[tuple[str, Vector]]:
    rates = with_sterling_cross({name: fresh[name] for name in CLS_RATES if name in fresh})
    yield from ((name, np.log([float(rates[name])])) for name in _DOLLAR_RATES if name in rates)
    quoted = {quote.curve for name in fresh if (quote := curve_quote(name))}
    if quoted:
        curves = build_curves(day, quotes, calendars).curves
        for name, curve in curves.items():
            if name in quoted or (name == "USD" and SOFR in quoted and curve == curves.get(SOFR)):
                yield name, curve.rates_at(_TERMS)


def tracked_by(group: Group) -> list[str]:
    """The exchange rates and curves on which a group's products may depend."""
    if group is Group.INTEREST_RATE:
        return [name for name, spec in CURVES.items() if spec.kind is not Kind.CURRENCY]
    specs = (spec for spec in CURVES.values() if spec.currency in CLS_CURRENCIES)
    return [*_DOLLAR_RATES, *(spec.name for spec in specs if spec.kind is not Kind.INFLATION)]


def history_of(group: Group, tracks: Mapping[str, Track], before: date) -> History:
    """The factors that have enough history, on the group's days before this one.

    Index curves never decide which days count for currency products, so loading one leaves FX margin alone.
    """
    days = _fx_days(tracks) if group is Group.CURRENCY else _rate_days(tracks)
    days = days[days < before.toordinal()]
    always = FX_BOOK if group is Group.CURRENCY else ()
    columns: dict[Factor, Vector] = dict.fromkeys(always, np.empty(0))
    for name in filter(tracks.__contains__, tracked_by(group)):
        is_needed = any(factor.name == name for factor in always)
        levels = tracks[name].on(days) if is_needed else _if_long_enough(tracks[name], days)
        if levels is not None:
            terms = ALL_TERMS if name in CURVES else (0.0,)
            columns |= {Factor(name, term): levels[:, place] for place, term in enumerate(terms)}
    if group is Group.INTEREST_RATE and not any(factor.name in OIS_CURVES.values() for factor in columns):
        raise MissingMarketData(
            f"Margin for rate swaps needs a discount curve's last {HISTORY_NEEDED} daily values."
        )
    return History(
        [date.fromordinal(day) for day in days], np.column_stack(list(columns.values())), tuple(columns)
    )


def _fx_days(tracks: Mapping[str, Track]) -> Days:
    """Those with both exchange rates and all three curves."""
    if not {*_DOLLAR_RATES, *CLS_CURRENCIES} <= tracks.keys():
        return np.empty(0, np.int64)
    days: Days = np.intersect1d(tracks["EURUSD"].days, tracks["GBPUSD"].days)
    for currency in CLS_CURRENCIES:
        days = days[~np.isnan(tracks[currency].on(days)[:, 0])]
    return days


def _rate_days(tracks: Mapping[str, Track]) -> Days:
    """The weekdays on which any currency's discount curve was quoted."""
    quoted = [tracks[name].days for name in OIS_CURVES.values() if name in tracks]
    days = np.unique(np.concatenate([np.empty(0, np.int64), *quoted]))
    return np.asarray(days[(days - 1) % 7 < 5])


def _if_long_enough(track: Track, days: Days) -> Vector | None:
    """The track with its few recent gaps filled, or None if it begins too late or has too many."""
    levels, recent = track.on(days), days[-HISTORY_NEEDED:]
    gaps = np.isnan(levels[-HISTORY_NEEDED:, 0]).sum()
    if len(recent) < HISTORY_NEEDED or track.days[0] > recent[0] or gaps > GAPS_ALLOWED:
        return None
    levels[-HISTORY_NEEDED:] = track.on(recent, timedelta.max)
    return levels
