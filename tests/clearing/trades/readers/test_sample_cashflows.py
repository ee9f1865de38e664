"""The cash flows that public samples list, against those that follow from their terms alone."""

from datetime import date
from decimal import Decimal

import pytest
from lxml import etree

from clearing.trades.readers import read_trades
from rulebook.swaps.periods import periods
from tests.samples import sample

FIGURES = {
    "start": "{*}adjustedStartDate",
    "end": "{*}adjustedEndDate",
    "payment": "../{*}adjustedPaymentDate",
    "notional": "{*}notionalAmount",
    "fixing": ".//{*}adjustedFixingDate",
    "fx": ".//{*}adjustedFxSpotFixingDate",
}


def computed(leg, period, figure):
    match figure:
        case "notional":
            return leg.notional.on(period.step_day)
        case "fixing":
            return leg.rate.fixing(leg.rate.reset(period.start))
        case "fx":
            return leg.fx_fixing(period.start)
    return getattr(period, figure)


def differences(name, *edit):
    """By leg, period and figure: what the sample lists, and what its terms give."""
    content = sample(f"fpml/isda-5-13/{name}.xml").read_bytes()
    root = etree.fromstring(content.replace(*edit) if edit else content)
    listed = [stream.findall(".//{*}calculationPeriod") for stream in root.iter("{*}swapStream")]
    for cashflows in root.findall(".//{*}cashflows"):
        cashflows.getparent().remove(cashflows)
    (record,) = read_trades(etree.tostring(root))
    found = {}
    for place, (leg, rows) in enumerate(zip(record.terms.legs, listed, strict=True)):
        for number, (period, row) in enumerate(zip(periods(leg), rows, strict=True)):
            for figure, path in FIGURES.items():
                if text := row.findtext(path):
                    theirs = Decimal(text) if figure == "notional" else date.fromisoformat(text)
                    if theirs != (ours := computed(leg, period, figure)):
                        found[place, number, figure] = theirs, ours
    return found


@pytest.mark.parametrize("name", ["ird-ex02-stub-amort-swap", "ird-ex06-xccy-swap"])
def test_dates_fixings_and_notionals_match(name):
    assert differences(name) == {}


def test_the_compounding_sample_misses_a_monday_and_a_london_holiday():
    # Sunday 27 January 2002 is followed by Monday the 28th, and London was closed on 6 May.
    tuesday, holiday = (date(2002, 1, 29), date(2002, 1, 28)), (date(2002, 5, 6), date(2002, 5, 7))
    assert differences("ird-ex03-compound-swap") == {
        (0, 6, "end"): tuesday,
        (0, 7, "start"): tuesday,
        (0, 7, "fixing"): (date(2002, 1, 25), date(2002, 1, 24)),
        **dict.fromkeys([(0, 6, "payment"), (0, 7, "payment"), (1, 3, "payment")], holiday),
    }


def test_the_relative_date_sample_lists_the_flows_of_a_trade_two_days_later():
    # Traded on Sunday 31 July with a roll on the 2nd, it starts on 2 August. Its flows roll on the 4th.
    name = "ird-ex30-swap-comp-avg-relative-date"
    assert differences(name)[0, 0, "start"] == (date(2005, 8, 4), date(2005, 8, 2))
    content = sample(f"fpml/isda-5-13/{name}.xml").read_bytes()
    later = content.replace(b">2005-07-31<", b">2005-08-02<").replace(
        b"<rollConvention>2<", b"<rollConvention>4<"
    )
    assert differences(name, content, later) == {}


def test_the_resetting_sample_has_slips_of_the_pen_and_ignores_weekends_and_holidays():
    found = differences("ird-ex26-fxnotional-swap-with-cfs")
    # Every second yen notional lacks a zero, though the terms have no steps.
    for number in (1, 3, 5, 7, 9):
        assert found.pop((0, number, "notional")) == (10**8, 10**9)
    # One payment is dated before the swap starts, and five periods end in the April before they begin.
    assert found.pop((0, 1, "payment")) == (date(2003, 1, 11), date(2007, 1, 11))
    for number in (2, 6, 10, 14, 18):
        theirs, ours = found.pop((1, number, "end"))
        assert (theirs, ours.month) == (date(ours.year, 4, 11), 10)
    # Any other period or payment date that differs is the 11th, left on a weekend or on one of two Tokyo
    # holidays. Fixings are on the 7th or the 9th, whatever day that is.
    for (_, _, figure), (theirs, ours) in found.items():
        assert abs(ours - theirs).days <= 3
        if figure in ("fixing", "fx"):
            assert theirs.day in (7, 9)
        else:
            assert theirs.day == 11
            assert theirs.weekday() >= 5 or theirs in (date(2010, 1, 11), date(2010, 10, 11))
