"""The market as the house knew it at a moment."""

import json
from collections.abc import Iterable
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from functools import lru_cache, partial
from hashlib import sha256
from typing import Any, NamedTuple
from uuid import UUID

from django.contrib.postgres.expressions import ArraySubquery
from django.db.models import Count, Max, QuerySet, Subquery
from django.forms import model_to_dict

from backoffice.db.compiled import compiled
from backoffice.rules.in_force import parameters_on
from clearing.market.curves import store_curves
from clearing.market.models import Delivery, DiscountSwitch, Observation, Snapshot
from rulebook.curve_building import CurveSet
from rulebook.curve_table import CURVES, FIXINGS
from rulebook.frankfurt import day_of, moment
from rulebook.market import Market, is_priced
from rulebook.parameters import Parameters
from rulebook.series import outdated, plain


class Knowledge(NamedTuple):
    """Values are only added, so the newest delivery and the latest value in effect stand for them all."""

    delivery: int
    token: UUID
    latest: datetime | None
    switches: tuple[str, ...]


class _Contents(NamedTuple):
    digest: str
    quotes: dict[str, list[str]]
    illustrative: frozenset[str]
    fixings_through: int | None
    switched: dict[str, str]


def knowledge_at(instant: datetime) -> Knowledge | None:
    for delivery, token, latest, switches in _newest_delivery(instant, day_of(instant)):
        return Knowledge(delivery, token, latest, tuple(switches))
    return None


@compiled
def _newest_delivery(instant: datetime, day: date) -> QuerySet[Delivery, Any]:
    in_effect = Observation.objects.filter(effective_at__lte=instant).order_by("-effective_at")
    latest, switches = in_effect.values("effective_at")[:1], _switches(day).values("curve")
    return Delivery.objects.values_list("pk", "token", Subquery(latest), ArraySubquery(switches))[:1]


_with_digest = compiled(lambda digest: Snapshot.objects.filter(digest=digest))


def snapshot_at(instant: datetime, parameters: Parameters | None = None) -> Snapshot:
    """The latest value of each series that is not too old. Equal quotes on one day are one snapshot.

    Whoever stores a new one makes all others who want it wait for the commit, so lock pools first.
    """
    day = day_of(instant)
    oldest = day - timedelta(days=(parameters or parameters_on(day)).market_data_age_days)
    contents = _contents(day, oldest, knowledge_at(instant))
    if found := _with_digest(contents.digest):
        return found[0]
    curves, faults = store_curves(day, _values(contents.quotes), contents.illustrative)
    return Snapshot.objects.get_or_create(
        digest=contents.digest,
        defaults={
            "day": day,
            "quotes": contents.quotes,
            "curve_ids": [curve.pk for curve in curves],
            "faults": faults,
            "fixings_through_id": contents.fixings_through,
            "switched": contents.switched,
            "illustrative": bool(contents.illustrative),
            "taken_at": instant,
        },
    )[0]


def switched_on(day: date) -> dict[str, str]:
    """The discount curve of each currency whose rate swaps have had a switch by then."""
    return _by_currency(_switches(day).values_list("curve", flat=True))


def after_switches(snapshot: Snapshot) -> Snapshot:
    """The same prices, discounted as a switch that was made later on their day has it."""
    if (switched := switched_on(snapshot.day)) == snapshot.switched:
        return snapshot
    same = model_to_dict(snapshot, exclude=["id", "digest", "fixings_through"])
    return Snapshot.objects.get_or_create(
        digest=sha256(json.dumps([snapshot.digest, switched]).encode()).hexdigest(),
        defaults=same | {"fixings_through_id": snapshot.fixings_through_id, "switched": switched},
    )[0]


def _switches(day: date) -> QuerySet[DiscountSwitch]:
    return DiscountSwitch.objects.filter(day__lte=day).order_by("pk")


def _by_currency(curves: Iterable[str]) -> dict[str, str]:
    return {CURVES[name].currency: name for name in curves}


@lru_cache(maxsize=16)
def _contents(day: date, oldest: date, known: Knowledge | None) -> _Contents:
    values = Observation.objects.none()
    if known and known.latest:
        values = Observation.objects.usable().filter(
            delivery__lte=known.delivery, effective_at__lte=known.latest
        )
    recent = values.filter(
        date__gte=oldest, effective_at__gte=moment(oldest, time.min)
    ).latest_of_each_series()
    rows = [
        row
        for row in recent.values_list("name", "value", "date", "delivery__illustrative")
        if is_priced(row[0])
    ]
    left_out = outdated({name: dated for name, _, dated, _ in rows})
    rows = [row for row in rows if row[0] not in left_out]
    quotes = {name: [plain(value), dated.isoformat()] for name, value, dated, _ in rows}
    illustrative = frozenset(row[0] for row in rows if row[3])

    fixings = values.filter(name__in=FIXINGS, time=None).aggregate(through=Max("delivery"), count=Count("*"))
    token = fixings["through"] and Delivery.objects.get(pk=fixings["through"]).token
    switched = _by_currency(known.switches if known else ())
    everything = [day, quotes, sorted(illustrative), token, fixings, switched]
    digest = sha256(json.dumps(everything, sort_keys=True, default=str).encode()).hexdigest()
    return _Contents(digest, quotes, illustrative, fixings["through"], switched)


def market_of(snapshot: Snapshot) -> Market:
    """All callers in a process share it, so none may change it."""
    return _market(snapshot, snapshot.digest)


@lru_cache(maxsize=16)
def _market(snapshot: Snapshot, _digest: str) -> Market:
    built = CurveSet({curve.name: curve.shape for curve in snapshot.curves.defer("fits")}, snapshot.faults)
    fixings = partial(_fixings, snapshot.fixings_through_id or 0, snapshot.taken_at)
    return Market(snapshot.day, _values(snapshot.quotes), built, fixings, snapshot.switched)


def market_at(instant: datetime) -> Market:
    return market_of(snapshot_at(instant))


def spot_date(snapshot: Snapshot, currency: str) -> date:
    """The day of the oldest quote behind a currency's dollar rate."""
    names = [f"{currency}USD"] if f"{currency}USD" in snapshot.quotes else ["EURUSD", f"EUR{currency}"]
    return min(date.fromisoformat(snapshot.quotes[name][1]) for name in names)


def _values(quotes: dict[str, list[str]]) -> dict[str, Decimal]:
    return {name: Decimal(value) for name, (value, _) in quotes.items()}


def _fixings(through: int, instant: datetime, series: str) -> dict[date, Decimal]:
    known = Observation.objects.filter(delivery__lte=through, effective_at__lte=instant)
    rows = known.filter(name=series, time=None).order_by("date", "revision").values_list("date", "value")
    return {day: Decimal(plain(value)) for day, value in rows} if series in FIXINGS else {}
