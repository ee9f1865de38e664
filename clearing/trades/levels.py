"""The fixings that swaps go by."""

from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from django.db.models import Min, Q

from clearing.market.models import Fix, Observation, Snapshot
from rulebook.calendars import ONE_DAY, Calendars
from rulebook.curve_table import FIXINGS
from rulebook.market import Market
from rulebook.rates import with_sterling_cross
from rulebook.series import CLS_RATES
from rulebook.swaps.indices import BY_SERIES
from rulebook.swaps.outstanding import Levels, Published


@dataclass
class LevelSource:
    market: Market
    calendars: Calendars
    _published: dict[date, Published] = field(default_factory=dict)
    _exchange_rates: dict[date, dict[str, Decimal]] = field(default_factory=dict)

    def as_of(self, close: date) -> Published:
        if close not in self._published:
            self._published[close] = Published(self._read, close, self.calendars)
        return self._published[close]

    def _read(self, series: str) -> Levels:
        if series in FIXINGS:
            return self.market.fixings(series)
        self._exchange_rates = self._exchange_rates or _exchange_rates()
        return {day: rates[series] for day, rates in self._exchange_rates.items() if series in rates}


@dataclass(frozen=True)
class Revision:
    """Levels of one index that arrived after they were due, from `first` on."""

    series: str
    first: date
    corrected_from: date | None

    @property
    def bears_on(self) -> Q:
        """The contracts whose rungs or payments were worked out without them."""
        due = self.first + FIXINGS[self.series].publication_lag * ONE_DAY
        return Q(benchmarks__contains=[BY_SERIES[self.series][0].series], resolved_as_of__gte=due)


def revisions(close: date, through: Snapshot | None = None) -> list[Revision]:
    """The fixings that have come since that day's close. Those that an override gave are corrections."""
    known = Fix.objects.filter(kind=Fix.Kind.CLOSE, day__lte=close).order_by("-day")
    since = known.values_list("snapshot__fixings_through", flat=True).first()
    new = Observation.objects.filter(name__in=BY_SERIES, time=None, delivery__gt=since or 0)
    if through:
        new = new.filter(delivery__lte=through.fixings_through_id or 0)
    corrected = Min("date", filter=Q(revision__gt=0) | Q(delivery__approved_by__isnull=False))
    rows = new.values_list("name").annotate(first=Min("date"), corrected=corrected).order_by("name")
    return [Revision(*row) for row in rows]


def _exchange_rates() -> dict[date, dict[str, Decimal]]:
    """The house's morning fix or, for a day on which it took none, the day's published value."""
    by_day: dict[date, dict[str, Decimal]] = {}
    published = Observation.objects.usable().filter(name__in=CLS_RATES, time=None).order_by("revision")
    for day, name, value in published.values_list("date", "name", "value"):
        by_day.setdefault(day, {})[name] = value
    fixes = Fix.objects.filter(kind=Fix.Kind.MORNING)
    for day, *quotes in fixes.values_list("day", *(f"snapshot__quotes__{name}" for name in CLS_RATES)):
        by_day[day] = {
            name: Decimal(quote[0]) for name, quote in zip(CLS_RATES, quotes, strict=True) if quote
        }
    return {day: with_sterling_cross(quotes) for day, quotes in by_day.items()}
