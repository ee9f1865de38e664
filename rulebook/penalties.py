"""Contractual penalties (3.3.1 (2), 3.3.2 (3) and 3.6)."""

from dataclasses import dataclass
from decimal import Decimal

from rulebook.money import ZERO, Money
from rulebook.parameters import Parameters
from rulebook.rates import FxRates


def contractual_penalty(payment: Money, currency: str, fix: FxRates, parameters: Parameters) -> Money:
    """The penalty for a missed payment, in the member's clearing currency.

    USD 440m at 1.10 costs a euro member EUR 1.6m.
    """
    floor, cap = penalty_bounds(currency, parameters)
    return min(max(fix.convert(payment * parameters.penalty_rate, currency), floor), cap).rounded()


def penalty_bounds(currency: str, parameters: Parameters) -> tuple[Money, Money]:
    floor, cap = (getattr(parameters, f"penalty_{bound}_{currency.lower()}") for bound in ("floor", "cap"))
    return Money(floor, currency), Money(cap, currency)


@dataclass(frozen=True, slots=True)
class ShortPayIn:
    """What a member owed in one currency, and left unpaid. `far_legs` and `shortage` are parts of `due`.

    What it did pay counts against trade amounts first and far legs last. A shortage amount is paid apart.
    """

    due: Decimal
    unpaid: Decimal
    far_legs: Decimal = ZERO
    shortage: Decimal = ZERO

    @property
    def missed_trade_amounts(self) -> bool:
        return self.unpaid - self.shortage > self.far_legs

    @property
    def penalised(self) -> Decimal:
        """The payment on which the one penalty is worked out: all that was due, or only the far legs."""
        if self.unpaid <= self.shortage:
            return ZERO
        pay_in = self.due - self.shortage
        return pay_in if self.missed_trade_amounts else min(self.far_legs, pay_in)
