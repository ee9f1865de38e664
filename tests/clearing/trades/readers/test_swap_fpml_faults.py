import random
import re

import pytest
from lxml import etree

from clearing.management.trade_reports import TradeReport
from clearing.trades.readers import read_trades
from clearing.trades.records import from_json, to_json
from rulebook.calendars import Calendars
from rulebook.errors import Unreadable
from rulebook.swaps.fixings import Fixings
from rulebook.swaps.resolving import resolve
from tests.clearing.trades.readers.swap_messages import (
    FRA,
    IRS,
    LATE_START,
    XCCY,
    ZCIS,
    after,
    edited,
    instead_of,
    read,
    schedule,
    stub_index,
    stub_of,
    tag,
)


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
