import json
import random
import re
from decimal import Decimal

import pytest
from lxml import etree

from clearing.management.trade_reports import TradeReport
from clearing.trades.readers import read_trades
from clearing.trades.records import fingerprint, from_json, to_json
from rulebook.calendars import Calendars
from rulebook.criteria import judge
from rulebook.errors import Unreadable
from rulebook.parameters import Parameters
from rulebook.swaps.fixings import Fixings
from rulebook.swaps.resolving import resolve
from rulebook.swaps.tenors import tenors
from rulebook.swaps.terms import StubRate
from rulebook.trades import Booking, Package, Party
from tests.clearing.trades.readers.swap_messages import (
    ADJUSTED,
    FEE,
    FRA,
    IRS,
    XCCY,
    ZCIS,
    after,
    edited,
    instead_of,
    length,
    read,
    tag,
)
from tests.rulebook.swaps.examples import day, swap

TEN_YEARS = {"payer": "ALPHA", "receiver": "BRAVO", "notional": 50_000_000, "end_date": "2036-03-19"}


def verdict(record):
    return judge(record, record.trade_date, Calendars(), Parameters())


def schedule(name, value):
    return tag(name, tag("initialValue", value))


def stub_of(*parts):
    return after(
        "calculationPeriodAmount", tag("stubCalculationPeriodAmount", tag("initialStub", "".join(parts)))
    )


def stub_index(months, index="EUR-EURIBOR"):
    return tag("floatingRate", tag("floatingRateIndex", index) + tag("indexTenor", length(months, "M")))


LATE_START = (
    ("2026-03-19", "2026-05-05"),
    after("calculationPeriodDatesAdjustments", tag("stubPeriodType", "ShortInitial")),
)


@pytest.mark.parametrize(
    ("message", "product", "fields"),
    [
        (
            edited(IRS, after("swapStream", FEE)),
            "irs",
            {"fixed_rate_percent": "2.65", "fee": 12500, "fee_payer": "BRAVO", "fee_date": "2026-03-19"},
        ),
        (FRA, "fra", {"end_date": "2026-12-17"}),
        (ZCIS, "zcis", {"fixed_rate_percent": "2.65"}),
        (XCCY, "xccy", {"usd_notional": 55_000_000, "payment_lag": 0}),
    ],
    ids=["irs", "fra", "zcis", "xccy"],
)
def test_fpml_and_the_plain_form_give_the_same_terms_which_survive_storage(message, product, fields):
    record = read(message)
    assert record.terms == swap(product, **TEN_YEARS | fields)
    assert (verdict(record).product, verdict(record).reasons) == (product, ())
    assert from_json(json.loads(json.dumps(to_json(record)))) == record


def test_stored_terms_leave_out_what_is_usual_and_write_numbers_one_way():
    adjusted = {"convention": "MODFOLLOWING", "centres": ["EUTA"]}
    assert to_json(read(IRS))["swap"]["legs"][0] == {
        "payer": "ALPHA",
        "receiver": "BRAVO",
        "currency": "EUR",
        "notional": {"initial": "50000000"},
        "schedule": {
            "effective": "2026-03-19",
            "termination": "2036-03-19",
            "frequency": "1Y",
            "roll": "19",
            "adjustment": adjusted,
            "termination_adjustment": adjusted,
        },
        "payments": {"frequency": "1Y", "adjustment": adjusted},
        "rate": {"kind": "fixed", "rate": {"initial": "0.0265"}},
        "day_count": "30/360",
    }


def test_the_fingerprint_ignores_the_order_of_legs_but_not_a_rate():
    fixed, floating = re.findall("<swapStream>.*?</swapStream>", IRS, re.DOTALL)
    swapped = edited(IRS, instead_of("swap", tag("swap", floating + fixed)))
    usual, turned, dearer = (
        fingerprint(to_json(read(each))) for each in (IRS, swapped, IRS.replace("0.0265", "0.0266"))
    )
    assert usual == turned != dearer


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


def test_dates_may_be_relative_to_the_trade_date():
    start = tag(
        "relativeEffectiveDate",
        length(2, "D")
        + tag("businessCenters", tag("businessCenter", "EUTA"))
        + '<dateRelativeTo href="traded"/>',
    )
    end = tag("relativeTerminationDate", length(10, "Y") + ADJUSTED + '<dateRelativeTo href="start"/>')
    edits = (
        instead_of("effectiveDate", start.replace(">", ' id="start">', 1)),
        instead_of("terminationDate", end),
    )
    assert read(IRS, *edits, ("<tradeDate>", '<tradeDate id="traded">')) == read(IRS)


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


def test_a_stub_and_its_tenors_are_read():
    record = read(IRS, *LATE_START, stub_of(stub_index(6), stub_index(3)))
    leg = record.terms.legs[1]
    assert (leg.schedule.first_regular, leg.rate.front_stub) == (
        day("2026-09-19"),
        StubRate(tenors=tenors("3M 6M")),
    )
    assert verdict(record).eligible


@pytest.mark.parametrize(
    ("rule", "notionals"),
    [
        (tag("notionalStepAmount", -10_000_000), [40, 30]),
        (tag("notionalStepRate", "-0.2") + tag("stepRelativeTo", "Initial"), [40, 30]),
        (tag("notionalStepRate", "-0.2") + tag("stepRelativeTo", "Previous"), [40, 32]),
    ],
)
def test_a_rule_for_notional_steps_becomes_the_steps(rule, notionals):
    span = tag("firstNotionalStepDate", "2027-03-19") + tag("lastNotionalStepDate", "2028-03-19")
    parameters = tag("notionalStepParameters", tag("stepFrequency", length(1, "Y")) + span + rule)
    steps = read(IRS, after("notionalStepSchedule", parameters)).terms.legs[1].notional
    assert steps.changes == tuple(
        (day(f"{2027 + n}-03-19"), Decimal(each * 10**6)) for n, each in enumerate(notionals)
    )


