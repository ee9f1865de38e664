"""A seeded random book, valued through the house's ladders and by QuantLib's own instruments."""

from datetime import date, timedelta
from decimal import Decimal
from math import exp
from random import Random

import pytest
import QuantLib as ql  # noqa: N813

from rulebook.calendars import Calendars
from rulebook.contracts import anonymous
from rulebook.curve_building import CurveSet
from rulebook.curves import DiscountCurve
from rulebook.market import Market
from rulebook.segments import Segment
from rulebook.swaps.outstanding import Published, buyers_rungs
from rulebook.swaps.resolving import resolve
from rulebook.swaps.valuation import Valuer
from tests.rulebook.swaps.examples import swap

TODAY = date(2026, 3, 17)
NOTIONAL = 100_000_000
SPOT = {"EUR": 1.1476, "GBP": 1.3302}
NODES = (7, 30, 182, 365, 730, 1825, 3650, 7300, 14600)
CURVES = ("ESTR", "SOFR", "SONIA", "EURIBOR-3M", "EURIBOR-6M", "USD", "EUR", "GBP")
INFLATION, BASE_MONTH = 0.021, date(2025, 12, 1)

TARGET = ql.TARGET()
CENTRES = {
    "EUTA": TARGET,
    "GBLO": ql.UnitedKingdom(),
    "USNY": ql.UnitedStates(ql.UnitedStates.FederalReserve),
    "USGS": ql.UnitedStates(ql.UnitedStates.SOFR),
}
ADJUSTED = ql.ModifiedFollowing


def when(day):
    return ql.Date.from_date(day)


def joint(centres):
    return ql.JointCalendar([CENTRES[centre] for centre in centres.split()])


class World:
    """The same curves and fixings in the house's terms and in QuantLib's."""

    def __init__(self, random):
        self.random, self.levels, self.curves, shapes = random, {}, {}, {}
        for name in CURVES:
            rates = [random.uniform(0.015, 0.03) + 0.01 * days / NODES[-1] for days in NODES]
            shapes[name] = DiscountCurve(tuple(days / 365 for days in NODES), tuple(rates))
            factors = [1, *(exp(-rate * days / 365) for rate, days in zip(rates, NODES, strict=True))]
            dates = [when(TODAY) + days for days in (0, *NODES)]
            self.curves[name] = ql.YieldTermStructureHandle(
                ql.DiscountCurve(dates, factors, ql.Actual365Fixed())
            )
        kinds = {"ESTR": ql.Estr, "SOFR": ql.Sofr, "SONIA": ql.Sonia}
        kinds |= {"EURIBOR-3M": ql.Euribor3M, "EURIBOR-6M": ql.Euribor6M}
        self.indices = {
            name: self._with_fixings(name, kind(self.curves[name])) for name, kind in kinds.items()
        }
        self._add_exchange_rates()
        shapes["HICPXT"] = self._add_inflation()
        quotes = {f"{currency}USD": Decimal(str(rate)) for currency, rate in SPOT.items()}
        self.market = Market(TODAY, quotes, CurveSet(shapes, {}), self.levels.get)

    def _with_fixings(self, name, index):
        days = index.fixingCalendar().businessDayList(when(TODAY) - 800, when(TODAY) - 1)
        percents = [Decimal(self.random.randint(1500, 3500)) / 1000 for _ in days]
        index.addFixings(days, [float(each) / 100 for each in percents])
        self.levels[name] = {day.to_date(): each for day, each in zip(days, percents, strict=True)}
        return index

    def _add_exchange_rates(self):
        for code, currency in (("EUR", ql.EURCurrency()), ("GBP", ql.GBPCurrency())):
            rates = self.levels[f"{code}USD"] = {}
            for day in (TODAY - timedelta(days=back) for back in range(1, 800)):
                rates[day] = round(Decimal(SPOT[code] * self.random.uniform(0.95, 1.05)), 4)
                rate = ql.ExchangeRate(currency, ql.USDCurrency(), float(rates[day]))
                ql.ExchangeRateManager.instance().add(rate, when(day), when(day))

    def _add_inflation(self):
        """Yearly compounding on 30/360 from the last published month, rising by a point over 40 years."""
        months = range(1, 481)
        rates = [INFLATION + 0.01 * month / 480 for month in (0, *months)]
        dates = [when(BASE_MONTH) + ql.Period(month, ql.Months) for month in (0, *months)]
        curve = ql.ZeroInflationCurve(when(TODAY), dates, rates, ql.Monthly, ql.Thirty360(ql.Thirty360.ISDA))
        index = self.indices["HICPXT"] = ql.EUHICPXT(ql.ZeroInflationTermStructureHandle(curve))
        self.levels["HICPXT"] = {}
        for back in range(36):
            month, level = (
                when(BASE_MONTH) - ql.Period(back, ql.Months),
                129 - Decimal(back) * Decimal("0.23"),
            )
            index.addFixing(month, float(level))
            self.levels["HICPXT"][month.to_date()] = level
        continuous = (
            ql.InterestRate(rate, ql.Actual365Fixed(), ql.Compounded, ql.Annual) for rate in rates[1:]
        )
        zero_rates = [each.equivalentRate(ql.Continuous, ql.Annual, 1.0).rate() for each in continuous]
        return DiscountCurve(tuple(month / 12 for month in months), tuple(zero_rates))

    def life(self, seasoned, longest=30):
        """No period ends around today, when a coupon that is fixed but unpaid would be rounded by 1.10."""
        months = self.random.randint(-20, -1) if seasoned else self.random.randint(3, 20)
        start = when(TODAY.replace(day=self.random.choice([*range(1, 8), 23])))
        start = joint(" ".join(CENTRES)).adjust(start + ql.Period(months, ql.Months))
        return start, start + ql.Period(self.random.randint(2, longest), ql.Years)

    def rate(self):
        return Decimal(self.random.randint(50, 400)) / 100

    def value(self, terms):
        """To the buyer, who pays the fixed rate or the first leg."""
        published = Published(self.market.fixings, TODAY - timedelta(days=1), Calendars())
        to_come = [each for each in resolve(anonymous(terms), Calendars()) if each.day > TODAY]
        rungs = buyers_rungs(to_come, published.for_rungs)
        return Valuer(self.market, Calendars()).value(rungs, Segment.of(terms))[0]

    def discounted(self, instrument, curve):
        instrument.setPricingEngine(ql.DiscountingSwapEngine(self.curves[curve]))
        return instrument.NPV()


