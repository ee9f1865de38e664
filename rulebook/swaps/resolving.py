"""From a swap's terms to its payments."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from fractions import Fraction
from itertools import count, islice, pairwise
from operator import attrgetter

from rulebook.calendars import PAIR_CENTRES, Calendars
from rulebook.money import payable
from rulebook.swaps import settling
from rulebook.swaps.adjustments import Adjustment, Convention, date_rule
from rulebook.swaps.coupons import Accrual, Coupon
from rulebook.swaps.day_counts import DAY_COUNTS, ONE_ONE
from rulebook.swaps.indices import index_named
from rulebook.swaps.observables import Agreed, Observable, ReferenceLevel, ResetNotional
from rulebook.swaps.payments import (
    FeePayment,
    FraAmount,
    InflationAmount,
    KnownAmount,
    MtmAmount,
    PrincipalExchange,
    SwapPayment,
)
from rulebook.swaps.periods import Period, paid_together, periods
from rulebook.swaps.resets import floating_rates
from rulebook.swaps.terms import (
    NO_SPREAD,
    AnySwap,
    FixedAmount,
    FixedRate,
    FloatingRate,
    FraTerms,
    InflationRate,
    Leg,
    Steps,
    SwapTerms,
)

# The fields that every payment starts with: its day, the scheduled day, currency, payer and receiver.
_Head = tuple[date, date, str, str, str]

# The house has exchange rates only for the days on which it is open.
_FX_DAY = date_rule(Adjustment(Convention.PRECEDING, ("EUTA",)))


def resolve(terms: AnySwap, calendars: Calendars) -> list[SwapPayment]:
    """Every payment in an eligible swap's life, by day. No fixing is needed yet."""
    return sorted(numbered(terms, calendars).values(), key=attrgetter("day"))


def numbered(terms: AnySwap, calendars: Calendars) -> dict[int, SwapPayment]:
    """The payments by even numbers that no closing day changes. Interest on a delay takes the next one."""
    resolver = _Resolver(terms, calendars)
    payments = dict(zip(count(0, 2), [*resolver.of_product(), *resolver.fees()]))
    if pair := resolver.pair:
        late = {number: each for number, each in payments.items() if each.day != each.scheduled}
        payments |= {
            number + 1: settling.delay_interest(each, pair, calendars) for number, each in late.items()
        }
    return payments


