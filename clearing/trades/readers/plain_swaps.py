"""The terms of a plain swap from a few fields, with the market's conventions for the rest."""

from dataclasses import replace
from datetime import date
from decimal import Decimal

from backoffice.files.faults import at
from backoffice.files.text import bounded
from clearing.trades.readers import records, swaps
from clearing.trades.readers.swap_fields import Fields, as_given, basis_points, one_of, percent, yes_or_no
from rulebook.money import Money
from rulebook.swaps import indices as ix
from rulebook.swaps.adjustments import UNADJUSTED, Adjustment, Convention
from rulebook.swaps.criteria.rate_tables import MANDATORY_CENTRES
from rulebook.swaps.day_counts import ACT_360, ACT_365, ONE_ONE, day_count_code
from rulebook.swaps.products import is_overnight
from rulebook.swaps.resets import neighbours
from rulebook.swaps.rolls import ROLLS, StubKind
from rulebook.swaps.tenors import QUARTER, TERM, YEAR, Tenor
from rulebook.swaps.terms import (
    NO_SPREAD,
    AnySwap,
    Exchanges,
    FixedRate,
    FloatingRate,
    FraTerms,
    InflationRate,
    Leg,
    PaymentDates,
    Schedule,
    Steps,
    StubRate,
    SwapTerms,
)
from rulebook.trades import Product

_OVERNIGHT_PAYMENT_LAGS = {ix.SONIA.name: 0, ix.ESTR.name: 1}  # Any other has 2.
_INFLATION_LAGS = {ix.UKRPI.name: 2}  # Any other has 3.
_FX_FIXING_DAYS = -2