@pytest.fixture(scope="module")
def world():
    with ql.SavedSettings():
        ql.Settings.instance().evaluationDate = when(TODAY)
        # A coupon's forecast is that of its index's own deposit, not of its accrual period.
        ql.IborCoupon.createIndexedCoupons()
        yield World(Random(6))
    ql.IborCoupon.createAtParCoupons()
    ql.IndexManager.instance().clearHistories()
    ql.ExchangeRateManager.instance().clear()


def schedule(start, end, tenor, calendar=TARGET):
    return ql.Schedule(
        start, end, ql.Period(tenor), calendar, ADJUSTED, ADJUSTED, ql.DateGeneration.Backward, False
    )


def ours(product, currency, start, end, **fields):
    fields = {name: str(value) for name, value in fields.items()}
    return swap(product, currency, start_date=start.ISO(), end_date=end.ISO(), **fields)


def irs(world, seasoned):
    (start, end), rate, tenor = world.life(seasoned), world.rate(), world.random.choice(["3M", "6M"])
    theirs = ql.VanillaSwap(
        *(ql.Swap.Payer, NOTIONAL, schedule(start, end, "1Y"), float(rate) / 100),
        *(ql.Thirty360(ql.Thirty360.BondBasis), schedule(start, end, tenor)),
        *(world.indices[f"EURIBOR-{tenor}"], 0.0012, ql.Actual360()),
    )
    terms = ours("irs", "EUR", start, end, fixed_rate_percent=rate, tenor=tenor, spread_bp=12)
    return terms, world.discounted(theirs, "ESTR")


def basis(world, seasoned):
    start, end = world.life(seasoned)
    paid, received = (
        ql.IborLeg(
            [NOTIONAL], schedule(start, end, tenor), world.indices[f"EURIBOR-{tenor}"], spreads=[spread]
        )
        for tenor, spread in (("3M", 0.00065), ("6M", 0))
    )
    return ours("basis", "EUR", start, end, payer_spread_bp="6.5"), world.discounted(
        ql.Swap(paid, received), "ESTR"
    )


