"""A swap's dates: their adjustments and offsets, its calculation periods and its payment dates."""

from dataclasses import replace
from datetime import date

from backoffice.files import dates, xml
from backoffice.files.text import abridged
from clearing.trades.readers import swaps
from clearing.trades.readers.fpml import elements
from clearing.trades.readers.fpml.reading import SwapReading
from rulebook.swaps.adjustments import UNADJUSTED, Adjustment, Convention
from rulebook.swaps.rolls import ROLLS, StubKind
from rulebook.swaps.tenors import Tenor
from rulebook.swaps.terms import END_OF_MONTH, PaymentDates, Schedule

_STUBS = {
    "ShortInitial": StubKind.SHORT_FRONT,
    "LongInitial": StubKind.LONG_FRONT,
    "ShortFinal": StubKind.SHORT_BACK,
    "LongFinal": StubKind.LONG_BACK,
}
_IN_ADVANCE = {"CalculationPeriodEndDate": False, "CalculationPeriodStartDate": True, "ResetDate": True}


def tenor(element: xml.Element) -> Tenor:
    count, unit = (elements.text(elements.required(element, name)) for name in ("periodMultiplier", "period"))
    with elements.at_fault(element):
        return swaps.tenor(count.lstrip("+0") + unit)


def adjustment(element: xml.Element | None, reading: SwapReading) -> Adjustment:
    if element is None:
        return UNADJUSTED
    return swaps.adjustment(_convention(element), _centres(element, reading))


def offset(element: xml.Element, reading: SwapReading) -> Adjustment:
    """So many business days before or after another date."""
    days = elements.whole_number(elements.required(element, "periodMultiplier"))
    if days and not _counts_business_days(element):
        reading.not_cleared(f"<{xml.name(element)}> in other units than business days")
    return Adjustment(_convention(element), _centres(element, reading), days)


def adjustable(element: xml.Element, reading: SwapReading) -> tuple[date, Adjustment]:
    """A date as it was agreed, and how it is adjusted."""
    if (inner := elements.optional(element, "adjustableDate")) is not None:
        return adjustable(inner, reading)
    if not len(element):
        return elements.day(element), UNADJUSTED
    rule = elements.optional(element, "dateAdjustments")
    if (reference := elements.optional(element, "dateAdjustmentsReference")) is not None:
        rule = reading.require(reference)
    unadjusted, adjusted = (
        elements.optional_day(element, name) for name in ("unadjustedDate", "adjustedDate")
    )
    if adjusted and (unadjusted is None or rule is None):
        return adjusted, adjustment(rule, reading)
    return elements.day(elements.required(element, "unadjustedDate")), adjustment(rule, reading)


def schedule(element: xml.Element, reading: SwapReading) -> Schedule:
    effective, effective_adjustment = _end_of_term(element, "EffectiveDate", reading)
    termination, termination_adjustment = _end_of_term(element, "TerminationDate", reading, effective)
    if (early := elements.optional(element, "firstPeriodStartDate")) is not None:
        start, start_adjustment = adjustable(early, reading)
        if start != effective:  # 2.3 (1) starts the first period on the effective date.
            reading.not_cleared(f"a first period that starts on {start}, not on the effective date")
            effective, effective_adjustment = start, start_adjustment
    frequency = elements.required(element, "calculationPeriodFrequency")
    stated = Schedule(
        effective=effective,
        termination=termination,
        frequency=tenor(frequency),
        roll=_roll(frequency, reading),
        adjustment=adjustment(elements.required(element, "calculationPeriodDatesAdjustments"), reading),
        effective_adjustment=effective_adjustment,
        termination_adjustment=termination_adjustment,
        first_regular=elements.optional_day(element, "firstRegularPeriodStartDate"),
        last_regular=elements.optional_day(element, "lastRegularPeriodEndDate"),
    )
    stub = elements.choice(element, "stubPeriodType", _STUBS, None)
    with elements.at_fault(element):
        return swaps.schedule(stated, stub)


def payment_dates(element: xml.Element, reading: SwapReading) -> PaymentDates:
    rule, lag = (
        elements.required(element, "paymentDatesAdjustments"),
        elements.optional(element, "paymentDaysOffset"),
    )
    anchor = elements.optional_text(element, "payRelativeTo")
    if anchor and anchor not in _IN_ADVANCE:
        reading.not_cleared(f"payments relative to {abridged(anchor)}")
    return PaymentDates(
        frequency=tenor(elements.required(element, "paymentFrequency")),
        adjustment=Adjustment(_convention(rule), _centres(rule, reading)),
        lag=0 if lag is None else offset(lag, reading).days,
        in_advance=_IN_ADVANCE.get(anchor, False),
        first=elements.optional_day(element, "firstPaymentDate"),
        last_regular=elements.optional_day(element, "lastRegularPaymentDate"),
    )


def _end_of_term(
    parent: xml.Element, name: str, reading: SwapReading, effective: date | None = None
) -> tuple[date, Adjustment]:
    relative = elements.optional(parent, f"relative{name}")
    if relative is None:
        return adjustable(elements.required(parent, name[0].lower() + name[1:]), reading)
    anchor = reading.require(elements.required(relative, "dateRelativeTo"))
    is_relative = xml.name(anchor) == "relativeEffectiveDate"
    start = effective if effective and is_relative else adjustable(anchor, reading)[0]
    own_rule = Adjustment(_convention(relative), _centres(relative, reading))
    count = elements.whole_number(elements.required(relative, "periodMultiplier"))
    if count and not _counts_business_days(relative):
        day = tenor(relative).after(start)
    else:
        day = replace(own_rule, days=count)(start) if count else start
    further_rule = elements.optional(relative, "relativeDateAdjustments")
    with elements.at_fault(relative):
        return dates.checked(day), adjustment(relative if further_rule is None else further_rule, reading)


def _counts_business_days(element: xml.Element) -> bool:
    unit, day_type = (elements.optional_text(element, name) for name in ("period", "dayType"))
    return unit == "D" and day_type in ("", "Business")


def _roll(frequency: xml.Element, reading: SwapReading) -> str:
    roll = elements.optional_text(frequency, "rollConvention").upper().lstrip("0")
    if roll in ROLLS or roll == "31":
        return END_OF_MONTH if roll == "31" else roll
    if roll not in ("", "NONE") and tenor(frequency).months:
        reading.not_cleared(f"the roll convention {abridged(roll)}")
    return ""


def _convention(element: xml.Element) -> Convention:
    stated = elements.optional(element, "businessDayConvention")
    if stated is None:
        return Convention.NONE
    with elements.at_fault(stated):
        return swaps.convention(elements.text(stated))


def _centres(element: xml.Element, reading: SwapReading) -> tuple[str, ...]:
    holder = elements.optional(element, "businessCenters")
    if (reference := elements.optional(element, "businessCentersReference")) is not None:
        holder = reading.require(reference)
    return () if holder is None else tuple(sorted(set(elements.business_centres(holder))))
