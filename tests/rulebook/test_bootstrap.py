"""Curves from quotes. On the finished points, QuantLib's own instruments must come out at par."""

from concurrent.futures import ThreadPoolExecutor
from datetime import date, timedelta
from decimal import Decimal
from random import Random

import pytest
import QuantLib as ql  # noqa: N813

from rulebook.currencies import Pair
from rulebook.flows import Flow
from rulebook.market import Market
from rulebook.series import curve_quote
from tests.rulebook.markets import SLOPED, market
from tests.rulebook.quotes import DAY, QUOTES, built

TODAY, SPOT = ql.Date(2, 3, 2026), ql.Date(4, 3, 2026)
NEW_YORK, LONDON = ql.UnitedStates(ql.UnitedStates.FederalReserve), ql.UnitedKingdom()


@pytest.fixture(autouse=True)
def evaluation_date():
    with ql.SavedSettings():
        ql.Settings.instance().evaluationDate = TODAY
        yield


def handle(name, today=None):
    curve = (today or built()).curve(name)
    days = sorted({0, *(int(term * 365) + step for term in curve.terms for step in (0, 1)), 365 * 60})
    factors = [curve.discount(count / 365) for count in days]
    return ql.YieldTermStructureHandle(
        ql.DiscountCurve([TODAY + count for count in days], factors, ql.Actual365Fixed())
    )


def quoted(kind, per_unit=100):
    return [
        (ql.Period(curve_quote(name).tenor), float(value) / per_unit)
        for name, value in QUOTES.items()
        if name.startswith(f"{kind}-")
    ]


def schedule(term, period, calendar, start=SPOT):
    roll = ql.ModifiedFollowing
    return ql.Schedule(
        start, start + term, ql.Period(period), calendar, roll, roll, ql.DateGeneration.Backward, False
    )


def value_of(leg, curve):
    return ql.CashFlows.npv(leg, handle(curve), False)


@pytest.mark.parametrize(
    ("name", "index", "start", "lag"),
    [("SOFR", ql.Sofr, SPOT, 2), ("ESTR", ql.Estr, SPOT, 1), ("SONIA", ql.Sonia, TODAY, 0)],
)
def test_an_overnight_curve_prices_its_swaps_at_par(name, index, start, lag):
    rate = index(handle(name))
    for term, fixed in quoted(f"{name}-OIS"):
        dates = schedule(term, "1Y", rate.fixingCalendar(), start)
        swap = ql.OvernightIndexedSwap(ql.Swap.Payer, 1e6, dates, fixed, rate.dayCounter(), rate, 0, lag)
        swap.setPricingEngine(ql.DiscountingSwapEngine(handle(name)))
        assert swap.NPV() == pytest.approx(0, abs=0.001)


def test_a_term_curve_prices_its_deposit_fra_and_swaps_at_par_when_discounted_overnight():
    euribor = ql.Euribor6M(handle("EURIBOR-6M"))
    assert [euribor.fixing(TODAY), euribor.fixing(ql.Date(2, 9, 2026))] == pytest.approx(
        [0.002, 0.009], abs=1e-11
    )
    for term, fixed in quoted("EURIBOR-6M-SWAP"):
        fixed_leg = (schedule(term, "1Y", ql.TARGET()), fixed, ql.Thirty360(ql.Thirty360.European))
        swap = ql.VanillaSwap(
            ql.Swap.Payer, 1e6, *fixed_leg, schedule(term, "6M", ql.TARGET()), euribor, 0, ql.Actual360()
        )
        swap.setPricingEngine(ql.DiscountingSwapEngine(handle("ESTR")))
        assert swap.NPV() == pytest.approx(0, abs=0.001)


@pytest.mark.parametrize(("name", "shorter", "longer"), [("3M", "3M", "6M"), ("12M", "6M", "12M")])
def test_a_tenor_basis_is_paid_on_the_shorter_tenor(name, shorter, longer):
    def leg(term, tenor, spread):
        index = ql.Euribor(ql.Period(tenor), handle(f"EURIBOR-{tenor}"))
        return value_of(
            ql.IborLeg([1e6], schedule(term, tenor, ql.TARGET()), index, spreads=[spread]), "ESTR"
        )

    for term, spread in quoted(f"EURIBOR-{name}-BASIS", 10_000):
        assert leg(term, shorter, spread) == pytest.approx(leg(term, longer, 0), abs=0.001)


def test_the_federal_funds_basis_is_paid_on_federal_funds():
    def leg(term, name, spread):
        index = ql.OvernightIndex(name, 0, ql.USDCurrency(), NEW_YORK, ql.Actual360(), handle(name))
        return value_of(
            ql.OvernightLeg([1e6], schedule(term, "3M", NEW_YORK), index, spreads=[spread], paymentLag=2),
            "SOFR",
        )

    for term, spread in quoted("EFFR-BASIS", 10_000):
        assert leg(term, "EFFR", spread) == pytest.approx(leg(term, "SOFR", 0), abs=0.001)


