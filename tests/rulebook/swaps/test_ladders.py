"""A ladder's value under some curves must be what is paid once those curves come true."""

import math
from collections import defaultdict
from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal

import pytest
import QuantLib as ql  # noqa: N813

from rulebook.calendars import Calendars
from rulebook.swaps import indices
from rulebook.swaps.fixings import Fixings
from rulebook.swaps.ladders import FxForward, Growth
from rulebook.swaps.observables import TermRate
from rulebook.swaps.tenors import Tenor
from rulebook.swaps.terms import Compounding
from tests.rulebook.swaps.examples import changed, day, payments, swap

ORIGIN = day("2025-01-01")


def years(when):
    return (when - ORIGIN).days / 365


def forecast(quantity):
    if isinstance(quantity, Growth):
        level = 0.02 + len(quantity.series) / 1000 + quantity.series.count("6") / 200
        start, end = years(quantity.start), years(quantity.end)
        return math.exp(level * (end - start) + 0.002 * (end**2 - start**2))
    return (
        1.1 + years(quantity.fixed) / 50
        if isinstance(quantity, FxForward)
        else 100 * 1.03 ** years(quantity.month)
    )


def level_of(fixing):
    """What the curves imply, with the deposit's dates from QuantLib's own index."""
    series, fixed, _ = fixing
    if series == "EURUSD":
        return 1.1 + years(fixed) / 50
    if series == "HICPXT":
        return 100 * 1.03 ** years(fixed)
    if series.startswith("EURIBOR"):
        index = ql.Euribor(ql.Period(series.removeprefix("EURIBOR-")))
        value_date = index.valueDate(ql.Date(fixed.day, fixed.month, fixed.year))
        start, end = value_date.to_date(), index.maturityDate(value_date).to_date()
    else:
        start, end = (
            fixed,
            Calendars().of({"ESTR": "EUTA", "SOFR": "USGS", "EFFR": "USNY"}[series]).next(fixed),
        )
    return (forecast(Growth(series, start, end)) - 1) * 36_000 / (end - start).days


def come_true(payment, until):
    levels = defaultdict(dict)
    for fixing in payment.fixings():
        if fixing.day <= until:
            levels[fixing.series][fixing.day] = Decimal(repr(level_of(fixing)))
    return Fixings(levels)


def compounding(method):
    terms = changed(swap("irs", tenor="3M", spread_bp=80), 1, compounding=Compounding(method))
    return changed(terms, 1, part="payments", frequency=Tenor(12))


# Each with what the rounding of its rate can be worth on 100m.
BOOK = {
    "plain": (swap("irs", spread_bp=25, fee=5, fee_payer="payer"), 0.01),
    "stub": (swap("irs", end_date="2027-07-20"), 180),
    "straight": (compounding("Straight"), 0.03),
    "flat": (compounding("Flat"), 0.04),
    "ois": (swap("ois", spread_bp=-10), 51),
    "fra": (swap("fra"), 0.01),
    "fra in arrears": (swap("fra", discounted="no"), 0.01),
    "inflation": (swap("zcis", start_date="2026-09-16", end_date="2028-09-16", interpolated="yes"), 0.01),
    "cross-currency": (
        swap("xccy", start_date="2026-05-26", end_date="2027-05-26", centres="EUTA", payment_lag=0),
        15,
    ),
}


@pytest.mark.parametrize("until", ["2026-01-01", "2026-06-01", "2026-10-05"])
@pytest.mark.parametrize("name", BOOK)
def test_a_ladder_is_worth_what_will_be_paid_however_many_fixings_are_in(name, until):
    terms, tolerance = BOOK[name]
    for payment in payments(terms):
        expected = sum(rung.value(forecast) for rung in payment.ladder(come_true(payment, day(until))))
        assert expected == pytest.approx(float(payment.amount(come_true(payment, date.max))), abs=tolerance)


@pytest.mark.parametrize("name", BOOK)
def test_a_payment_that_is_fixed_is_one_rung_of_its_very_amount(name):
    for payment in payments(BOOK[name][0]):
        fixings = come_true(payment, date.max)
        assert payment.ladder(fixings) == [(float(payment.amount(fixings)), (), ())]


def test_coupons_net_across_trades_whatever_their_sizes_spreads_and_day_counts():
    one, other = (
        payments(each, payer="B")[1].ladder(Fixings({}))
        for each in (swap("irs"), swap("irs", notional=5, spread_bp=9, day_count="30/360"))
    )
    assert [rung[1:] for rung in one] == [rung[1:] for rung in other]


@pytest.mark.parametrize("tenor", ["1W", "1M", "6M"])
def test_the_deposit_behind_each_euribor_fixing_of_a_year_is_quantlibs(tenor):
    theirs = ql.Euribor(ql.Period(tenor))
    for fixed in Calendars().house.open_days(ORIGIN, ORIGIN + timedelta(365)):
        ((_, growth),) = TermRate(indices.EURIBOR, Tenor.of(tenor), fixed, fixed).estimate(Fixings({})).parts
        start = theirs.valueDate(ql.Date(fixed.day, fixed.month, fixed.year))
        assert growth[1:] == (start.to_date(), theirs.maturityDate(start).to_date())


def test_scaling_a_notional_scales_the_weights_alone():
    terms = swap("ois")
    half = replace(
        terms, legs=tuple(replace(leg, notional=leg.notional.scaled(Decimal("0.5"))) for leg in terms.legs)
    )
    whole, halved = (payments(each, payer="B")[0].ladder(Fixings({})) for each in (terms, half))
    assert [rung._replace(weight=rung.weight / 2) for rung in whole] == halved
