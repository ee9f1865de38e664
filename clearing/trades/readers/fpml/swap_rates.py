"""What a swap stream pays: fixed, floating or by inflation."""

from datetime import date
from decimal import Decimal

from backoffice.files import xml
from backoffice.files.text import abridged
from clearing.trades.readers import swaps
from clearing.trades.readers.fpml import elements, swap_dates
from clearing.trades.readers.fpml.reading import SwapReading
from rulebook.swaps.adjustments import UNADJUSTED, Adjustment
from rulebook.swaps.indices import Style, find_index
from rulebook.swaps.products import is_overnight
from rulebook.swaps.tenors import TERM
from rulebook.swaps.terms import NO_SPREAD, FixedRate, FloatingRate, InflationRate, Schedule, Steps, StubRate

RATES = ("fixedRateSchedule", "floatingRateCalculation", "inflationRateCalculation")

_RESET_ANCHORS = ("", "resetDates", "calculationPeriodDates", "adjustedEffectiveDate")
_IN_ARREARS = {"CalculationPeriodStartDate": False, "CalculationPeriodEndDate": True}
_INTERPOLATED = {"": False, "NONE": False, "LINEARZEROYIELD": True, "LINEAR": True}
_USUAL_PRECISION = 7  # 1.10.1 (aa), as a fraction


def steps(element: xml.Element, end: date) -> Steps:
    initial = elements.number(elements.required(element, "initialValue"))
    changes = [
        (
            elements.day(elements.required(step, "stepDate")),
            elements.number(elements.required(step, "stepValue")),
        )
        for step in xml.find_all(element, "step")
    ]
    with elements.at_fault(element):
        return swaps.steps(initial, changes, end)


def index_name(parent: xml.Element) -> str:
    element = elements.required(parent, "floatingRateIndex")
    with elements.at_fault(element):
        return swaps.index_name(elements.text(element))


def fixing_offset(element: xml.Element, reading: SwapReading) -> Adjustment:
    if (anchor := reading.relative_to(element)) not in _RESET_ANCHORS:
        reading.not_cleared(f"<{xml.name(element)}> relative to <{abridged(anchor)}>")
    return swap_dates.offset(element, reading)


def rate(
    stream: xml.Element, calculation: xml.Element, schedule: Schedule, reading: SwapReading
) -> FixedRate | FloatingRate | InflationRate:
    element, *others = (each for each in calculation if xml.name(each) in RATES)
    if others:
        raise elements.refusal(
            others[0], f"a leg has one rate, and this one has <{xml.name(element)}> already"
        )
    if xml.name(element) == "floatingRateCalculation":
        return _floating(stream, element, schedule, reading)
    for stub in xml.find_all(stream, "stubCalculationPeriodAmount"):
        if any(xml.name(each) in ("initialStub", "finalStub") and len(each) for each in stub):
            reading.not_cleared("a stub with its own rate on a leg that does not float")
    if xml.name(element) == "fixedRateSchedule":
        return FixedRate(steps(element, schedule.termination))
    return _inflation(element, schedule, reading)


def _floating(
    stream: xml.Element, element: xml.Element, schedule: Schedule, reading: SwapReading
) -> FloatingRate:
    index, spread = index_name(element), _spread(element, schedule, reading)
    tenor, resets = elements.optional(element, "indexTenor"), elements.optional(stream, "resetDates")
    _check_treatment(element, index, reading)
    fixings: dict[str, Adjustment | None] = dict.fromkeys(("fixingDates", "initialFixingDate"))
    if resets is not None:
        _check_one_reset_a_period(resets, element, schedule, reading)
        for name in fixings:
            if (stated := elements.optional(resets, name)) is not None:
                fixings[name] = swaps.fixing(index, fixing_offset(stated, reading))
    reset = None if resets is None else elements.optional(resets, "resetDatesAdjustments")
    return FloatingRate(
        index=index,
        tenor=None if tenor is None or is_overnight(index) else swap_dates.tenor(tenor),
        spread=spread,
        fixing=fixings["fixingDates"] or swaps.fixing(index, None if resets is None else _own_fixing(index)),
        reset=swap_dates.adjustment(reset, reading),
        first_fixing=fixings["initialFixingDate"],
        reset_in_arrears=resets is not None
        and elements.choice(resets, "resetRelativeTo", _IN_ARREARS, False),
        initial_rate=elements.optional_number(element, "initialRate"),
        front_stub=_stub(stream, "initialStub", (index, spread), schedule, reading),
        back_stub=_stub(stream, "finalStub", (index, spread), schedule, reading),
    )


