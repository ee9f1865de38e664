"""The risk factors' history, kept up as daily values arrive, and the margin scenarios drawn from it."""

import json
from collections.abc import Collection, Iterable
from datetime import date, timedelta
from functools import lru_cache
from hashlib import sha256
from typing import Any

import numpy as np
from django.db.models import Max, QuerySet, Window

from backoffice.db.compiled import compiled
from backoffice.rules.in_force import calendars
from clearing.market.models import FactorHistory, HistoryChange, Observation, ScenarioSet
from rulebook.calendars import ONE_DAY
from rulebook.currencies import CLS_CURRENCIES
from rulebook.curve_table import CURVES, Instrument
from rulebook.history import CARRIED_FOR, History, Track, history_of, tracked_by, tracks_of
from rulebook.margin import Group
from rulebook.scenario_drawing import draw_scenarios
from rulebook.scenarios import Factor, Scenarios
from rulebook.series import CLS_RATES, Reading, curve_quote


def scenario_set_for(day: date, group: Group = Group.CURRENCY) -> ScenarioSet:
    """The scenarios from all that was published for the days before this one."""
    [(newest, last)] = _changes_before(day) or [(None, None)]
    digest = sha256(f"{group} {newest} {min(last or day, day - ONE_DAY)}".encode()).hexdigest()
    if found := _with_digest(digest):
        return found[0]
    history = history_before(day, group)
    scenarios = draw_scenarios(*history)
    days, moves = [each.isoformat() for each in scenarios.days], scenarios.moves.tobytes()
    return ScenarioSet.objects.get_or_create(
        digest=digest,
        defaults={
            "group": group,
            "checksum": sha256(json.dumps([days, scenarios.factors]).encode() + moves).hexdigest(),
            "history_from": history.days[0],
            "history_to": history.days[-1],
            "days": days,
            "factors": scenarios.factors,
            "moves": moves,
        },
    )[0]


@compiled
def _changes_before(day: date) -> QuerySet[HistoryChange, Any]:
    changes = HistoryChange.objects.filter(first_day__lt=day).order_by()
    return changes.values_list(Window(Max("id")), Window(Max("last_day")))[:1]


_with_digest = compiled(
    lambda digest: ScenarioSet.objects.filter(digest=digest).defer("days", "factors", "moves")
)


def scenarios_of(stored: ScenarioSet) -> Scenarios:
    read = _read(stored.pk, stored.checksum)
    # What one caller's copy remembers must not pile up for the life of the process.
    return Scenarios(read.days, read.moves, read.factors)


@lru_cache(maxsize=8)
def _read(key: int, checksum: str) -> Scenarios:
    stored = ScenarioSet.objects.get(pk=key, checksum=checksum)
    days, factors = tuple(map(date.fromisoformat, stored.days)), tuple(map(Factor._make, stored.factors))
    return Scenarios(days, np.frombuffer(stored.moves).reshape(len(days), len(factors)), factors)


def history_before(day: date, group: Group = Group.CURRENCY) -> History:
    return history_of(group, tracks(tracked_by(group)), day)


def tracks(names: Iterable[str]) -> dict[str, Track]:
    return {row.name: row.track for row in FactorHistory.objects.filter(name__in=list(names))}


def absorb(readings: Iterable[Reading]) -> None:
    """Bring the history up to date with these stored values. The caller holds the market's lock."""
    changed: dict[tuple[str, ...], set[date]] = {}
    for each in readings:
        if each.time is None and (currencies := _built_together(each.name)):
            changed.setdefault(currencies, set()).add(each.date)
    for currencies, days in changed.items():
        _rebuild(currencies, days)
    if days := set().union(*changed.values()):
        HistoryChange.objects.create(first_day=min(days), last_day=max(days))


@lru_cache(maxsize=10_000)
def _built_together(name: str) -> tuple[str, ...]:
    """The currencies whose curves a series may bear on."""
    quote = curve_quote(name)
    if name in CLS_RATES or (quote and CURVES[quote.curve].currency in CLS_CURRENCIES):
        return CLS_CURRENCIES
    return (CURVES[quote.curve].currency,) if quote else ()


def _rebuild(currencies: Collection[str], changed: set[date]) -> None:
    curves = [name for name, spec in CURVES.items() if spec.currency in currencies]
    rates = CLS_RATES if "USD" in currencies else ()
    # A value stands in for the days after it, so those change with it.
    days = {day + timedelta(days=later) for day in changed for later in range(CARRIED_FOR.days + 1)}
    values = Observation.objects.usable().filter(
        time=None,
        date__range=(min(days) - CARRIED_FOR, max(days)),
        name__regex="^({})$".format("|".join([*rates, f"({'|'.join(curves)})-({'|'.join(Instrument)})-.*"])),
    )
    rows = values.order_by("date", "revision").values_list("date", "name", "value")
    built = tracks_of(rows.iterator(chunk_size=20_000), days, calendars())
    ordinals = np.array([day.toordinal() for day in days])
    kept = {name: track.without(ordinals) for name, track in tracks([*rates, *curves]).items()}
    merged = kept | {name: kept[name] + track if name in kept else track for name, track in built.items()}
    FactorHistory.objects.filter(name__in=kept).delete()
    FactorHistory.objects.bulk_create(
        FactorHistory(
            name=name,
            last_day=date.fromordinal(track.days[-1]),
            days=track.days.tobytes(),
            levels=track.levels.tobytes(),
        )
        for name, track in merged.items()
        if len(track.days)
    )
