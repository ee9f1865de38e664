"""What the parties to a swap agreed, apart from the dates and amounts that follow from it.

Terms hold what a record said, eligible or not, so an index, a day count or a centre may be one that the
house does not know. Readers give equal agreements equal terms. Rates are fractions: 0.025 is 2.5 %.
"""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from enum import StrEnum

from rulebook.currencies import Pair
from rulebook.money import Money
from rulebook.swaps.adjustments import UNADJUSTED, Adjustment
from rulebook.swaps.tenors import TERM, Tenor

END_OF_MONTH, IMM = "EOM", "IMM"


@dataclass(frozen=True, slots=True)
class Steps:
    """A notional, rate or spread, and the days from which it has another value, in order."""

    initial: Decimal
    changes: tuple[tuple[date, Decimal], ...] = ()

    @property
    def values(self) -> tuple[Decimal, ...]:
        return self.initial, *(value for _, value in self.changes)

    def on(self, day: date) -> Decimal:
        for start, value in reversed(self.changes):
            if start <= day:
                return value
        return self.initial

    def scaled(self, factor: Decimal) -> "Steps":
        return Steps(self.initial * factor, tuple((day, value * factor) for day, value in self.changes))


NO_SPREAD = Steps(Decimal(0))


@dataclass(frozen=True, slots=True)
class Schedule:
    """A leg's calculation periods. All dates are unadjusted.

    `roll` is a day of the month from "1" to "30", `END_OF_MONTH` or `IMM`; it is empty unless periods are
    counted in months. A front stub runs up to `first_regular`, and a back stub on from `last_regular`.
    """

    effective: date
    termination: date
    frequency: Tenor
    roll: str = ""
    adjustment: Adjustment = UNADJUSTED
    effective_adjustment: Adjustment = UNADJUSTED
    termination_adjustment: Adjustment = UNADJUSTED
    first_regular: date | None = None
    last_regular: date | None = None


@dataclass(frozen=True, slots=True)
class PaymentDates:
    """When a leg pays: `lag` business days after the end of a period, or of several that are paid as one.

    A stub is paid by itself, unless `first` or `last_regular` names another period's end. An FRA states
    its one `day` outright.
    """

    frequency: Tenor
    adjustment: Adjustment
    lag: int = 0
    in_advance: bool = False
    first: date | None = None
    last_regular: date | None = None
    day: date | None = None


@dataclass(frozen=True, slots=True)
class FixedRate:
    rate: Steps


@dataclass(frozen=True, slots=True)
class FixedAmount:
    """An amount that is stated for each payment, such as the lump sum of a zero-coupon swap."""

    amount: Steps


@dataclass(frozen=True, slots=True)
class StubRate:
    """An agreed rate, the fixing of one tenor, or the line between two."""

    rate: Decimal | None = None
    tenors: tuple[Tenor, ...] = ()


@dataclass(frozen=True, slots=True)
class Successor:
    """An overnight index that, with its spread, takes over from one that is not fixed from `since` on.

    No record states one: the house adds it (1.8.2 (3), 1.8.4).
    """

    index: str
    spread: Decimal
    since: date


@dataclass(frozen=True, slots=True)
class FloatingRate:
    """`reset` turns a period's start into its reset date, and `fixing` that into the day of the fixing.

    `initial_rate` is agreed for the first regular period. The spread comes on top of every rate.
    """

    index: str
    tenor: Tenor | None = None
    spread: Steps = NO_SPREAD
    fixing: Adjustment | None = None
    reset: Adjustment = UNADJUSTED
    first_fixing: Adjustment | None = None
    reset_in_arrears: bool = False
    initial_rate: Decimal | None = None
    front_stub: StubRate | None = None
    back_stub: StubRate | None = None
    successors: tuple[Successor, ...] = ()


@dataclass(frozen=True, slots=True)
class InflationRate:
    """The rise in a price index, read `lag` months before each end of the period."""

    index: str
    lag: int
    interpolated: bool = False
    initial_level: Decimal | None = None


