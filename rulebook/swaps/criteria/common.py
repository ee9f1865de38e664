"""What the rules ask of rate swaps and cross-currency swaps alike."""

from collections.abc import Collection, Iterator
from decimal import Decimal

from rulebook.swaps.adjustments import Adjustment, Convention
from rulebook.swaps.criteria.case import Case, Floating, between, listed
from rulebook.swaps.indices import Index, Style
from rulebook.swaps.periods import Period, paid_together, period_end_near, periods, periods_per_payment
from rulebook.swaps.rolls import boundaries, fits_its_rolls
from rulebook.swaps.terms import Compounding, FloatingRate, Leg, Steps

CONVENTIONS = (Convention.FOLLOWING, Convention.MODIFIED_FOLLOWING, Convention.PRECEDING)
TERM_FIXING_DAYS = range(-10, 1)
NO_DAYS = range(1)
PAYMENT_LAGS = range(3)


def further_terms(case: Case) -> Iterator[str]:
    for term in case.terms.further_terms:
        if not term.is_option:
            yield f"This term changes the payments and is not cleared: {term.name}."


def caps_and_floors(case: Case) -> Iterator[str]:
    for term in case.terms.further_terms:
        if term.is_option:
            yield f"A floating rate with a cap or a floor is not cleared: {term.name}."


def opposite_legs(case: Case) -> Iterator[str]:
    one, other = case.legs
    if (one.payer, one.receiver) != (other.receiver, other.payer):
        yield f"{one.payer} would pay both legs."


def paid_in_arrears(case: Case) -> Iterator[str]:
    for leg in case.legs:
        if leg.payments.in_advance:
            yield f"The {leg.label} leg must pay at the end of each period, not at its start."


def fees(case: Case) -> Iterator[str]:
    currencies = sorted({leg.currency for leg in case.legs})
    for fee in case.terms.fees:
        if fee.amount.currency not in currencies:
            yield f"A fee must be in {listed(currencies)}, not in {fee.amount.currency}."
        if fee.amount.amount < 0:
            yield f"A fee must be positive, not {fee.amount.amount:f}. Name the other party as its payer."
        if fee.day and fee.adjustment(fee.day) > max(case.termination, case.last_payment):
            yield f"The fee of {fee.day} falls after the trade has ended."


def index_currencies(case: Case) -> Iterator[str]:
    for leg, _, index in case.floating:
        if index and index.currency != leg.currency:
            yield f"{index.name} cannot be paid on a notional in {leg.currency}."


def indices(case: Case, eligible: Collection[Index]) -> Iterator[str]:
    for _, rate, index in case.floating:
        if index is None or index not in eligible:
            yield f"{rate.index} is not an eligible index for this product."
        elif case.on > index.last_day and not rate.successors:
            yield f"{index.name} ceased after {index.last_day}."
        elif index.style is Style.TERM and rate.tenor not in index.tenors_on(case.on):
            published = listed(index.tenors_on(case.on))
            yield f"{index.name} needs a tenor of {published}" + (
                f", not {rate.tenor}." if rate.tenor else "."
            )


def reset_dates(case: Case) -> Iterator[str]:
    for leg, rate, _ in case.floating:
        if rate.fixing is None:
            yield f"The {leg.label} leg has no reset dates."
        elif rate.reset_in_arrears:
            yield f"The {leg.label} leg must be fixed for the start of each period, not for its end."


def fixing_offset(floating: Floating, for_a_term_rate: range = TERM_FIXING_DAYS) -> Iterator[str]:
    leg, rate, index = floating
    if index is None:
        return
    allowed = NO_DAYS if index.style is Style.OVERNIGHT else for_a_term_rate
    for fixing in (rate.fixing, rate.first_fixing):
        if fixing and fixing.days not in allowed:
            days = f"{between(allowed)} business days"
            yield f"The fixing offset of {leg.label} must be {days}, not {fixing.days}."


def payment_lag(leg: Leg, allowed: range = PAYMENT_LAGS) -> Iterator[str]:
    if leg.payments.lag not in allowed:
        days = f"{between(allowed)} business days"
        yield f"The payment lag of the {leg.label} leg must be {days}, not {leg.payments.lag}."


def smallest_notional(leg: Leg, smallest: Decimal) -> Iterator[str]:
    if leg.notional and (least := min(leg.notional.values)) < smallest:
        yield f"{leg.currency} {least:f} is below the smallest notional, {smallest}."


def steps_at_period_starts(leg: Leg, steps: Steps | None, name: str) -> Iterator[str]:
    """Periods that compound are one calculation period."""
    if not (steps and steps.changes):
        return
    starts = periods(leg)
    if leg.compounding is not Compounding.NONE:
        starts = [together[0] for together in paid_together(leg.schedule, leg.payments)]
    days = {day for period in starts for day in (period.start, period.unadjusted_start)}
    if stray := next((day for day, _ in steps.changes if day not in days), None):
        yield f"The {name} of the {leg.label} leg changes on {stray}, when no calculation period starts."


def schedules(case: Case) -> Iterator[str]:
    for leg in case.legs:
        schedule, payments, name = leg.schedule, leg.payments, f"the {leg.label} leg"
        if not fits_its_rolls(schedule):
            rolls = f"{schedule.frequency} periods" + (
                f" with the roll {schedule.roll}" if schedule.roll else ""
            )
            yield f"The dates of {name} do not make whole {rolls}. State its stub."
        if not leg.is_zero_coupon and not periods_per_payment(schedule, payments):
            yield f"Periods of {schedule.frequency} cannot be paid every {payments.frequency} on {name}."
        for day in filter(None, (payments.first, payments.last_regular)):
            if not period_end_near(boundaries(schedule), day):
                yield f"No period of {name} ends at its stated payment date, {day}."
        for period in periods(leg):
            if period.end <= period.start and not period.stub:
                yield f"A period of {name} has no days left once {period.unadjusted_end} is adjusted."


def conventions(case: Case) -> Iterator[str]:
    for adjustment in (*date_adjustments(case), *fixing_adjustments(case)):
        if adjustment.convention not in (*CONVENTIONS, Convention.NONE):
            yield f"The business day convention must be {listed(CONVENTIONS)}, not {adjustment.convention}."
    for leg in case.legs:
        if leg.payments.adjustment.convention is Convention.NONE:
            yield f"The payment dates of the {leg.label} leg need a business day convention."


def centres_among(adjustments: Iterator[Adjustment], eligible: Collection[str]) -> Iterator[str]:
    for centre in sorted({centre for each in adjustments for centre in each.centres} - set(eligible)):
        yield f"{centre} is not an eligible business centre."


def date_adjustments(case: Case) -> Iterator[Adjustment]:
    for leg in case.legs:
        schedule = leg.schedule
        yield from (schedule.effective_adjustment, schedule.adjustment, schedule.termination_adjustment)
        yield leg.payments.adjustment
    yield from (fee.adjustment for fee in case.terms.fees)


def fixing_adjustments(case: Case) -> Iterator[Adjustment]:
    for leg in case.legs:
        if isinstance(leg.rate, FloatingRate):
            yield from filter(None, (leg.rate.reset, leg.rate.fixing, leg.rate.first_fixing, leg.fx_fixing))


def stubs(leg: Leg) -> list[Period]:
    groups = paid_together(leg.schedule, leg.payments)
    return [period for period in dict.fromkeys((groups[0][0], groups[-1][-1])) if period.stub]