class _Resolver:
    def __init__(self, terms: AnySwap, calendars: Calendars) -> None:
        self.terms, self.calendars = terms, calendars
        self.pair = terms.pair if isinstance(terms, SwapTerms) else None
        # 2.2.1 (4), 4.2.1 (5)
        self._house_day = settling.following(calendars.pair(self.pair) if self.pair else calendars.house)

    def of_product(self) -> Iterator[SwapPayment]:
        if isinstance(self.terms, FraTerms):
            yield self._fra(self.terms)
            return
        is_inflation = any(isinstance(leg.rate, InflationRate) for leg in self.terms.legs)
        for leg in self.terms.legs:
            if isinstance(leg.rate, FixedAmount):
                yield from self._stated_amounts(leg, leg.rate)
            elif is_inflation:
                yield self._inflation(leg)
            else:
                yield from self._interest_and_principal(leg)

    def fees(self) -> Iterator[SwapPayment]:
        for fee in self.terms.fees:
            last = max(self.terms.legs, key=lambda leg: periods(leg)[-1].end)
            adjustment = fee.adjustment if fee.day else last.payments.adjustment
            days = self._days(adjustment(fee.day or periods(last)[-1].end), adjustment)
            yield FeePayment(*days, fee.amount.currency, fee.payer, fee.receiver, fee.amount.amount)

    def _days(self, day: date, adjustment: Adjustment) -> tuple[date, date]:
        """A closing day that was added later moves a payment on, and never back (2.2.1 (4))."""
        moved = day
        if self.calendars.closing_days and adjustment.centres:
            moved = settling.following(self.calendars.of(*adjustment.centres))(day)
        # A cross-currency payment earns interest from the day that was agreed (4.2.1 (5)).
        return self._house_day(moved), day if self.pair else moved

    def _head(self, leg: Leg, day: date, *, to_payer: bool = False) -> _Head:
        paid, scheduled = self._days(day, leg.payments.adjustment)
        if to_payer:
            return paid, scheduled, leg.currency, leg.receiver, leg.payer
        return paid, scheduled, leg.currency, leg.payer, leg.receiver

    def _fra(self, fra: FraTerms) -> FraAmount:
        leg = fra.legs[1]
        [(period, fraction, _, rate, _)] = self._accruals(leg)
        notional = fra.notional.rounded().amount
        head = self._head(leg, period.payment)
        return FraAmount(*head, period, fraction, notional, fra.fixed_rate, rate, fra.discounted)

    def _stated_amounts(self, leg: Leg, stated: FixedAmount) -> Iterator[KnownAmount]:
        for first, *_ in paid_together(leg.schedule, leg.payments):
            yield KnownAmount(*self._head(leg, first.payment), stated.amount.on(first.step_day))

    def _inflation(self, leg: Leg) -> SwapPayment:
        assert leg.notional
        first, last = periods(leg)[0], periods(leg)[-1]
        whole = first._replace(end=last.end, unadjusted_end=last.unadjusted_end)
        head, notional = self._head(leg, last.payment), payable(leg.notional.initial, leg.currency)
        if isinstance(leg.rate, FixedRate):
            growth = _compounded_yearly(leg.rate.rate.initial, _years(leg, whole))
            return KnownAmount(*head, payable(Fraction(notional) * (growth - 1), leg.currency))
        rate = leg.rate
        assert isinstance(rate, InflationRate)
        initial, final = (
            ReferenceLevel(index_named(rate.index), day, rate.lag, rate.interpolated)
            for day in (whole.unadjusted_start, whole.unadjusted_end)
        )
        agreed = Agreed(rate.initial_level) if rate.initial_level else None
        return InflationAmount(*head, whole, notional, agreed or initial, final)

    def _interest_and_principal(self, leg: Leg) -> Iterator[SwapPayment]:
        accruals = self._accruals(leg)
        first, last, adjust = accruals[0], accruals[-1], leg.payments.adjustment
        if leg.exchanges.initial:
            head = self._head(leg, adjust(first.period.start), to_payer=True)
            yield PrincipalExchange(*head, first.notional, is_final=False)
        remaining = iter(accruals)
        for together in paid_together(leg.schedule, leg.payments):
            paid = tuple(islice(remaining, len(together)))
            yield Coupon(*self._head(leg, together[0].payment), paid, leg.compounding)
        if leg.fx_fixing:
            for before, after in pairwise(accruals):
                head = self._head(leg, before.period.payment, to_payer=True)
                yield MtmAmount(*head, before.notional, after.notional)
        if leg.exchanges.final:
            yield PrincipalExchange(*self._head(leg, adjust(last.period.end)), last.notional, is_final=True)

    def _accruals(self, leg: Leg) -> list[Accrual]:
        spans, day_count = periods(leg), DAY_COUNTS[leg.day_count]
        if isinstance(rate := leg.rate, FloatingRate):
            index, spread = index_named(rate.index), rate.spread
            rates = floating_rates(rate, index, spans, leg.schedule.adjustment, self.calendars)
        else:
            assert isinstance(rate, FixedRate)
            rates, spread = _agreed(rate.rate, spans), NO_SPREAD
        fractions = [day_count(period, leg.schedule) for period in spans]
        return list(
            map(
                Accrual._make,
                zip(
                    spans, fractions, self._notionals(leg, spans), rates, _stepped(spread, spans), strict=True
                ),
            )
        )

    def _notionals(self, leg: Leg, spans: list[Period]) -> list[Observable]:
        if not leg.fx_fixing:
            assert leg.notional
            return _agreed(leg.notional, spans, leg.currency)
        other = next(each for each in self.terms.legs if each is not leg)
        assert other.notional
        assert self.pair
        constant = payable(other.notional.initial, other.currency)
        # An MTM amount is instructed on the pair's business day before it is paid, and needs its rate then.
        instructed = date_rule(Adjustment(centres=PAIR_CENTRES[self.pair], days=-1))
        paid = (min(period.start, leg.payments.adjustment(period.start)) for period in spans)
        fixed = (_FX_DAY(leg.fx_fixing(period.start)) for period in spans)
        days = map(min, fixed, map(instructed, paid))
        resets: list[Observable] = [
            ResetNotional(constant, self.pair, day, period.start)
            for day, period in zip(days, spans, strict=True)
        ]
        return _agreed(leg.notional, spans[:1], leg.currency) + resets[1:] if leg.notional else resets


def _stepped(steps: Steps, spans: list[Period]) -> list[Decimal]:
    return [steps.on(period.step_day) for period in spans] if steps.changes else [steps.initial] * len(spans)


def _agreed(steps: Steps, spans: list[Period], currency: str = "") -> list[Observable]:
    """An amount is rounded before it is used (1.10.2)."""
    figures = {value: Agreed(payable(value, currency) if currency else value) for value in steps.values}
    return [figures[value] for value in _stepped(steps, spans)]


def _years(leg: Leg, whole: Period) -> Fraction:
    """Under 1/1 each year counts as one."""
    if leg.day_count == ONE_ONE:
        return Fraction(round((whole.unadjusted_end - whole.unadjusted_start).days / 365.25))
    return sum((DAY_COUNTS[leg.day_count](period, leg.schedule) for period in periods(leg)), Fraction())


def _compounded_yearly(rate: Decimal, years: Fraction) -> Fraction:
    whole_years, part = divmod(years, 1)
    return (1 + Fraction(rate)) ** whole_years * Fraction(
        (1 + rate) ** (Decimal(part.numerator) / part.denominator)
    )
