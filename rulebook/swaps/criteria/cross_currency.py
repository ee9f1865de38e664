"""The criteria for cross-currency swaps, in the order of 4.1.4.1.

Paragraph (15) allows any start date. Paragraph (16) names break clauses, which readers drop.
"""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from itertools import islice

from rulebook.currencies import Pair
from rulebook.fx_criteria import ELIGIBLE_CENTRES
from rulebook.reasons import Code
from rulebook.swaps import indices as ix
from rulebook.swaps.criteria import common, stubs
from rulebook.swaps.criteria.case import Case, Criterion, between
from rulebook.swaps.day_counts import ACT_360, ACT_365
from rulebook.swaps.periods import periods
from rulebook.swaps.tenors import MONTH, QUARTER, YEAR, third_wednesday

INDICES = (ix.EURIBOR, ix.GBP_LIBOR, ix.USD_LIBOR, ix.ESTR, ix.SONIA, ix.SOFR)  # With 4.2.5 (1) (e)
DAY_COUNTS = {"EUR": ACT_360, "USD": ACT_360, "GBP": ACT_365}
SMALLEST_NOTIONAL = Decimal("0.01")


def _marked_to_market(case: Case) -> Iterator[str]:
    resetting = [leg for leg in case.legs if leg.fx_fixing]
    if [leg.currency for leg in resetting] != ["USD"]:
        yield "Only a mark-to-market swap is cleared: the notional of its USD leg, and no other, must reset."
    elif not resetting[0].exchanges.interim:
        yield "Each change in the USD notional must be paid."


def _currency_pair(case: Case) -> Iterator[str]:
    currencies = [leg.currency for leg in case.legs]
    if not Pair.of(currencies):
        yield f"Only EUR/USD and GBP/USD are cleared, not {'/'.join(currencies)}."
    yield from common.index_currencies(case)


def _floating_and_exchanged(case: Case) -> Iterator[str]:
    if len(case.floating) != 2:
        yield "Both legs must pay a floating rate."
    # An initial exchange that is past is no business of the house's (4.2.1 (4)).
    if case.effective > case.on and not all(leg.exchanges.initial for leg in case.legs):
        yield "Both legs must have an initial exchange."
    if not all(leg.exchanges.final for leg in case.legs):
        yield "Both legs must have a final exchange."


def _maximum_term(case: Case) -> Iterator[str]:
    """From 17 March 2026: 50 years lead to 17 March 2076, and the second IMM date after it is 17 June."""
    preliminary = YEAR.after(case.on, case.parameters.xccy_maximum_years)
    *_, latest = islice(_imm_dates_after(preliminary), 2)
    if case.termination > latest:
        yield f"The trade runs to {case.termination}; the latest date that can be cleared is {latest}."


def _imm_dates_after(day: date) -> Iterator[date]:
    dates = (third_wednesday(year, month) for year in (day.year, day.year + 1) for month in (3, 6, 9, 12))
    return (each for each in dates if each > day)


def _minimum_term(case: Case) -> Iterator[str]:
    earliest = MONTH.after(case.on, case.parameters.xccy_minimum_months)
    if case.termination < earliest:
        yield f"The trade ends on {case.termination}; the earliest date that can be cleared is {earliest}."


def _indices(case: Case) -> Iterator[str]:
    return common.indices(case, INDICES)


def _fixings(case: Case) -> Iterator[str]:
    yield from common.reset_dates(case)
    for floating in case.floating:
        yield from common.fixing_offset(floating)
    for leg in case.legs:
        if leg.fx_fixing and leg.fx_fixing.days not in common.TERM_FIXING_DAYS:
            allowed = f"{between(common.TERM_FIXING_DAYS)} business days"
            yield f"The fixing offset of the exchange rate must be {allowed}, not {leg.fx_fixing.days}."


def _payment_lags(case: Case) -> Iterator[str]:
    return (message for leg in case.legs for message in common.payment_lag(leg))


