"""Fixed and floating amounts (2.2.3, 2.2.4, 4.2.4)."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from rulebook.money import payable
from rulebook.swaps.fixings import Fixings
from rulebook.swaps.ladders import Rung, multiplied_out, rung
from rulebook.swaps.observables import Observable
from rulebook.swaps.payments import SwapPayment
from rulebook.swaps.periods import Period
from rulebook.swaps.terms import Compounding


class Accrual(NamedTuple):
    """One calculation period with all that its interest depends on."""

    period: Period
    fraction: Fraction
    notional: Observable
    rate: Observable
    spread: Decimal


@dataclass(frozen=True, slots=True)
class Coupon(SwapPayment):
    """The interest of one or more periods, each rounded (1.10.2). Periods that compound share a notional.

    Earlier interest earns the rate and the spread under straight compounding, and the rate alone under flat.
    On 100m at 4 % + 1 % for two quarters, 2,500,000 becomes 2,515,625 and 2,512,500.
    """

    accruals: tuple[Accrual, ...]
    compounding: Compounding

    def _observables(self) -> list[Observable]:
        return [each for accrual in self.accruals for each in (accrual.notional, accrual.rate)]

    def _unrounded(self, fixings: Fixings) -> Fraction:
        total = Fraction()
        for accrual in self.accruals:
            notional, rate = accrual.notional.value(fixings), accrual.rate.value(fixings)
            if self.compounding is Compounding.STRAIGHT:
                notional += total
            elif self.compounding is Compounding.FLAT:
                total += self._rounded(total * rate * accrual.fraction)
            total += self._rounded(notional * (rate + Fraction(accrual.spread)) * accrual.fraction)
        return total

    def _rounded(self, amount: Fraction) -> Fraction:
        return Fraction(payable(amount, self.currency))

    def _rungs(self, fixings: Fixings) -> list[Rung]:
        if self.compounding is not Compounding.NONE and len(self.accruals) > 1:
            return self._compounded_rungs(fixings)
        rungs = []
        for _, fraction, notional, rate, spread in self.accruals:
            interest = rate.estimate(fixings).times(float(fraction), plus=float(spread) * float(fraction))
            rungs += multiplied_out(amount := notional.estimate(fixings), interest)
            for factors in rate.products(fixings):
                rungs += multiplied_out(amount.times(float(fraction)), *factors)
        return rungs

    def _compounded_rungs(self, fixings: Fixings) -> list[Rung]:
        notional = float(self.accruals[0].notional.value(fixings))
        is_flat = self.compounding is Compounding.FLAT
        spreads = [float(each.spread) * float(each.fraction) for each in self.accruals]
        growths = [
            accrual.rate.estimate(fixings).times(float(accrual.fraction), plus=1 if is_flat else 1 + spread)
            for accrual, spread in zip(self.accruals, spreads, strict=True)
        ]
        rungs = [rung(notional, growths), Rung(-notional)]
        if is_flat:
            rungs += [rung(notional * spread, growths[n + 1 :]) for n, spread in enumerate(spreads) if spread]
        return rungs
