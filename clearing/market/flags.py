"""What is wrong with the market data now: values that are missing, stale or have jumped."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from enum import StrEnum
from itertools import groupby

from django.db import transaction
from django.urls import reverse

from backoffice.notices.models import Alert
from backoffice.notices.standing import keep_alerts
from backoffice.rules.in_force import calendars, parameters_on
from clearing.market.jumps import latest_open_jumps
from clearing.market.models import FactorHistory, Observation, Review
from clearing.market.snapshots import knowledge_at, market_of, snapshot_at
from rulebook.currencies import CLS_CURRENCIES, Pair
from rulebook.curve_table import FIXINGS
from rulebook.frankfurt import day_of, moment
from rulebook.market_checks import PRICE_INDEX_AGE, is_watched, stale_before
from rulebook.series import SOFR, fx_currency, is_fx_rate, is_price_index, outdated, plain

# A series that has stopped is missed for so long after it became too old. Then it is taken to be retired.
_MISSED_FOR = timedelta(days=7)
_HISTORY_AGE = timedelta(days=14)
_NAMED_IN_AN_ALERT = 4


class Trouble(StrEnum):
    JUMP = "jump"
    MISSING = "missing"
    STALE = "stale"


@dataclass(frozen=True, slots=True)
class Flag:
    trouble: Trouble
    series: str
    detail: str
    observation: Observation | None = None


def flags_at(now: datetime) -> list[Flag]:
    lapsed = {flag.series: flag for flag in (*_absent(now), *_aged(now))}
    found = [*_jumps(), *lapsed.values(), *_stopped_histories(day_of(now))]
    return sorted(found, key=lambda flag: (flag.trouble, flag.series))


def review(now: datetime) -> None:
    """Keep an alert open for each kind of trouble. This builds the curves of new data, too."""
    known = knowledge_at(now)
    state = f"{day_of(now)} {known and known[:3]}"
    if known is None or Review.objects.filter(state=state).exists():
        return
    with transaction.atomic():
        by_trouble = groupby(flags_at(now), key=lambda flag: flag.trouble)
        keep_alerts("market", [_alert(trouble, list(flags)) for trouble, flags in by_trouble], now=now)
        Review.objects.update_or_create(pk=1, defaults={"state": state})


def _alert(trouble: Trouble, flags: list[Flag]) -> Alert:
    series = list(dict.fromkeys(flag.series for flag in flags))
    named, more = ", ".join(series[:_NAMED_IN_AN_ALERT]), len(series) - _NAMED_IN_AN_ALERT
    what = "has jumped" if trouble is Trouble.JUMP else f"is {trouble}"
    return Alert(
        key=trouble,
        title=f"Market data {what}: {named}" + (f" and {more} more" if more > 0 else ""),
        detail=f"{flags[0].series}: {flags[0].detail}",
        link=reverse("market:flags"),
    )


def _jumps() -> Iterator[Flag]:
    for jump in latest_open_jumps():
        effect = "It is held, and prices nothing." if jump.held else "It is a fixing, and counts meanwhile."
        detail = f"It went from {plain(jump.jumped_from)} to {plain(jump.value)}. {effect}"
        yield Flag(Trouble.JUMP, jump.name, detail, jump)


def _absent(now: datetime) -> Iterator[Flag]:
    """What FX cannot be cleared without, and any curve that cannot be built."""
    snapshot = snapshot_at(now)
    market = market_of(snapshot)
    for name in (*Pair, SOFR):
        if name not in market.quotes:
            yield Flag(Trouble.MISSING, str(name), "There is no current value.")
    for name in {*CLS_CURRENCIES, *snapshot.faults} - market.curves.keys():
        yield Flag(Trouble.MISSING, f"{name} curve", snapshot.faults.get(name, "It has no current quotes."))


def _aged(now: datetime) -> Iterator[Flag]:
    today, days = day_of(now), calendars()
    parameters = parameters_on(today)
    oldest = today - timedelta(days=parameters.market_data_age_days)
    for each in _latest(oldest - _MISSED_FOR, now):
        is_stale = each.date < stale_before(each.name, today, days, parameters)
        if each.date < oldest and (is_stale or each.name not in FIXINGS) and not is_price_index(each.name):
            yield Flag(
                Trouble.MISSING, each.name, f"Its last value, of {each.date}, is too old to use.", each
            )
        elif is_stale:
            yield Flag(
                Trouble.STALE, each.name, f"Its last value is of {each.date}, and is still used.", each
            )


def _latest(since: date, now: datetime) -> list[Observation]:
    """The last value of each series that matters, unless another series has taken its place."""
    values = Observation.objects.usable().filter(effective_at__lte=now).latest_of_each_series()
    indices = values.filter(name__in=filter(is_price_index, FIXINGS), date__gte=since - 2 * PRICE_INDEX_AGE)
    recent = values.filter(effective_at__gte=moment(since, time.min))
    latest = {each.name: each for each in (*indices, *recent) if is_watched(each.name)}
    left_out = outdated({name: each.date for name, each in latest.items()})
    in_use = sorted(
        (each for each in latest.values() if each.name not in left_out), key=lambda each: each.date
    )
    return list(
        {(fx_currency(each.name) if is_fx_rate(each.name) else each.name): each for each in in_use}.values()
    )


def _stopped_histories(today: date) -> Iterator[Flag]:
    stopped = FactorHistory.objects.filter(last_day__range=(today - 6 * _HISTORY_AGE, today - _HISTORY_AGE))
    for name, last_day in stopped.values_list("name", "last_day"):
        yield Flag(
            Trouble.STALE, f"{name} history", f"Margin scenarios have had no daily value since {last_day}."
        )