def _own_fixing(index: str) -> Adjustment:
    """The Floating Rate Matrix gives the fixing day where a record does not (2.2.5 (2))."""
    known = find_index(index)
    return Adjustment(days=-known.fixing_lag) if known else UNADJUSTED


def _spread(element: xml.Element, schedule: Schedule, reading: SwapReading) -> Steps:
    multiplier, spread = (
        elements.optional(element, name) for name in ("floatingRateMultiplierSchedule", "spreadSchedule")
    )
    if multiplier is not None and steps(multiplier, schedule.termination) != Steps(Decimal(1)):
        reading.not_cleared("a multiplier on the index")
    return NO_SPREAD if spread is None else steps(spread, schedule.termination)


def _check_treatment(element: xml.Element, index_name: str, reading: SwapReading) -> None:
    """Terms that records often spell out are accepted where they say what the rules say."""
    if elements.optional_text(element, "negativeInterestRateTreatment") not in (
        "",
        "NegativeInterestRateMethod",
    ):
        reading.not_cleared("negative rates are set to zero", is_option=True)
    if (rounding := elements.optional(element, "finalRateRounding")) is not None:
        index, precision = (
            find_index(index_name),
            elements.whole_number(elements.required(rounding, "precision")),
        )
        if index and index.style is Style.OVERNIGHT:
            is_usual = precision == index.places + 2
        else:
            is_usual = precision >= _USUAL_PRECISION
        if not is_usual or elements.optional_text(rounding, "roundingDirection") != "Nearest":
            reading.not_cleared("a rounding of the rate other than that of 1.10")


def _check_one_reset_a_period(
    resets: xml.Element, rate: xml.Element, schedule: Schedule, reading: SwapReading
) -> None:
    stated = elements.optional(resets, "resetFrequency")
    if stated is None or (frequency := swap_dates.tenor(stated)) == schedule.frequency:
        return
    compounds_daily = is_overnight(index_name(rate)) and elements.optional(rate, "averagingMethod") is None
    if not (compounds_daily or swaps.spans_one_period(schedule, frequency)):
        reading.not_cleared(f"resets every {frequency} in periods of {schedule.frequency}, as for an average")


def _stub(
    stream: xml.Element, name: str, of_leg: tuple[str, Steps], schedule: Schedule, reading: SwapReading
) -> StubRate | None:
    stubs = elements.optional(stream, "stubCalculationPeriodAmount")
    element = None if stubs is None else elements.optional(stubs, name)
    if element is None:
        return None
    index, spread = of_leg
    rates, tenors = xml.find_all(element, "floatingRate"), []
    for each in rates:
        own_spread = _spread(each, schedule, reading)
        if index_name(each) != index or own_spread not in (NO_SPREAD, spread) or len(rates) > 2:
            reading.not_cleared("a stub on another index or spread than its leg's")
        if (tenor := elements.optional(each, "indexTenor")) is not None and not is_overnight(index):
            tenors.append(swap_dates.tenor(tenor))
    if TERM in tenors:
        reading.not_cleared("a stub on an index for the whole term")
    stub = StubRate(elements.optional_number(element, "stubRate"), swaps.tenors_in_order(tenors))
    has_stub = schedule.first_regular if name == "initialStub" else schedule.last_regular
    if not has_stub and (stub.rate is not None or set(stub.tenors) - {schedule.frequency}):
        reading.not_cleared(f"<{name}> on a leg that has no such stub")
    return stub if has_stub else None


def _inflation(element: xml.Element, schedule: Schedule, reading: SwapReading) -> InflationRate:
    if _spread(element, schedule, reading) != NO_SPREAD:
        reading.not_cleared("a spread on a price index")
    for name, usual in (("calculationMethod", "Return"), ("calculationStyle", "ZeroCoupon")):
        if (stated := elements.optional_text(element, name)) not in ("", usual):
            reading.not_cleared(f"the inflation calculation {abridged(stated)}")
    method = elements.optional_text(element, "interpolationMethod")
    if method.upper() not in _INTERPOLATED:
        reading.not_cleared(f"the interpolation {abridged(method)}")
    lag = elements.required(element, "inflationLag")
    months = elements.whole_number(elements.required(lag, "periodMultiplier"))
    if elements.optional_text(lag, "period") != "M":
        reading.not_cleared("an inflation lag that is not in months")
    level = elements.optional_number(element, "initialIndexLevel")
    return InflationRate(index_name(element), abs(months), _INTERPOLATED.get(method.upper(), False), level)