def ois(world, seasoned):
    choices = [
        ("EUR", "ESTR", "EUTA", 1),
        ("GBP", "SONIA", "EUTA GBLO", 0),
        ("USD", "SOFR", "EUTA USNY USGS", 2),
    ]
    currency, name, centres, lag = world.random.choice(choices)
    calendar = joint(centres)
    (start, end), rate, index = world.life(seasoned, 10), world.rate(), world.indices[name]
    theirs = ql.OvernightIndexedSwap(
        *(
            ql.Swap.Payer,
            NOTIONAL,
            schedule(start, end, "1Y", calendar),
            float(rate) / 100,
            index.dayCounter(),
        ),
        *(index, 0.0, lag, ADJUSTED, calendar),
    )
    return ours("ois", currency, start, end, fixed_rate_percent=rate, centres=centres), world.discounted(
        theirs, name
    )


def fra(world, seasoned):
    """A seasoned one was fixed yesterday, and settles tomorrow."""
    start = TARGET.advance(when(TODAY), 1 if seasoned else world.random.randint(5, 400), ql.Days)
    rate, index = world.rate(), world.indices[f"EURIBOR-{world.random.choice([3, 6])}M"]
    theirs = ql.ForwardRateAgreement(
        index, start, ql.Position.Long, float(rate) / 100, NOTIONAL, world.curves["ESTR"]
    )
    terms = ours("fra", "EUR", start, index.maturityDate(start), fixed_rate_percent=rate, tenor=index.tenor())
    return terms, theirs.NPV()


def inflation(world, seasoned):
    (start, end), rate = world.life(seasoned), world.rate()
    theirs = ql.ZeroCouponInflationSwap(
        *(ql.Swap.Receiver, NOTIONAL, start, end, TARGET, ADJUSTED, ql.Thirty360(ql.Thirty360.ISDA)),
        *(float(rate) / 100, world.indices["HICPXT"], ql.Period("3M"), ql.CPI.Flat),
    )
    return ours("zcis", "EUR", start, end, fixed_rate_percent=rate), world.discounted(theirs, "ESTR")


def cross_currency(world, seasoned):
    choices = [
        ("EUR", ql.EURCurrency(), "ESTR", "EUTA USNY USGS"),
        ("GBP", ql.GBPCurrency(), "SONIA", "EUTA GBLO USNY USGS"),
    ]
    code, currency, name, centres = world.random.choice(choices)
    calendar = joint(centres)
    start, end = world.life(seasoned, 10)
    periods = schedule(start, end, "3M", calendar)
    theirs = ql.MtMCrossCurrencyBasisSwap(
        *(ql.MtMCrossCurrencyBasisSwap.PayFxBaseCurrency, NOTIONAL, currency, periods, world.indices[name]),
        *(-0.0015, 1.0, NOTIONAL * SPOT[code], ql.USDCurrency(), periods, world.indices["SOFR"], 0.0, 1.0),
        *(False, 2, calendar),
    )
    spot = ql.QuoteHandle(ql.SimpleQuote(SPOT[code]))
    theirs.setPricingEngine(
        ql.DiscountingMtMCrossCurrencyBasisSwapEngine(
            *(ql.USDCurrency(), world.curves["USD"], currency, world.curves[code], spot),
            *(False, when(TODAY), when(TODAY), when(TODAY)),  # These curves take the spot rate as today's.
        )
    )
    terms = ours("xccy", code, start, end, payer_spread_bp=-15, payment_lag=0, centres=centres)
    return terms, theirs.NPV()


@pytest.mark.parametrize("seasoned", [False, True], ids=["new", "seasoned"])
@pytest.mark.parametrize("product", [irs, basis, ois, fra, inflation, cross_currency])
def test_values_agree_with_quantlib_to_a_cent_per_million(world, product, seasoned):
    for _ in range(10):
        terms, expected = product(world, seasoned)
        assert abs(expected) > 100
        assert world.value(terms) == pytest.approx(expected, abs=0.01 * NOTIONAL / 1e6), terms.legs[0]
