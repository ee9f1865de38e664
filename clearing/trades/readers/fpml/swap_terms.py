"""The elements of a swap that are understood. Any other might change its payments, and rejects it."""

from collections.abc import Iterator

from backoffice.files import xml
from clearing.trades.readers.fpml.terms import DESCRIPTIVE, outside

_SIDES = "payerPartyReference payerAccountReference receiverPartyReference receiverAccountReference"
_LENGTH = "periodMultiplier period"
_ADJUSTMENT = "businessDayConvention businessCenters businessCentersReference"
_OFFSET = f"{_LENGTH} dayType {_ADJUSTMENT} dateRelativeTo adjustedDate"
_DATE = "unadjustedDate dateAdjustments dateAdjustmentsReference adjustedDate adjustableDate"
_INDEX = "floatingRateIndex indexTenor spreadSchedule floatingRateMultiplierSchedule"
_PRODUCT = " ".join((*DESCRIPTIVE, "additionalPayment"))

# Each line: some elements, and what they may hold. Nothing is looked for inside an element without a line.
_UNDERSTOOD = {
    "swap": f"{_PRODUCT} swapStream",
    "fra": f"""{_PRODUCT} buyerPartyReference buyerAccountReference sellerPartyReference
        sellerAccountReference adjustedEffectiveDate adjustedTerminationDate paymentDate fixingDateOffset
        dayCountFraction calculationPeriodNumberOfDays notional fixedRate floatingRateIndex indexTenor
        fraDiscounting fallbackRate""",
    "swapStream": f"""{_SIDES} legIdentifier calculationPeriodDates paymentDates resetDates
        calculationPeriodAmount stubCalculationPeriodAmount principalExchanges cashflows
        settlementProvision""",
    "calculationPeriodDates": """effectiveDate relativeEffectiveDate terminationDate relativeTerminationDate
        calculationPeriodDatesAdjustments firstPeriodStartDate firstRegularPeriodStartDate
        lastRegularPeriodEndDate stubPeriodType calculationPeriodFrequency""",
    "paymentDates": """calculationPeriodDatesReference resetDatesReference paymentFrequency firstPaymentDate
        lastRegularPaymentDate payRelativeTo paymentDaysOffset paymentDatesAdjustments""",
    # A rate cut-off is dropped (2.1.5.1 (22)).
    "resetDates": """calculationPeriodDatesReference resetRelativeTo initialFixingDate fixingDates
        rateCutOffDaysOffset resetFrequency resetDatesAdjustments""",
    "calculationPeriodAmount": "calculation knownAmountSchedule",
    "calculation": """notionalSchedule fxLinkedNotionalSchedule fixedRateSchedule floatingRateCalculation
        inflationRateCalculation dayCountFraction compoundingMethod""",
    "notionalSchedule": "notionalStepSchedule notionalStepParameters",
    "notionalStepParameters": """calculationPeriodDatesReference stepFrequency firstNotionalStepDate
        lastNotionalStepDate notionalStepAmount notionalStepRate stepRelativeTo""",
    "fxLinkedNotionalSchedule": """constantNotionalScheduleReference initialValue varyingNotionalCurrency
        varyingNotionalFixingDates fxSpotRateSource varyingNotionalInterimExchangePaymentDates""",
    # The house's own rules replace a fallback for an index that ceases (1.8.2).
    "floatingRateCalculation": f"""{_INDEX} initialRate finalRateRounding averagingMethod
        negativeInterestRateTreatment fallbackRate""",
    "inflationRateCalculation": f"""{_INDEX} inflationLag indexSource mainPublication interpolationMethod
        initialIndexLevel fallbackBondApplicable calculationMethod calculationStyle""",
    "stubCalculationPeriodAmount": "calculationPeriodDatesReference initialStub finalStub",
    "initialStub finalStub": "floatingRate stubRate",
    "floatingRate": _INDEX,
    "principalExchanges": "initialExchange finalExchange intermediateExchange",
    "settlementProvision": "settlementCurrency",
    "additionalPayment": f"""{_SIDES} paymentAmount paymentDate adjustedPaymentDate paymentType discountFactor
        presentValueAmount pricingStructureReference""",
    "notional paymentAmount": "currency amount",
    "notionalStepSchedule knownAmountSchedule": "initialValue step currency",
    "fixedRateSchedule spreadSchedule floatingRateMultiplierSchedule": "initialValue step",
    "step": "stepDate stepValue",
    "effectiveDate terminationDate firstPeriodStartDate paymentDate adjustableDate": _DATE,
    "relativeEffectiveDate relativeTerminationDate": f"{_OFFSET} relativeDateAdjustments",
    """fixingDates initialFixingDate fixingDateOffset paymentDaysOffset varyingNotionalFixingDates
        varyingNotionalInterimExchangePaymentDates""": _OFFSET,
    """dateAdjustments calculationPeriodDatesAdjustments paymentDatesAdjustments resetDatesAdjustments
        relativeDateAdjustments""": _ADJUSTMENT,
    "businessCenters": "businessCenter",
    "calculationPeriodFrequency": f"{_LENGTH} rollConvention",
    "resetFrequency": f"{_LENGTH} weeklyRollConvention",
    "paymentFrequency stepFrequency indexTenor": _LENGTH,
    "inflationLag": f"{_LENGTH} dayType",
    "finalRateRounding": "roundingDirection precision",
}
_CHILDREN = {
    parent: set(known.split()) for parents, known in _UNDERSTOOD.items() for parent in parents.split()
}

# Terms that a rejection should name, though they lie inside another that is not cleared.
CAPS_AND_FLOORS = ("capRateSchedule", "floorRateSchedule", "observationCapRate", "observationFloorRate")
_TELLING = (*CAPS_AND_FLOORS, "lookback", "observationShift", "lockout")


def not_understood(parent: xml.Element) -> Iterator[xml.Element]:
    known = _CHILDREN[xml.name(parent)]
    for element in outside(parent, known):
        yield element
        yield from element.iterdescendants(*(f"{{*}}{name}" for name in _TELLING))
    for element in parent:
        if (name := xml.name(element)) in known and name in _CHILDREN:
            yield from not_understood(element)
