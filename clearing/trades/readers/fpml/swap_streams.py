"""One `swapStream` as a leg."""

from dataclasses import replace
from datetime import date
from decimal import Decimal
from itertools import islice, takewhile

from backoffice.files import numbers, xml
from backoffice.files.text import abridged, bounded
from clearing.trades.readers import swaps
from clearing.trades.readers.fpml import elements, swap_dates, swap_rates
from clearing.trades.readers.fpml.reading import SwapReading
from rulebook.money import to_cents
from rulebook.swaps.adjustments import Adjustment, Convention
from rulebook.swaps.day_counts import day_count_code
from rulebook.swaps.periods import periods
from rulebook.swaps.rolls import rolls_from
from rulebook.swaps.terms import Compounding, Exchanges, FixedAmount, Leg, PaymentDates, Schedule, Steps

_COMPOUNDING = {method.value: method for method in Compounding}
_EXCHANGES = ("initialExchange", "intermediateExchange", "finalExchange")
_ON_THE_NOTIONAL_BEFORE = {"Initial": False, "Previous": True}


def has_a_rate(stream: xml.Element) -> bool:
    """A leg that pays by a formula has none."""
    calculation = xml.find(stream, "calculationPeriodAmount/calculation")
    return calculation is None or any(xml.name(each) in swap_rates.RATES for each in calculation)


def day_count(parent: xml.Element) -> str:
    stated = elements.optional_text(parent, "dayCountFraction")
    return day_count_code(
        bounded(stated, swaps.MAXIMUM_NAME_LENGTH, line=xml.line(parent), field="dayCountFraction")
    )


def leg(stream: xml.Element, sides: tuple[str, str], reading: SwapReading) -> Leg:
    schedule = swap_dates.schedule(elements.required(stream, "calculationPeriodDates"), reading)
    payments = swap_dates.payment_dates(elements.required(stream, "paymentDates"), reading)
    amount = elements.required(stream, "calculationPeriodAmount")
    known = elements.optional(amount, "knownAmountSchedule")
    if known is None or elements.optional(amount, "calculation") is not None:
        found = _calculated(stream, sides, schedule, payments, reading)
        if known is not None:
            reading.not_cleared("a known amount beside a rate")
    else:
        rate = FixedAmount(swap_rates.steps(known, schedule.termination))
        found = Leg(*sides, elements.currency(known), None, schedule, payments, rate)
    if (exchanges := elements.optional(stream, "principalExchanges")) is not None:
        initial, interim, final = (elements.flag(exchanges, name) for name in _EXCHANGES)
        changes = bool(found.fx_fixing or (found.notional and found.notional.changes))
        found = replace(found, exchanges=Exchanges(initial, interim and changes, final))
    _check_settlement(stream, found, reading)
    _check_references(stream, reading)
    for cashflows in xml.find_all(stream, "cashflows"):
        _check_cashflows(cashflows, found, reading)
    return swaps.plain_leg(found)


def _calculated(
    stream: xml.Element,
    sides: tuple[str, str],
    schedule: Schedule,
    payments: PaymentDates,
    reading: SwapReading,
) -> Leg:
    calculation = elements.required(elements.required(stream, "calculationPeriodAmount"), "calculation")
    linked, fx_fixing = elements.optional(calculation, "fxLinkedNotionalSchedule"), None
    if linked is None:
        currency, notional = _notional(elements.required(calculation, "notionalSchedule"), schedule)
    else:
        initial = elements.optional_number(linked, "initialValue")
        currency = elements.currency(linked, "varyingNotionalCurrency")
        notional, fx_fixing = (
            None if initial is None else Steps(initial),
            _fx_fixing(linked, payments, reading),
        )
        if elements.optional(calculation, "notionalSchedule") is not None:
            reading.not_cleared("a schedule of notionals beside one that resets")
    return Leg(
        *(*sides, currency, notional, schedule, payments),
        rate=swap_rates.rate(stream, calculation, schedule, reading),
        day_count=day_count(calculation),
        compounding=elements.choice(calculation, "compoundingMethod", _COMPOUNDING, Compounding.NONE),
        fx_fixing=fx_fixing,
    )


def _notional(element: xml.Element, schedule: Schedule) -> tuple[str, Steps | None]:
    stated = elements.required(element, "notionalStepSchedule")
    steps = swap_rates.steps(stated, schedule.termination)
    if (rule := elements.optional(element, "notionalStepParameters")) is not None:
        with elements.at_fault(rule):
            changes = (*steps.changes, *_steps_by_rule(rule, steps.initial, schedule))
            steps = swaps.steps(steps.initial, changes, schedule.termination)
    return elements.currency(stated), steps


