"""A term that the house does not read is dropped if it is harmless, and otherwise rejects the trade."""

import pytest

from clearing.trades.records import to_json
from tests.clearing.trades.readers.swap_messages import (
    FRA,
    IRS,
    LATE_START,
    XCCY,
    ZCIS,
    after,
    instead_of,
    length,
    read,
    schedule,
    stub_index,
    stub_of,
    tag,
    verdict,
)

HARMLESS = {
    "break clause": after("swapStream", tag("earlyTerminationProvision", tag("amount", "1"))),
    "right to cancel": after("swapStream", "<cancelableProvision/>"),
    "rate cut-off": after("fixingDates", tag("rateCutOffDaysOffset", length(-2, "D"))),
    "unscheduled holiday": after("terminationDate", tag("adjustmentForUnscheduledHoliday", "true")),
    "fallback": after("indexTenor", tag("fallbackRate", tag("effectiveDate", "2030-01-01"))),
    "multiplier of one": after("indexTenor", schedule("floatingRateMultiplierSchedule", "1.0")),
    "zero spread": after("indexTenor", schedule("spreadSchedule", "0.000")),
    "negative rates": after("indexTenor", tag("negativeInterestRateTreatment", "NegativeInterestRateMethod")),
    "usual rounding": after(
        "indexTenor", tag("finalRateRounding", tag("roundingDirection", "Nearest") + tag("precision", 7))
    ),
    "no compounding": after("dayCountFraction", tag("compoundingMethod", "None")),
    "no exchange": after(
        "calculationPeriodAmount", tag("principalExchanges", tag("initialExchange", "false"))
    ),
    "own currency": after(
        "calculationPeriodAmount", tag("settlementProvision", tag("settlementCurrency", "EUR"))
    ),
    "first payment": after("paymentFrequency", tag("firstPaymentDate", "2026-09-21")),
    "regular start": after("terminationDate", tag("firstRegularPeriodStartDate", "2026-03-19")),
    "idle stub type": after("terminationDate", tag("stubPeriodType", "LongFinal")),
    "no roll": ("<rollConvention>19", "<rollConvention>NONE"),
    "twelve months": (length(1, "Y"), length(12, "M")),
    "time zone": ("2036-03-19", "2036-03-19Z"),
    "matrix fixing": instead_of("fixingDates", ""),
    "matching cash flows": after(
        "calculationPeriodAmount",
        tag("cashflows", tag("cashflowsMatchParameters", "true") + "<paymentCalculationPeriod/>"),
    ),
}


@pytest.mark.parametrize("name", HARMLESS)
def test_a_term_that_is_disregarded_or_says_nothing_new_leaves_no_trace(name):
    assert to_json(read(IRS, HARMLESS[name])) == to_json(read(IRS))


def test_a_break_clause_is_dropped_from_a_cross_currency_swap_too():
    assert read(XCCY, HARMLESS["break clause"]) == read(XCCY)


NOT_CLEARED = {
    "<capRateSchedule>": (IRS, after("indexTenor", schedule("capRateSchedule", "0.05"))),
    "set to zero": (IRS, after("indexTenor", tag("negativeInterestRateTreatment", "ZeroInterestRateMethod"))),
    "<lookback>": (IRS, after("indexTenor", tag("calculationParameters", "<lookback/>"))),
    "<rateTreatment>": (IRS, after("indexTenor", tag("rateTreatment", "BondEquivalentYield"))),
    "multiplier": (IRS, after("indexTenor", schedule("floatingRateMultiplierSchedule", "2"))),
    "rounding": (
        IRS,
        after("indexTenor", tag("finalRateRounding", tag("roundingDirection", "Up") + tag("precision", 7))),
    ),
    "average": (IRS, instead_of("resetFrequency", tag("resetFrequency", length(1, "W")))),
    "<discounting>": (IRS, after("dayCountFraction", "<discounting/>")),
    "<extendibleProvision>": (IRS, after("swapStream", "<extendibleProvision/>")),
    "<vendorsOwn>": (IRS, after("unadjustedDate", "<vendorsOwn/>")),
    "<sideLetter>": (IRS, after("swap", tag("sideLetter", tag("amount", 5)))),
    "in USD": (
        IRS,
        after("calculationPeriodAmount", tag("settlementProvision", tag("settlementCurrency", "USD"))),
    ),
    "business days": (IRS, (">Business<", ">Calendar<")),
    "IMMCAD": (IRS, ("<rollConvention>19", "<rollConvention>IMMCAD")),
    "starts on 2025-09-19": (
        IRS,
        after("terminationDate", tag("firstPeriodStartDate", tag("unadjustedDate", "2025-09-19"))),
    ),
    "differ from the terms": (
        IRS,
        after(
            "calculationPeriodAmount",
            tag("cashflows", tag("cashflowsMatchParameters", "false") + "<paymentCalculationPeriod/>"),
        ),
    ),
    "other leg's periods": (IRS, ('Reference href="floatingPeriods"', 'Reference href="fixedPeriods"')),
    "no such stub": (IRS, stub_of(tag("stubRate", "0.01"))),
    "<stubAmount>": (IRS, *LATE_START, stub_of(tag("stubAmount", ""))),
    "another index": (IRS, *LATE_START, stub_of(stub_index(3, "EUR-LIBOR"))),
    "whole term": (IRS, *LATE_START, stub_of(stub_index(1).replace(">M<", ">T<"))),
    "AFMA": (FRA, (">ISDA<", ">AFMA<")),
    "<floorRateSchedule>": (ZCIS, after("inflationLag", schedule("floorRateSchedule", "0"))),
    "spread on a price index": (ZCIS, after("inflationLag", schedule("spreadSchedule", "0.01"))),
    "MTM amounts": (XCCY, (length(0, "D"), length(1, "D"))),
}


@pytest.mark.parametrize("words", NOT_CLEARED)
def test_a_term_that_changes_payments_and_is_not_cleared_rejects_the_trade_by_name(words):
    reasons = verdict(read(*NOT_CLEARED[words])).reasons
    assert any(words in reason.message and reason.code in ("product", "cap-floor") for reason in reasons)
