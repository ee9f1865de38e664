"""The products of the benchmarks' books as QuantLib's own instruments, seen by their buyer."""

from datetime import date
from typing import NamedTuple

import QuantLib as ql  # noqa: N813

from benchmarks.quantlib_market import QuantLibMarket, currency
from rulebook.contracts import BUYER, ClearedTerms
from rulebook.swaps.day_counts import ACT_360, ACT_365
from rulebook.swaps.indices import index_named
from rulebook.swaps.terms import FixedRate, FloatingRate, FraTerms, Leg, SwapTerms
from rulebook.trades import Exchange, FxTerms

_COUNTERS = {ACT_360: ql.Actual360(), ACT_365: ql.Actual365Fixed(), "30/360": ql.Thirty360(ql.Thirty360.ISDA)}


class Instrument(NamedTuple):
    """`dollars` turns its value into dollars."""

    priced: ql.Instrument
    dollars: float = 1.0


def instruments(terms: ClearedTerms, world: QuantLibMarket) -> list[Instrument]:
    if isinstance(terms, FxTerms):
        return [_forward(each, world) for each in terms.exchanges if each.value_date > world.market.day]
    if isinstance(terms, SwapTerms) and terms.pair:
        return [_cross_currency_swap(terms, world)]
    code = terms.legs[0].currency
    curve, dollars = world.curve(world.market.discounting[code]), float(world.market.rates.dollars_per(code))
    if isinstance(terms, FraTerms):
        index = world.index(index_named(terms.index), terms.tenors[0])
        figures = (ql.Position.Long, float(terms.fixed_rate), float(terms.notional.amount))
        start, end = _when(terms.start), _when(terms.end)
        span = (start,) if index.maturityDate(start) == end else (start, end)
        return [Instrument(ql.ForwardRateAgreement(index, *span, *figures, curve), dollars)]
    swap = ql.Swap([_leg(leg, world) for leg in terms.legs], [leg.payer == BUYER for leg in terms.legs])
    swap.setPricingEngine(ql.DiscountingSwapEngine(curve))
    return [Instrument(swap, dollars)]


def _forward(exchange: Exchange, world: QuantLibMarket) -> Instrument:
    base, dollars = exchange.base.amount, exchange.counter.amount
    amounts = (float(dollars.amount), currency("USD"), float(base.amount), currency(base.currency))
    forward = ql.FxForward(*amounts, _when(exchange.value_date), exchange.counter.payer == BUYER, 0)
    curves = (world.curve("USD"), world.curve(base.currency))
    forward.setPricingEngine(ql.DiscountingFxForwardEngine(*curves, world.spot(base.currency, -1)))
    return Instrument(forward)


def _cross_currency_swap(terms: SwapTerms, world: QuantLibMarket) -> Instrument:
    base, dollar = sorted(terms.legs, key=lambda leg: leg.currency == "USD")
    kind, spot = ql.MtMCrossCurrencyBasisSwap, world.spot(base.currency)

    def described(leg: Leg, notional: float) -> tuple[object, ...]:
        assert isinstance(leg.rate, FloatingRate)
        index, spread = world.index(index_named(leg.rate.index), None), float(leg.rate.spread.initial)
        return notional, currency(leg.currency), _schedule(leg, world), index, spread, 1.0

    swap = kind(
        kind.PayFxBaseCurrency if base.payer == BUYER else kind.ReceiveFxBaseCurrency,
        *described(base, _notional(base)),
        *described(dollar, _notional(base) * spot.value()),
        *(False, 2, _calendar(dollar, world), base.payments.lag, dollar.payments.lag),
    )
    markets = (currency("USD"), world.curve("USD"), currency(base.currency), world.curve(base.currency), spot)
    swap.setPricingEngine(ql.DiscountingMtMCrossCurrencyBasisSwapEngine(*markets, False, *[world.today] * 3))
    return Instrument(swap)


def _leg(leg: Leg, world: QuantLibMarket) -> ql.Leg:
    schedule, counter, notionals = _schedule(leg, world), _COUNTERS[leg.day_count], [_notional(leg)]
    paying = {"paymentCalendar": _calendar(leg, world), "paymentLag": leg.payments.lag}
    if isinstance(leg.rate, FixedRate):
        return ql.FixedRateLeg(schedule, counter, notionals, [float(leg.rate.rate.initial)], **paying)
    assert isinstance(leg.rate, FloatingRate)
    index, spreads = (
        world.index(index_named(leg.rate.index), leg.rate.tenor),
        [float(leg.rate.spread.initial)],
    )
    if leg.rate.tenor:
        return ql.IborLeg(notionals, schedule, index, counter, spreads=spreads, **paying)
    return ql.OvernightLeg(notionals, schedule, index, counter, spreads=spreads, **paying)


def _schedule(leg: Leg, world: QuantLibMarket) -> ql.Schedule:
    own, rolling = (
        leg.schedule,
        (ql.ModifiedFollowing, ql.ModifiedFollowing, ql.DateGeneration.Backward, False),
    )
    span = (_when(own.effective), _when(own.termination))
    return ql.Schedule(*span, ql.Period(str(own.frequency)), _calendar(leg, world), *rolling)


def _calendar(leg: Leg, world: QuantLibMarket) -> ql.Calendar:
    return world.calendar(*leg.schedule.adjustment.centres)


def _notional(leg: Leg) -> float:
    assert leg.notional
    return float(leg.notional.initial)


def _when(day: date) -> ql.Date:
    return ql.Date.from_date(day)