def test_version_4_names_sides_of_the_trade_inside_any_wrapper():
    sides = "".join(
        f"""<tradeSide id="{side}"><orderer><party href="{party}"/></orderer>
        <creditor><party href="bravo"/></creditor></tradeSide>"""
        for side, party in (("one", "alpha"), ("two", "bravo"))
    )
    text = re.sub(
        r'(r|yer)PartyReference href="(alpha|bravo)"',
        lambda m: f'{m[1]}PartyReference href="{"one" if m[2] == "alpha" else "two"}"',
        IRS,
    )
    text = edited(
        text,
        after("swap", sides),
        (r"<\?xml.*?<trade>", '<FIXML><SecXML><FpML version="4-6"><trade>'),
        ("</dataDocument>", "</FpML></SecXML></FIXML>"),
    )
    assert (read(text).terms, read(text).bookings) == (
        read(IRS).terms,
        (Booking("ALPHA", Party(("BRAVO",))),),
    )


def test_a_clients_member_account_token_and_package_are_read():
    information = """<partyTradeInformation><partyReference href="alpha"/><accountReference href="books"/>
        <relatedParty><partyReference href="member"/><role>ClearingFirm</role></relatedParty>
        <category>STM</category></partyTradeInformation>"""
    header = tag("packageHeader", tag("packageIdentifier", tag("tradeId", "P1")) + tag("size", 2))
    approval = """<approvals><approval><type>PreClearingCredit</type><status>Approved</status>
        <approvingPartyReference href="member"/><approvalId>T-77</approvalId></approval></approvals>"""
    others = """<party id="member"><partyId>DELTA</partyId></party>
        <account id="books"><accountId>C-9</accountId></account>"""
    edits = (
        after("partyTradeIdentifier", information),
        ("<trade>", f"<tradePackage>{header}<trade>"),
        after("trade", f"{approval}</tradePackage>{others}"),
    )
    record = read(IRS, *edits)
    assert record.bookings == (Booking("ALPHA", Party(("DELTA",)), "C-9", "T-77"),)
    assert (record.package, record.settled_to_market) == (Package("P1", 2), True)
    assert from_json(to_json(record)) == record
    assert read(IRS, *edits, (">Approved<", ">Rejected<")).bookings[0].credit_token == ""


def test_a_placeholder_for_a_missing_lei_names_nobody():
    missing = (
        '<partyId partyIdScheme="http://www.fpml.org/coding-scheme/external/iso17442">NOT FOUND</partyId>'
    )
    assert read(IRS.replace("</partyId>", f"</partyId>{missing}")) == read(IRS)


@pytest.mark.parametrize(
    ("edit", "words"),
    [
        (("2036-03-19", "2026-03-19"), "must be after the effective date"),
        (
            after("terminationDate", tag("firstRegularPeriodStartDate", "2040-01-01")),
            "regular periods must lie",
        ),
        (
            (r"6</periodMultiplier><period>M</period><roll", "1</periodMultiplier><period>D</period><roll"),
            "2,500 periods",
        ),
        (("<period>M", "<period>Q"), '"6Q" is not a length of time'),
        (("MODFOLLOWING", "SOON"), "not a business day convention"),
        (('href="centres"', 'href="nowhere"'), 'no element has the id "nowhere"'),
        ((">-2<", ">-2000<"), "whole number from -120 to 120"),
        (instead_of("paymentDates", ""), "paymentDates: is missing from <swapStream>"),
        (after("indexTenor", schedule("spreadSchedule", 1) * 2), "spreadSchedule: is given twice"),
        (after("floatingRateCalculation", schedule("fixedRateSchedule", 1)), "a leg has one rate"),
        (("0.0265", "2,65"), "is not a number"),
    ],
)
def test_a_faulty_swap_is_refused_with_the_cause(edit, words):
    with pytest.raises(Unreadable, match=re.escape(words)):
        read(IRS, edit)


def damaged(text, chance):
    root = etree.fromstring(text.encode())
    for element in chance.sample(list(root.find(".//{*}tradeHeader").getnext().iter())[1:], 2):
        values = [
            "",
            "0",
            "-1",
            "1",
            "120",
            "999",
            "T",
            "W",
            "Y",
            "NONE",
            "EOM",
            "IMM",
            "1950-01-01",
            "2149-12-31",
            "2026-03-21",
            "USD",
        ]
        if len(element) or chance.random() < 0.2:
            element.getparent().remove(element)
        else:
            element.text = chance.choice(values)
    return etree.tostring(root)


@pytest.mark.parametrize(
    "text",
    [edited(IRS, *LATE_START, stub_of(stub_index(3))), FRA, ZCIS, XCCY],
    ids=["irs", "fra", "zcis", "xccy"],
)
def test_a_damaged_swap_is_refused_or_shown_and_judged_and_if_eligible_has_payments(text):
    chance, outcomes = random.Random(6), set()
    for _ in range(150):
        try:
            (record,) = read_trades(damaged(text, chance))
        except Unreadable:
            outcomes.add("refused")
            continue
        (shown,) = TradeReport([from_json(to_json(record))], None).data()["trades"]
        outcomes.add(shown["eligible"])
        if shown["eligible"]:
            assert all(payment.ladder(Fixings({})) for payment in resolve(record.terms, Calendars()))
    assert outcomes >= {"refused", False}