def _spreads(case: Case) -> Iterator[str]:
    for leg, rate, _ in case.floating:
        if rate.spread.changes:
            yield f"The spread of the {leg.label} leg must stay the same."


def _calculation_periods(case: Case) -> Iterator[str]:
    for leg in case.legs:
        for frequency in (leg.schedule.frequency, leg.payments.frequency):
            if frequency != QUARTER:
                yield f"The periods of the {leg.label} leg must be {QUARTER}, not {frequency}."
        if leg.payments.first or leg.payments.last_regular:
            yield f"Each period of the {leg.label} leg must be paid by itself."
    one, other = ([(period.start, period.end) for period in periods(leg)] for leg in case.legs)
    if one != other:
        yield "The periods of both legs must start and end on the same days."


def _notionals(case: Case) -> Iterator[str]:
    for leg in case.legs:
        yield from common.smallest_notional(leg, SMALLEST_NOTIONAL)
        if leg.notional and leg.notional.changes:
            yield f"The {leg.currency} notional cannot follow a schedule."


def _day_counts(case: Case) -> Iterator[str]:
    for leg in case.legs:
        if leg.day_count != (needed := DAY_COUNTS.get(leg.currency, leg.day_count)):
            yield f"The day count for {leg.currency} must be {needed}, not {leg.day_count or 'missing'}."


def _business_centres(case: Case) -> Iterator[str]:
    yield from common.centres_among(common.date_adjustments(case), ELIGIBLE_CENTRES)
    yield from common.centres_among(common.fixing_adjustments(case), (*ELIGIBLE_CENTRES, ix.SOFR.centre))
    for leg in case.legs:
        if not leg.payments.adjustment.centres:
            yield f"The payment dates of the {leg.label} leg name no business centre."


CRITERIA = (
    Criterion("1.2.3 (1) 8", Code.PRODUCT, common.further_terms),
    Criterion("4.1.4.1 (1)", Code.PRODUCT, _marked_to_market),
    Criterion("4.1.4.1 (2)", Code.CURRENCY_PAIR, _currency_pair),
    Criterion("4.1.4.1 (2)", Code.PAYMENT_TYPE, common.opposite_legs),
    Criterion("4.1.4.1 (3)", Code.PAYMENT_TYPE, _floating_and_exchanged),
    Criterion("4.1.4.1 (3)", Code.PAYMENT_TYPE, common.paid_in_arrears),
    Criterion("4.1.4.1 (3)", Code.PAYMENT_TYPE, common.fees),
    Criterion("4.1.4.1 (4)", Code.MAXIMUM_TERM, _maximum_term),
    Criterion("4.1.4.1 (5)", Code.MINIMUM_TERM, _minimum_term),
    Criterion("4.1.4.1 (6) (a)", Code.STUB, stubs.cross_currency_stub_places),
    Criterion("4.1.4.1 (6) (b)", Code.STUB, stubs.cross_currency_stub_lengths),
    Criterion("4.1.4.1 (6) (c)", Code.STUB, stubs.cross_currency_stub_rates),
    Criterion("4.1.4.1 (7)", Code.INDEX, _indices),
    Criterion("4.1.4.1 (7)", Code.FIXING, _fixings),
    Criterion("4.1.4.1 (7)", Code.PAYMENT_LAG, _payment_lags),
    Criterion("4.1.4.1 (8)", Code.SPREAD, _spreads),
    Criterion("4.1.4.1 (9)", Code.CALCULATION_PERIOD, _calculation_periods),
    Criterion("4.1.4.1 (9)", Code.SCHEDULE, common.schedules),
    Criterion("4.1.4.1 (10)", Code.NOTIONAL, _notionals),
    Criterion("4.1.4.1 (11)", Code.DAY_COUNT, _day_counts),
    Criterion("4.1.4.1 (12)", Code.BUSINESS_CENTRE, _business_centres),
    Criterion("4.1.4.1 (13)", Code.BUSINESS_DAY_CONVENTION, common.conventions),
    Criterion("4.1.4.1 (14)", Code.CAP_FLOOR, common.caps_and_floors),
)
