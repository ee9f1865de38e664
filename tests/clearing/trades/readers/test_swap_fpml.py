import json
import re
from decimal import Decimal

import pytest

from clearing.trades.records import fingerprint, from_json, to_json
from rulebook.swaps.tenors import tenors
from rulebook.swaps.terms import StubRate
from rulebook.trades import Booking, Package, Party
from tests.clearing.trades.readers.swap_messages import (
    ADJUSTED,
    FEE,
    FRA,
    IRS,
    LATE_START,
    XCCY,
    ZCIS,
    after,
    edited,
    instead_of,
    length,
    read,
    stub_index,
    stub_of,
    tag,
    verdict,
)
from tests.rulebook.swaps.examples import day, swap

TEN_YEARS = {"payer": "ALPHA", "receiver": "BRAVO", "notional": 50_000_000, "end_date": "2036-03-19"}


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
        <category>STM</category><allocationStatus>PostAllocation</allocationStatus></partyTradeInformation>"""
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
    assert (record.allocation, read(IRS).allocation) == (True, False)
    assert from_json(to_json(record)) == record
    assert read(IRS, *edits, (">Approved<", ">Rejected<")).bookings[0].credit_token == ""


def test_a_placeholder_for_a_missing_lei_names_nobody():
    missing = (
        '<partyId partyIdScheme="http://www.fpml.org/coding-scheme/external/iso17442">NOT FOUND</partyId>'
    )
    assert read(IRS.replace("</partyId>", f"</partyId>{missing}")) == read(IRS)
