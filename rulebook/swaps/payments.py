"""The kinds of payment that a swap makes, apart from coupons."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction

from rulebook.money import Money, payable
from rulebook.swaps.fixings import Fixing, Fixings
from rulebook.swaps.ladders import Rung, multiplied_out, rung
from rulebook.swaps.observables import Observable
from rulebook.swaps.periods import Period
from rulebook.trades import Payment


@dataclass(frozen=True, slots=True)
class SwapPayment(ABC):
    """What `payer` owes `receiver` on `day`. The terms say `scheduled`, on which the house may be closed."""

    day: date
    scheduled: date
    currency: str
    payer: str
    receiver: str

    def fixings(self) -> list[Fixing]:
        return list(dict.fromkeys(fixing for each in self._observables() for fixing in each.fixings()))

    def amount(self, fixings: Fixings) -> Decimal:
        """Rounded by 1.10, and negative if it flows the other way. Raises `MissingFixing`."""
        return payable(self._unrounded(fixings), self.currency)

    def payment(self, fixings: Fixings) -> Payment:
        """As it is made: the other party pays the size of a negative amount (2.2.4 (2), 4.2.4 (2))."""
        amount = self.amount(fixings)
        sides = (self.payer, self.receiver) if amount >= 0 else (self.receiver, self.payer)
        return Payment(self.day, Money(abs(amount), self.currency), *sides)

    def ladder(self, fixings: Fixings) -> list[Rung]:
        """Rungs that add up to the expected amount. Once it is fixed, one rung holds the very amount."""
        rungs = self._rungs(fixings)
        if any(each.factors or each.divisors for each in rungs):
            return rungs
        return [Rung(float(self.amount(fixings)))]

    @abstractmethod
    def _observables(self) -> list[Observable]: ...

    @abstractmethod
    def _unrounded(self, fixings: Fixings) -> Fraction: ...

    @abstractmethod
    def _rungs(self, fixings: Fixings) -> list[Rung]: ...


@dataclass(frozen=True, slots=True)
class KnownAmount(SwapPayment):
    """A fixed amount that is stated (2.2.3 (1) (a)), or that compounds as an inflation swap's does."""

    sum: Decimal

    def _observables(self) -> list[Observable]:
        return []

    def _unrounded(self, fixings: Fixings) -> Fraction:
        return Fraction(self.sum)

    def _rungs(self, fixings: Fixings) -> list[Rung]:
        return []


@dataclass(frozen=True, slots=True)
class FeePayment(KnownAmount):
    pass


@dataclass(frozen=True, slots=True)
class PrincipalExchange(SwapPayment):
    """One currency of the initial or the final exchange (4.2.1 (1) (b))."""

    notional: Observable
    is_final: bool

    def _observables(self) -> list[Observable]:
        return [self.notional]

    def _unrounded(self, fixings: Fixings) -> Fraction:
        return self.notional.value(fixings)

    def _rungs(self, fixings: Fixings) -> list[Rung]:
        return multiplied_out(self.notional.estimate(fixings))


@dataclass(frozen=True, slots=True)
class MtmAmount(SwapPayment):
    """The rise in the dollar notional, which the constant currency payer owes (4.2.6)."""

    before: Observable
    after: Observable

    def _observables(self) -> list[Observable]:
        return [self.before, self.after]

    def _unrounded(self, fixings: Fixings) -> Fraction:
        return self.after.value(fixings) - self.before.value(fixings)

    def _rungs(self, fixings: Fixings) -> list[Rung]:
        return multiplied_out(self.after.estimate(fixings).added_to(self.before.estimate(fixings).times(-1)))


@dataclass(frozen=True, slots=True)
class FraAmount(SwapPayment):
    """What the seller owes if the index fixes above the agreed rate, discounted at the index (2.1.5.1 (15)).

    EUR 100m at 2 % against a fixing of 3 % for 180 days is 500,000, or 492,610.84 at the period's start.
    """

    period: Period
    fraction: Fraction
    notional: Decimal
    fixed_rate: Decimal
    rate: Observable
    discounted: bool

    def _observables(self) -> list[Observable]:
        return [self.rate]

    def _unrounded(self, fixings: Fixings) -> Fraction:
        rate = self.rate.value(fixings)
        amount = Fraction(self.notional) * (rate - Fraction(self.fixed_rate)) * self.fraction
        return amount / (1 + rate * self.fraction) if self.discounted else amount

    def _rungs(self, fixings: Fixings) -> list[Rung]:
        notional, fraction = float(self.notional), float(self.fraction)
        growth = self.rate.estimate(fixings).times(fraction, plus=1)
        repayment = notional * (1 + float(self.fixed_rate) * fraction)
        if self.discounted:
            return [Rung(notional), rung(-repayment, divisors=[growth])]
        return multiplied_out(growth.times(notional, plus=-repayment))


@dataclass(frozen=True, slots=True)
class InflationAmount(SwapPayment):
    """The notional times the rise in a price index."""

    period: Period
    notional: Decimal
    initial: Observable
    final: Observable

    def _observables(self) -> list[Observable]:
        return [self.initial, self.final]

    def _unrounded(self, fixings: Fixings) -> Fraction:
        return Fraction(self.notional) * (self.final.value(fixings) / self.initial.value(fixings) - 1)

    def _rungs(self, fixings: Fixings) -> list[Rung]:
        notional, final = float(self.notional), self.final.estimate(fixings)
        return [rung(notional, [final], [self.initial.estimate(fixings)]), Rung(-notional)]


@dataclass(frozen=True, slots=True)
class DelayInterest(SwapPayment):
    """Interest on a payment that waits for a business day of its pair (4.2.1 (5))."""

    delayed: SwapPayment
    rate: Observable
    fraction: Fraction

    def _observables(self) -> list[Observable]:
        return [*self.delayed._observables(), self.rate]

    def _unrounded(self, fixings: Fixings) -> Fraction:
        return Fraction(self.delayed.amount(fixings)) * self.rate.value(fixings) * self.fraction

    def _rungs(self, fixings: Fixings) -> list[Rung]:
        interest = self.rate.estimate(fixings).times(float(self.fraction))
        return [
            rung(each.weight, (*each.factors, interest), each.divisors)
            for each in self.delayed.ladder(fixings)
        ]