@pytest.mark.parametrize(
    ("pair", "day", "outright"),
    [
        (Pair.EURUSD, date(2026, 3, 4), 1.10),
        (Pair.EURUSD, date(2026, 3, 11), 1.10099),
        (Pair.EURUSD, date(2026, 6, 4), 1.11215),
        (Pair.EURUSD, date(2028, 3, 6), 1.159),
        (Pair.GBPUSD, date(2026, 4, 7), 1.24918),  # The 4th is a Saturday, and the 6th Easter Monday.
        (Pair.GBPUSD, date(2027, 3, 4), 1.242),
    ],
)
def test_a_forward_rate_is_spot_plus_the_quoted_points(pair, day, outright):
    assert float(built().forward(pair, day)) == pytest.approx(outright, abs=1e-10)


@pytest.mark.parametrize(
    ("currency", "rate", "index", "centre"),
    [("EUR", "ESTR", ql.Estr, ql.TARGET()), ("GBP", "SONIA", ql.Sonia, LONDON)],
)
def test_a_currency_curve_prices_its_resetting_cross_currency_swaps_at_par(currency, rate, index, centre):
    foreign, dollar, spot = index(handle(rate)), ql.FedFunds(handle("SOFR")), float(QUOTES[f"{currency}USD"])
    for term, spread in quoted(f"{currency}-BASIS", 10_000):
        dates = schedule(term, "3M", ql.JointCalendar(centre, NEW_YORK))
        swap = ql.MtMCrossCurrencyBasisSwap(
            *(0, 1e6, foreign.currency(), dates, foreign, spread, 1),
            *(1e6 * spot, dollar.currency(), dates, dollar, 0, 1, False),
        )
        curves = (dollar.currency(), handle("USD"), foreign.currency(), handle(currency))
        swap.setPricingEngine(
            ql.DiscountingMtMCrossCurrencyBasisSwapEngine(
                *curves, ql.makeQuoteHandle(spot), False, TODAY, TODAY, SPOT
            )
        )
        assert swap.NPV() == pytest.approx(0, abs=0.001)


@pytest.mark.parametrize(("today", "spot_lag"), [(built, 2), (lambda: market("2026-03-02", SLOPED), 0)])
def test_fx_values_agree_with_quantlibs_forward_to_a_cent_in_a_million(today, spot_lag):
    today, dice = today(), Random(5)
    for _ in range(200):
        currency, days = dice.choice(["EUR", "GBP"]), dice.randint(2, 731)
        bought = Decimal(dice.randint(1, 500) * 10**6)
        sold = round(bought * today.spot(currency) * Decimal(dice.uniform(0.9, 1.1)), 2)
        theirs = ql.FxForward(
            *(float(bought), getattr(ql, f"{currency}Currency")(), float(sold), ql.USDCurrency()),
            *(TODAY + days, False, spot_lag, ql.TARGET()),
        )
        spot = ql.makeQuoteHandle(float(today.spot(currency)))
        theirs.setPricingEngine(
            ql.DiscountingFxForwardEngine(handle(currency, today), handle("USD", today), spot)
        )
        due = DAY + timedelta(days=days)
        ours = today.present_value([Flow(due, currency, bought), Flow(due, "USD", -sold)])
        assert float(ours) == pytest.approx(theirs.npvTargetCurrency(), abs=0.01 * float(bought) / 1e6)


@pytest.mark.parametrize(
    ("name", "index", "base"),
    [("HICPXT", ql.EUHICPXT, date(2025, 12, 1)), ("UKRPI", ql.UKRPI, date(2026, 1, 1))],
)
def test_an_inflation_curve_gives_the_index_levels_that_quantlib_solves_for(name, index, base):
    today = Market(
        DAY,
        {each: QUOTES[each] for each in QUOTES if name in each},
        fixings={name: {base: Decimal("129.5")}}.get,
    )
    lag, link = ql.Period((3 - base.month) % 12, ql.Months), ql.RelinkableZeroInflationTermStructureHandle()
    prices, day_count = index(link), ql.SimpleDayCounter()
    prices.addFixing(ql.Date.from_date(base), 129.5)
    helpers = [
        ql.ZeroCouponInflationSwapHelper(
            ql.makeQuoteHandle(rate),
            lag,
            TODAY + term,
            ql.TARGET(),
            ql.Following,
            day_count,
            prices,
            ql.CPI.Flat,
        )
        for term, rate in quoted(f"{name}-SWAP")
    ]
    link.linkTo(ql.PiecewiseZeroInflation(TODAY, ql.Date.from_date(base), ql.Monthly, day_count, helpers))
    months = [base.replace(year=base.year + term.length()) for term, _ in quoted(f"{name}-SWAP")]
    theirs = [prices.fixing(ql.Date.from_date(month)) for month in months]
    prices.clearFixings()
    ours = float(today.fixing(name, base)) / today.discount_factors(name, today.index_terms(name, months))
    assert ours == pytest.approx(theirs, rel=1e-9)


def test_threads_that_build_different_days_do_not_disturb_each_other_or_the_evaluation_date():
    def curve(day):
        return Market(day, {name: QUOTES[name] for name in QUOTES if "OIS" in name}).curve("SONIA")

    days = [DAY + timedelta(days=count) for count in range(1, 25)]
    with ThreadPoolExecutor(8) as threads:
        assert list(threads.map(curve, days)) == [curve(day) for day in days]
    assert ql.Settings.instance().evaluationDate == TODAY
