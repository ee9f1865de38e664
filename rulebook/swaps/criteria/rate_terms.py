"""The tests of 2.1.5.1 on what a rate swap is, how long it runs, and its dates."""

from collections.abc import Iterator
from datetime import timedelta

from rulebook.swaps import settling
from rulebook.swaps.adjustments import Convention
from rulebook.swaps.criteria import common
from rulebook.swaps.criteria import rate_tables as tables
from rulebook.swaps.criteria.case import Case, listed
from rulebook.swaps.indices import Style
from rulebook.swaps.tenors import YEAR
from rulebook.swaps.terms import Compounding, FraTerms
from rulebook.trades import Product

_NAMES = {
    Product.IRS: "An interest rate swap",
    Product.BASIS: "A basis swap",
    Product.OIS: "An overnight index swap",
    Product.FRA: "An FRA",
    Product.ZCIS: "An inflation swap",
}


def category(case: Case) -> Iterator[str]:
    if len(case.legs) != 2:
        yield f"A swap must have two legs, not {len(case.legs)}."
    else:
        yield "An inflation swap is cleared only with a zero coupon."


def currency(case: Case) -> Iterator[str]:
    eligible = tables.CURRENCIES[case.product]
    if case.currency not in eligible:
        yield f"{_NAMES[case.product]} must be in {listed(eligible)}, not in {case.currency}."
    if any(leg.currency != case.currency for leg in case.legs):
        yield "Both legs must be in one currency."
    yield from common.index_currencies(case)


def floating_leg(case: Case) -> Iterator[str]:
    if not case.floating:
        yield "At least one leg must pay a floating rate."


def fee_days(case: Case) -> Iterator[str]:
    """Only an interest rate swap may have fees in the middle of its life."""
    for fee in case.terms.fees:
        if fee.day and max(case.on, case.effective) < fee.adjustment(fee.day) < case.termination:
            yield f"A fee must be paid by the effective date or at maturity, not on {fee.day}."


def maximum_term(case: Case) -> Iterator[str]:
    days = tables.maximum_days(case.product, case.currency, case.parameters)
    if days and case.termination > (latest := case.on + timedelta(days=days)):
        yield f"The trade runs to {case.termination}; the latest date that can be cleared is {latest}."


def minimum_term(case: Case) -> Iterator[str]:
    calendar = settling.payment_calendar(case.terms, case.calendars)
    earliest = calendar.next(settling.last_bilateral_day(case.terms, case.on, case.calendars))
    verb, day = ("pays", case.last_payment) if case.product is Product.FRA else ("ends", case.termination)
    if day < earliest:
        yield f"The trade {verb} on {day}; the earliest date that can be cleared is {earliest}."


def payment_lags(case: Case) -> Iterator[str]:
    by_leg = {leg: tables.PAYMENT_LAGS.get(index) for leg, _, index in case.floating if index}
    for leg in case.legs:
        yield from common.payment_lag(leg, by_leg.get(leg) or common.PAYMENT_LAGS)


def calculation_periods(case: Case) -> Iterator[str]:
    """Periods that compound are judged by (16), and their payments here."""
    not_monthly = [leg for leg, _, index in case.floating if index in tables.NOT_MONTHLY]
    for leg in case.legs:
        eligible = tables.FREQUENCIES[leg in not_monthly :]
        of_periods = tables.FREQUENCIES if leg.compounding is not Compounding.NONE else eligible
        for frequency, allowed in ((leg.payments.frequency, eligible), (leg.schedule.frequency, of_periods)):
            if frequency not in allowed:
                choices = listed([*allowed[:-1], "the whole term"])
                yield f"The periods of the {leg.label} leg must be {choices}, not {frequency}."


def eligible_centres(case: Case) -> Iterator[str]:
    yield from common.centres_among(common.date_adjustments(case), tables.BUSINESS_CENTRES)
    yield from common.centres_among(common.fixing_adjustments(case), tables.BUSINESS_CENTRES)
    for leg in case.legs:
        ends = (leg.schedule.effective_adjustment, leg.schedule.termination_adjustment)
        adjusted = (each for each in ends if each.convention is not Convention.NONE)
        if any(each.centres != leg.payments.adjustment.centres for each in adjusted):
            yield f"The {leg.label} leg needs the same centres for its start, its end and its payments."


def mandatory_centres(case: Case) -> Iterator[str]:
    for leg in case.legs:
        centre = tables.MANDATORY_CENTRES.get(leg.currency)
        if centre and centre not in leg.payments.adjustment.centres:
            yield f"The payment dates of the {leg.label} leg must include the centre {centre}."
    for _, rate, index in case.floating:
        for fixing in (rate.fixing, rate.first_fixing):
            if index and index.style is not Style.INFLATION and fixing and index.centre not in fixing.centres:
                yield f"The fixing days of {index.name} must include the centre {index.centre}."


def forward_rate_agreement(case: Case) -> Iterator[str]:
    fra = case.terms
    assert isinstance(fra, FraTerms)
    adjust = fra.payment_adjustment
    due, how = (fra.start, "A discounted") if fra.discounted else (fra.end, "An undiscounted")
    if adjust(fra.payment_day) != adjust(due):
        yield f"{how} FRA must be paid on {adjust(due)}, not on {adjust(fra.payment_day)}."
    if fra.end > max(YEAR.after(fra.start), adjust(YEAR.after(fra.start))):
        yield f"An FRA's period may last a year at most, not from {fra.start} to {fra.end}."
    if len(fra.tenors) > 1:
        yield f"An FRA cannot be a stub that is interpolated between {listed(fra.tenors, 'and')}."
    if fra.fixing.centres != adjust.centres:
        yield "An FRA's fixing and payment need the same business centres."
