"""Playing a drill on an empty house."""

from collections.abc import Iterator

from backoffice.notices.models import Alert
from backoffice.rules.models import ParameterValue
from backoffice.timetable.models import JobRun
from backoffice.verification import verify
from clearing.trades.models import Trade
from demo import firms, travel
from demo.curves import INDEX_CURVES
from demo.drills import results
from demo.drills.script import Drill, Firm, Step
from demo.history import flat_curve
from demo.stage import Stage
from members.models import Licence
from rulebook.currencies import CLS_CURRENCIES
from rulebook.errors import HouseError
from rulebook.frankfurt import day_of
from rulebook.money import ZERO
from rulebook.series import curve_quote

_PAST_FIXINGS_DAYS = 400


def play(drill: Drill) -> list[str]:
    """Every way in which the outcome differs from what the drill expects."""
    curves = _index_curves(drill)
    # A point that is not quoted would keep the history's last value.
    names = (*CLS_CURRENCIES, *curves) if curves else ()
    flat = {pillar: rate for name in names for pillar, rate in flat_curve(name, ZERO).items()}
    stage = Stage(day_of(drill.steps[0].at), flat | drill.quotes, curves=curves)
    stage.fix(drill.fixings, days_back=_PAST_FIXINGS_DAYS)
    # In a drill every currency can settle all day.
    ParameterValue.objects.create(name="observe_currency_cut_offs", value="no", valid_from=day_of(stage.now))
    for money in filter(None, drill.own_funds):
        stage.add_own_funds(money)
    for firm in drill.firms:
        _admit(firm, stage)
    travel.come_to_rest()
    differences = [difference for step in drill.steps for difference in _take(step, stage)]
    stage.go_to(drill.until)
    return [*differences, *_decisions(drill), *_amounts(drill), *_faults()]


def _index_curves(drill: Drill) -> list[str]:
    quoted = {quote.curve for name in drill.quotes if (quote := curve_quote(name))}
    return [name for name in INDEX_CURVES if name in quoted or name in drill.fixings]


def _admit(firm: Firm, stage: Stage) -> None:
    member = stage.admit(firm.code, firm.cash, firm.maximum_amounts, firm.nostro)
    if firm.rate_currencies:
        kind, currencies = Licence.Kind.GENERAL, firm.rate_currencies
        firms.license_for_rates(member, kind, nostro=firm.nostro, also=currencies, now=stage.now)
    if firm.cross_currency_swaps:
        firms.license_for_cross_currency_swaps(member, now=stage.now)


def _take(step: Step, stage: Stage) -> Iterator[str]:
    stage.go_to(step.at)
    try:
        step.play(stage)
    except HouseError as refusal:
        if not step.refused:
            yield f"line {step.line}: {step.name} was refused: {refusal}"
    else:
        if step.refused:
            yield f"line {step.line}: {step.name} should have been refused"
    travel.come_to_rest()


def _decisions(drill: Drill) -> Iterator[str]:
    for trade_id, expected in drill.decisions.items():
        trade = Trade.objects.filter(trade_id=trade_id).first()
        found = (
            ([reason["code"] for reason in trade.reasons] or [trade.status]) if trade else ["no such trade"]
        )
        if expected not in found:
            yield f"decisions {trade_id}: expected {expected}, found {', '.join(found)}"


def _amounts(drill: Drill) -> Iterator[str]:
    for name, expected in drill.lists.items():
        found = results.totals(name)
        for key in sorted({*expected, *found}):
            wanted, actual = expected.get(key, ZERO), found.get(key, ZERO)
            if wanted != actual:
                yield f"{name} {' '.join(key)}: expected {wanted:f}, found {actual:f}"


def _faults() -> Iterator[str]:
    for run in JobRun.objects.filter(status=JobRun.Status.FAILED):
        yield f"{run} failed: {run.outcome}"
    for alert in Alert.objects.filter(key__startswith="chore:"):
        yield f"{alert}: {alert.detail}"
    for claim, faults in verify().items():
        yield from (f"{claim}? No: {fault}" for fault in faults)