class Compounding(StrEnum):
    NONE = "None"
    STRAIGHT = "Straight"
    FLAT = "Flat"
    SPREAD_EXCLUSIVE = "SpreadExclusive"


@dataclass(frozen=True, slots=True)
class Exchanges:
    """Which payments of principal a leg has."""

    initial: bool = False
    interim: bool = False
    final: bool = False

    def __bool__(self) -> bool:
        return self.initial or self.interim or self.final


@dataclass(frozen=True, slots=True)
class Leg:
    """What one party pays.

    With `fx_fixing`, the notional is reset for each period to the other leg's at the exchange rate of that
    day, and `notional` is at most the first period's (4.2.4 (1)). A leg of fixed amounts has no notional.
    """

    payer: str
    receiver: str
    currency: str
    notional: Steps | None
    schedule: Schedule
    payments: PaymentDates
    rate: FixedRate | FixedAmount | FloatingRate | InflationRate
    day_count: str = ""
    compounding: Compounding = Compounding.NONE
    exchanges: Exchanges = Exchanges()
    fx_fixing: Adjustment | None = None

    @property
    def is_zero_coupon(self) -> bool:
        return self.payments.frequency == TERM

    @property
    def label(self) -> str:
        if isinstance(self.rate, FixedRate | FixedAmount):
            return f"{self.currency} fixed"
        tenor = self.rate.tenor if isinstance(self.rate, FloatingRate) else None
        return f"{self.rate.index} {tenor}" if tenor else self.rate.index


@dataclass(frozen=True, slots=True)
class SwapFee:
    """A payment that was agreed with the trade. Without a day it settles at maturity."""

    amount: Money
    payer: str
    receiver: str
    day: date | None = None
    adjustment: Adjustment = UNADJUSTED


@dataclass(frozen=True, slots=True)
class FurtherTerm:
    """The name of a term that changes the payments and that the house does not clear."""

    name: str
    is_option: bool = False  # A cap or a floor, which has a criterion of its own.


@dataclass(frozen=True, slots=True)
class SwapTerms:
    legs: tuple[Leg, ...]
    fees: tuple[SwapFee, ...] = ()
    further_terms: tuple[FurtherTerm, ...] = ()

    @property
    def pair(self) -> Pair | None:
        return Pair.of(leg.currency for leg in self.legs)

    @property
    def description(self) -> str:
        return " against ".join(leg.label for leg in self.legs)


@dataclass(frozen=True, slots=True)
class FraTerms:
    """A forward rate agreement. The buyer pays the fixed rate, and `start` and `end` are adjusted."""

    buyer: str
    seller: str
    notional: Money
    start: date
    end: date
    payment_day: date
    payment_adjustment: Adjustment
    fixed_rate: Decimal
    day_count: str
    index: str
    tenors: tuple[Tenor, ...]
    fixing: Adjustment
    discounted: bool
    fees: tuple[SwapFee, ...] = ()
    further_terms: tuple[FurtherTerm, ...] = ()
    successors: tuple[Successor, ...] = ()

    @property
    def legs(self) -> tuple[Leg, Leg]:
        """The fixed and the floating side as legs of one period, so that it is judged as any swap is."""
        common = (
            self.notional.currency,
            Steps(self.notional.amount),
            Schedule(self.start, self.end, TERM),
            PaymentDates(TERM, self.payment_adjustment, day=self.payment_day),
        )
        tenor = next(iter(self.tenors), None)
        floating = FloatingRate(self.index, tenor, fixing=self.fixing, successors=self.successors)
        return (
            Leg(self.buyer, self.seller, *common, FixedRate(Steps(self.fixed_rate)), self.day_count),
            Leg(self.seller, self.buyer, *common, floating, self.day_count),
        )

    @property
    def description(self) -> str:
        return f"{self.legs[1].label} from {self.start} to {self.end}"


AnySwap = SwapTerms | FraTerms
