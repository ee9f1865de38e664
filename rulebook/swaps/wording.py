"""A swap's terms in words, for people to check against their own records. They need not be eligible."""

from collections.abc import Callable, Iterator
from dataclasses import asdict
from decimal import Decimal

from rulebook.contracts import describe_rate, describe_successors, leading_leg
from rulebook.series import plain
from rulebook.swaps.adjustments import Adjustment, Convention
from rulebook.swaps.tenors import TERM, Tenor
from rulebook.swaps.terms import (
    END_OF_MONTH,
    IMM,
    AnySwap,
    Compounding,
    FixedAmount,
    FixedRate,
    FloatingRate,
    FraTerms,
    InflationRate,
    Leg,
    Steps,
    StubRate,
)

Facts = Iterator[tuple[str, str]]

_CONVENTIONS = {
    Convention.NONE: "unadjusted",
    Convention.MODIFIED_FOLLOWING: "modified following",
    Convention.MODIFIED_PRECEDING: "modified preceding",
    Convention.FRN: "FRN convention",
}
_ROLLS = {END_OF_MONTH: "at the month's end", IMM: "on IMM dates"}


def headline(terms: AnySwap) -> str:
    """What the buyer pays, and for what: "2.65 % fixed against EUR-EURIBOR 6M"."""
    legs = sorted(terms.legs, key=lambda leg: leg != leading_leg(terms))
    return " against ".join(map(describe_rate, legs)).replace("-OIS Compound", "")


def legs_side_by_side(terms: AnySwap) -> dict[str, list[str]]:
    """Each term that any leg has, with its wording for every leg."""
    legs = [list(_leg(leg)) for leg in terms.legs]
    if isinstance(terms, FraTerms):
        legs[1] += [
            ("Interpolated between", " and ".join(map(str, terms.tenors)) if terms.tenors[1:] else ""),
            ("Discounting", "At the fixing" if terms.discounted else "None"),
        ]
    facts = [dict(leg) for leg in legs]
    labels = dict.fromkeys(label for leg in sorted(facts, key=len, reverse=True) for label in leg)
    rows = {label: [leg.get(label, "") for leg in facts] for label in labels}
    return {label: cells for label, cells in rows.items() if any(cells)}


def _leg(leg: Leg) -> Facts:
    def amount(value: Decimal) -> str:
        return f"{leg.currency} {Decimal(plain(value)):,f}"

    yield "Notional", _steps(leg.notional, amount) if leg.notional else ""
    yield "Notional resets", f"At the exchange rate, {_relative(leg.fx_fixing)}" if leg.fx_fixing else ""
    match leg.rate:
        case FixedRate(rate):
            yield "Rate", _steps(rate, _percent)
        case FixedAmount(amounts):
            yield "Fixed amount", _steps(amounts, amount)
        case FloatingRate():
            yield "Rate", leg.label
            yield from _floating(leg.rate)
        case InflationRate(index, lag, interpolated, initial_level):
            yield "Rate", index
            yield "Index read", f"{lag} months before{', interpolated' if interpolated else ''}"
            yield "Initial level", "" if initial_level is None else plain(initial_level)
    yield "Day count", leg.day_count
    yield "Compounding", "" if leg.compounding is Compounding.NONE else leg.compounding.value
    yield from _dates(leg)
    exchanges = ", ".join(name for name, is_made in asdict(leg.exchanges).items() if is_made)
    yield "Exchanges of principal", exchanges.capitalize()


def _floating(rate: FloatingRate) -> Facts:
    yield "Spread", _steps(rate.spread, _basis_points) if any(rate.spread.values) else ""
    yield "Successor index", describe_successors(rate.successors)
    yield "First rate", "" if rate.initial_rate is None else _percent(rate.initial_rate)
    if rate.tenor or rate.reset_in_arrears:
        edge = "end" if rate.reset_in_arrears else "start"
        yield "Reset", f"At each period's {edge}, {_adjusted(rate.reset)}"
    if rate.fixing and (rate.tenor or rate.fixing.days):
        yield "Fixing", _relative(rate.fixing)
    yield "First fixing", _relative(rate.first_fixing) if rate.first_fixing else ""
    yield "Front stub's rate", _stub(rate.front_stub)
    yield "Back stub's rate", _stub(rate.back_stub)


def _dates(leg: Leg) -> Facts:
    schedule, payments = leg.schedule, leg.payments
    roll = schedule.roll and f" {_ROLLS.get(schedule.roll, f'on day {schedule.roll}')}"
    yield "Effective", f"{schedule.effective}, {_adjusted(schedule.effective_adjustment)}"
    yield "Termination", f"{schedule.termination}, {_adjusted(schedule.termination_adjustment)}"
    if schedule.frequency != TERM:
        yield "Periods", f"{_every(schedule.frequency)}{roll}, {_adjusted(schedule.adjustment)}"
    yield "Front stub", f"Until {schedule.first_regular}" if schedule.first_regular else ""
    yield "Back stub", f"From {schedule.last_regular}" if schedule.last_regular else ""
    when = f"On {payments.day}" if payments.day else _every(payments.frequency)
    yield (
        "Payments",
        f"{when}{' in advance' if payments.in_advance else ''}, {_adjusted(payments.adjustment)}",
    )
    yield "Payment lag", _business_days(payments.lag) if payments.lag else ""
    yield "First payment", str(payments.first or "")
    yield "Last regular payment", str(payments.last_regular or "")


def _steps(steps: Steps, word: Callable[[Decimal], str]) -> str:
    return "\n".join([word(steps.initial), *(f"{word(value)} from {day}" for day, value in steps.changes)])


def _stub(stub: StubRate | None) -> str:
    if stub is None:
        return ""
    return " to ".join(map(str, stub.tenors)) if stub.rate is None else _percent(stub.rate)


def _every(frequency: Tenor) -> str:
    return "Once" if frequency == TERM else f"Every {frequency}"


def _adjusted(adjustment: Adjustment) -> str:
    return _CONVENTIONS.get(adjustment.convention, adjustment.convention.lower()) + _centres(adjustment)


def _relative(offset: Adjustment) -> str:
    if not offset.days:
        return f"On the day, {_adjusted(offset)}"
    return f"{_business_days(offset.days)}{_centres(offset)}"


def _business_days(days: int) -> str:
    return f"{abs(days)} business day{'' if abs(days) == 1 else 's'} {'before' if days < 0 else 'after'}"


def _centres(adjustment: Adjustment) -> str:
    return f" ({', '.join(adjustment.centres)})" if adjustment.centres else ""


def _percent(rate: Decimal) -> str:
    return f"{plain(rate * 100)} %"


def _basis_points(spread: Decimal) -> str:
    return f"{(spread * 10_000).normalize():+f} bp"
