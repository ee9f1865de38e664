"""The morning's fix and the evening's close."""

from collections.abc import Callable
from datetime import date, datetime, time

from backoffice.rules.in_force import calendars, parameters_on
from clearing.market.jumps import open_jumps
from clearing.market.models import Fix, Snapshot
from clearing.market.snapshots import market_of, snapshot_at, spot_date
from rulebook.currencies import CLS_CURRENCIES, Pair
from rulebook.errors import MissingMarketData
from rulebook.frankfurt import moment
from rulebook.market import Market
from rulebook.series import CLS_RATES, SOFR, curve_quote


def take_morning_fix(day: date, now: datetime) -> str:
    return _take(Fix.Kind.MORNING, day, parameters_on(day).fix_time, now, _check_rates)


def take_close(day: date, now: datetime) -> str:
    return _take(Fix.Kind.CLOSE, day, parameters_on(day).end_of_day, now, _check_close)


def fixed(kind: Fix.Kind, day: date) -> Snapshot:
    fix = Fix.objects.filter(kind=kind, day=day).select_related("snapshot").first()
    if fix is None:
        raise MissingMarketData(f"The {kind} fix of {day} has not been taken. See the timetable.")
    return fix.snapshot


def morning_market(day: date) -> Market:
    return market_of(fixed(Fix.Kind.MORNING, day))


def _take(kind: Fix.Kind, day: date, at: time, now: datetime, check: Callable[[Snapshot], None]) -> str:
    """A late job still gets the rates of its own time, unless they were incomplete then."""
    try:
        check(snapshot := snapshot_at(moment(day, at)))
    except MissingMarketData:
        check(snapshot := snapshot_at(min(now, moment(day, time.max))))
    Fix.objects.create(day=day, kind=kind, snapshot=snapshot)
    return ", ".join(f"{pair.label} {market_of(snapshot).spot(pair.base)}" for pair in Pair)


def _check_rates(snapshot: Snapshot) -> None:
    for pair in Pair:
        market_of(snapshot).spot(pair.base)


def _check_close(snapshot: Snapshot) -> None:
    """A close cannot be taken twice, so it must hold everything that variation margin needs."""
    _check_nothing_held(snapshot.day)
    market = market_of(snapshot)
    for pair in Pair:
        if calendars().pair(pair).is_open(snapshot.day):
            market.forward(pair, snapshot.day)
            market.overnight_rate()
            if (quoted := spot_date(snapshot, pair.base)) != snapshot.day:
                raise MissingMarketData(
                    f"The close of {snapshot.day} needs that day's {pair.label}; the latest is of {quoted}."
                )


def _check_nothing_held(day: date) -> None:
    """No cash moves on FX prices that are in doubt. Other curves close on their last good quotes."""
    for jump in open_jumps().filter(held=True, date=day):
        quote = curve_quote(jump.name)
        if jump.name in CLS_RATES or (quote and quote.curve in (*CLS_CURRENCIES, SOFR)):
            raise MissingMarketData(f"{jump} has jumped. Accept or override it, then take the close again.")
