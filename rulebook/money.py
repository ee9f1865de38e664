"""Amounts of money, and the one way in which they are rounded."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction
from functools import total_ordering

CENT = Decimal("0.01")
ZERO = Decimal("0.00")

# No single amount may reach this, which leaves the database's columns room for any sum of them.
AMOUNT_LIMIT = Decimal(10) ** 15


def to_cents(amount: Decimal | Fraction | float) -> Decimal:
    """Round half away from zero, so that the two sides of a trade cancel.

    0.005 gives 0.01 and -0.005 gives -0.01. A negative zero never comes out.
    """
    if not isinstance(amount, (Decimal, float, int)):
        return to_places(amount, 2)
    return Decimal(amount).quantize(CENT, rounding=ROUND_HALF_UP) or ZERO


def to_places(value: Fraction, places: int) -> Decimal:
    """Half away from zero, and exact at any size."""
    return quotient(*value.as_integer_ratio(), places)


def quotient(numerator: int, denominator: int, places: int) -> Decimal:
    """`to_places` without the cost of a fraction. The denominator is positive."""
    units = (2 * abs(numerator) * 10**places + denominator) // (2 * denominator)
    return Decimal(f"{units if numerator >= 0 else -units}e-{places}")


def payable(amount: Decimal | Fraction | float, currency: str) -> Decimal:
    """Round to what can be paid (2024 text, 1.10.2): whole forints, yen cut down, and otherwise cents.

    The size is rounded, whoever pays it, so JPY -10.9 gives -10.00 and HUF -10.5 gives -11.00.
    """
    match currency:
        case "JPY":
            return Decimal(f"{int(amount)}.00")
        case "HUF":
            return Decimal(f"{to_places(Fraction(amount), 0)}.00")
    return to_cents(amount)


def smallest_unit(currency: str) -> Decimal:
    return CENT if payable(CENT, currency) else Decimal(1)


@total_ordering
@dataclass(frozen=True, slots=True)
class Money:
    """An amount in one currency. It refuses to be added to, or compared with, another currency."""

    amount: Decimal
    currency: str

    @classmethod
    def zero(cls, currency: str) -> Money:
        return cls(ZERO, currency)

    def rounded(self) -> Money:
        return Money(payable(self.amount, self.currency), self.currency)

    def __add__(self, other: Money) -> Money:
        return Money(self.amount + self._amount_of(other), self.currency)

    def __sub__(self, other: Money) -> Money:
        return Money(self.amount - self._amount_of(other), self.currency)

    def __mul__(self, factor: Decimal | int) -> Money:
        return Money(self.amount * factor, self.currency)

    def __neg__(self) -> Money:
        return Money(-self.amount, self.currency)

    def __abs__(self) -> Money:
        return Money(abs(self.amount), self.currency)

    def __lt__(self, other: Money) -> bool:
        return self.amount < self._amount_of(other)

    def __bool__(self) -> bool:
        return bool(self.amount)

    def __str__(self) -> str:
        return f"{self.currency} {to_cents(self.amount):,f}"

    def _amount_of(self, other: Money) -> Decimal:
        if other.currency != self.currency:
            raise ValueError(f"{self.currency} and {other.currency} cannot be combined without a rate.")
        return other.amount