class PlainSwap:
    """`payer` pays the fixed rate or `payer_index`, and `receiver` pays `index`."""

    def __init__(self, fields: Fields, product: Product, payer: str, receiver: str) -> None:
        self._fields, self._product, self._payer, self._receiver = fields, product, payer, receiver
        self.currency = fields.require("currency", lambda text: records.currency_code(text, "currency"))
        self._notional: Decimal = fields.require("notional", as_given)
        self._start: date = fields.require("start_date", as_given)
        self._end: date = fields.require("end_date", as_given)
        self._index = fields.require("index", swaps.index_name)
        currencies = (self.currency, "USD") if product is Product.XCCY else (self.currency,)
        usual_centres = [MANDATORY_CENTRES[each] for each in currencies if each in MANDATORY_CENTRES]
        self.adjustment = Adjustment(
            fields.get("convention", swaps.convention, Convention.MODIFIED_FOLLOWING),
            tuple(sorted(set(fields.get("centres", _centres, usual_centres)))),
        )

    def terms(self) -> AnySwap:
        match self._product:
            case Product.FRA:
                return self._fra()
            case Product.ZCIS:
                return SwapTerms(self._inflation_legs())
            case Product.XCCY:
                return SwapTerms(self._cross_currency_legs())
            case Product.BASIS:
                return SwapTerms(self._floating_legs())
        floating = self._floating(self._receiver, self._index, "", self._payment_lag(self._index))
        if self._product is Product.OIS:
            day_count = self._fields.get("fixed_day_count", _day_count, floating.day_count)
        else:
            day_count = self._fields.require("fixed_day_count", _day_count)
        usual = floating.payments.frequency if self._product is Product.OIS else YEAR
        frequency = self._fields.get("fixed_frequency", swaps.tenor, usual)
        return SwapTerms((self._fixed(frequency, day_count, floating.payments.lag), floating))

    def _fra(self) -> FraTerms:
        self._schedule(TERM)
        start, end = self.adjustment(self._start), self.adjustment(self._end)
        with at(field="end_date"):
            swaps.schedule(Schedule(start, end, TERM), None)
        discounted = self._fields.get("discounted", yes_or_no, True)
        return FraTerms(
            *(self._payer, self._receiver, Money(self._notional, self.currency), start, end),
            payment_day=start if discounted else end,
            payment_adjustment=self.adjustment,
            fixed_rate=self._fields.require("fixed_rate_percent", percent),
            day_count=self._fields.get("day_count", _day_count, _usual_day_count(self._index)),
            index=self._index,
            tenors=(self._fields.require("tenor", swaps.tenor),),
            fixing=replace(self._fixing(self._index), centres=self.adjustment.centres),
            discounted=discounted,
        )

    def _inflation_legs(self) -> tuple[Leg, Leg]:
        rate = InflationRate(
            index=self._index,
            lag=self._fields.get("inflation_lag", swaps.offset, _INFLATION_LAGS.get(self._index, 3)),
            interpolated=self._fields.get("interpolated", yes_or_no, self._index == ix.FRCPIX.name),
        )
        fixed = self._fixed(TERM, ONE_ONE, lag=0)
        return fixed, replace(fixed, payer=self._receiver, receiver=self._payer, rate=rate)

    def _floating_legs(self) -> tuple[Leg, Leg]:
        payer_index = self._fields.require("payer_index", swaps.index_name)
        lag = self._payment_lag(payer_index, self._index)
        return self._floating(self._payer, payer_index, "payer_", lag), self._floating(
            self._receiver, self._index, "", lag
        )

    def _cross_currency_legs(self) -> tuple[Leg, Leg]:
        constant, resetting = self._floating_legs()
        return replace(constant, exchanges=Exchanges(initial=True, final=True)), replace(
            resetting,
            currency="USD",
            notional=self._fields.get("usd_notional", Steps, None),
            exchanges=Exchanges(initial=True, interim=True, final=True),
            fx_fixing=Adjustment(centres=self.adjustment.centres, days=_FX_FIXING_DAYS),
        )

    def _fixed(self, frequency: Tenor, day_count: str, lag: int) -> Leg:
        rate = FixedRate(Steps(self._fields.require("fixed_rate_percent", percent)))
        return self._leg(self._payer, self._schedule(frequency), lag, rate, day_count)

    def _floating(self, payer: str, index: str, prefix: str, lag: int) -> Leg:
        tenor = None if is_overnight(index) else self._fields.require(f"{prefix}tenor", swaps.tenor)
        usual = QUARTER if self._product is Product.XCCY else tenor or YEAR
        schedule = self._schedule(self._fields.get(f"{prefix}frequency", swaps.tenor, usual))
        rate = FloatingRate(
            index=index,
            tenor=tenor,
            spread=self._fields.get(f"{prefix}spread_bp", lambda bp: Steps(basis_points(bp)), NO_SPREAD),
            fixing=self._fixing(index),
            reset=schedule.adjustment,
            front_stub=_interpolated(index, schedule.effective, schedule.first_regular),
            back_stub=_interpolated(index, schedule.last_regular, schedule.termination),
        )
        day_count = self._fields.get(f"{prefix}day_count", _day_count, _usual_day_count(index))
        return self._leg(payer, schedule, lag, rate, day_count)

    def _leg(
        self, payer: str, schedule: Schedule, lag: int, rate: FixedRate | FloatingRate, day_count: str
    ) -> Leg:
        receiver = self._receiver if payer == self._payer else self._payer
        payments = PaymentDates(schedule.frequency, self.adjustment, lag)
        leg = Leg(payer, receiver, self.currency, Steps(self._notional), schedule, payments, rate, day_count)
        return swaps.plain_leg(leg)

    def _schedule(self, frequency: Tenor) -> Schedule:
        adjustment = swaps.adjustment(self.adjustment.convention, self.adjustment.centres)
        roll, stub = "", None
        if self._product not in (Product.FRA, Product.ZCIS):
            roll = self._fields.get("roll", one_of({each.lower(): each for each in ROLLS}), "")
            stub = self._fields.get(
                "stub", one_of({kind.value: kind for kind in StubKind}), StubKind.SHORT_FRONT
            )
        with at(field="end_date"):
            return swaps.schedule(
                Schedule(self._start, self._end, frequency, roll, adjustment, UNADJUSTED, adjustment), stub
            )

    def _fixing(self, index: str) -> Adjustment:
        known = ix.find_index(index)
        own = Adjustment(Convention.PRECEDING, days=-known.fixing_lag if known else 0)
        return swaps.fixing(index, own) or own

    def _payment_lag(self, *indices: str) -> int:
        lags = (_OVERNIGHT_PAYMENT_LAGS.get(index, 2) for index in indices if is_overnight(index))
        return self._fields.get("payment_lag", swaps.offset, max(lags, default=0))


def _centres(text: str) -> list[str]:
    return [records.business_centre(each) for each in text.replace("+", " ").replace(",", " ").split()]


def _day_count(text: str) -> str:
    return day_count_code(bounded(text, swaps.MAXIMUM_NAME_LENGTH))


def _usual_day_count(index: str) -> str:
    known = ix.find_index(index)
    return ACT_365 if known and known.basis == 365 else ACT_360


def _interpolated(index: str, start: date | None, end: date | None) -> StubRate | None:
    known = ix.find_index(index)
    if not (known and start and end):
        return None
    return StubRate(tenors=neighbours(known.tenors_on(start), end, lambda tenor: tenor.after(start)))