def _steps_by_rule(rule: xml.Element, initial: Decimal, schedule: Schedule) -> list[tuple[date, Decimal]]:
    """By a signed amount or share at each step."""
    first, last = (
        elements.day(elements.required(rule, f"{end}NotionalStepDate")) for end in ("first", "last")
    )
    stepping = replace(schedule, frequency=swap_dates.tenor(elements.required(rule, "stepFrequency")))
    later = islice(takewhile(last.__ge__, rolls_from(stepping, first, 1)), swaps.MAXIMUM_PERIODS)
    amount = elements.optional_number(rule, "notionalStepAmount")
    share = Decimal(0) if amount is not None else elements.number(elements.required(rule, "notionalStepRate"))
    compounds = elements.choice(rule, "stepRelativeTo", _ON_THE_NOTIONAL_BEFORE, False)
    value, changes = initial, []
    for day in dict.fromkeys((first, *later)):
        step = amount or numbers.EXACT.multiply(share, value if compounds else initial)
        value = to_cents(numbers.checked(numbers.round_to(value + step, 2)))
        changes.append((day, value))
    return changes


def _fx_fixing(linked: xml.Element, payments: PaymentDates, reading: SwapReading) -> Adjustment:
    """The rate's source is the house's to choose (4.3 (a) (vii)), and MTM amounts go with the coupons."""
    if (paid := elements.optional(linked, "varyingNotionalInterimExchangePaymentDates")) is not None:
        lags = {"": 0, "paymentDates": 0, "calculationPeriodDates": payments.lag, "resetDates": payments.lag}
        if swap_dates.offset(paid, reading).days != lags.get(reading.relative_to(paid)):
            reading.not_cleared("MTM amounts on other days than the floating amounts")
    fixing = swap_rates.fixing_offset(elements.required(linked, "varyingNotionalFixingDates"), reading)
    return replace(fixing, convention=Convention.NONE) if fixing.days else fixing


def _check_settlement(stream: xml.Element, found: Leg, reading: SwapReading) -> None:
    for element in xml.find_all(stream, "settlementProvision/settlementCurrency"):
        if (currency := elements.text(element).upper()) != found.currency:
            reading.not_cleared(f"settlement of the {found.currency} leg in {abridged(currency)}")


def _check_references(stream: xml.Element, reading: SwapReading) -> None:
    """A leg's payments and resets follow its own periods. A reference to a copy of them does no harm."""
    own = _content(elements.required(stream, "calculationPeriodDates"))
    of_any_leg = xml.find_all(reading.trade, "swap/swapStream/calculationPeriodDates")
    for name in ("paymentDates", "resetDates"):
        for reference in xml.find_all(stream, f"{name}/calculationPeriodDatesReference"):
            target = reading.find(reference)
            if target is not None and target in of_any_leg and _content(target) != own:
                reading.not_cleared(f"<{name}> that follow the other leg's periods")


def _content(element: xml.Element) -> list[str]:
    return [text for text in map(elements.text, element.iter()) if text]


def _check_cashflows(cashflows: xml.Element, found: Leg, reading: SwapReading) -> None:
    """Listed cash flows only repeat the terms, unless the record says that they differ."""
    if elements.flag(cashflows, "cashflowsMatchParameters"):
        return
    first, last = periods(found)[0], periods(found)[-1]
    notional = found.notional.initial if found.notional else None
    adjust = found.payments.adjustment
    usual = {
        (adjust(first.start), notional and -notional),
        (adjust(last.end), None if found.fx_fixing else notional),
    }
    listed = xml.find_all(cashflows, "principalExchange")
    if xml.find_all(cashflows, "paymentCalculationPeriod") or not all(
        _is_among(each, usual, adjust) for each in listed
    ):
        reading.not_cleared("cash flows that differ from the terms")


def _is_among(exchange: xml.Element, usual: set[tuple[date, Decimal | None]], adjust: Adjustment) -> bool:
    days = (
        elements.optional_day(exchange, f"{how}PrincipalExchangeDate") for how in ("adjusted", "unadjusted")
    )
    day, amount = (
        next(filter(None, days), None),
        elements.optional_number(exchange, "principalExchangeAmount"),
    )
    return any(day and adjust(day) == due and amount in (None, size) for due, size in usual)
