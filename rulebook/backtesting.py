"""Whether margin is breached more often than its confidence level allows."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from math import erfc, log, sqrt

from rulebook.scenarios import HOLDING_DAYS

SIGNIFICANCE = 0.05


def kupiec(days: int, breaches: int, confidence: Decimal) -> float:
    """The p-value of Kupiec's proportion-of-failures test, for days that are independent of each other.

    At 95 %, 20 breaches in 252 days have a likelihood ratio of 3.91, and a p-value just under 0.05.
    """

    def log_likelihood(rate: float) -> float:
        outcomes = ((breaches, rate), (days - breaches, 1 - rate))
        return sum(count * log(chance) for count, chance in outcomes if count)

    if not days:
        return 1.0
    ratio = 2 * (log_likelihood(breaches / days) - log_likelihood(float(1 - confidence)))
    return erfc(sqrt(max(ratio, 0.0) / 2))


@dataclass(frozen=True, slots=True)
class Coverage:
    """Whether margin was breached, for each of a run of days.

    The holding periods of neighbouring days overlap, so one move can breach five margins. Kupiec's test is
    therefore put to every fifth day. That gives five series, and the one with most breaches decides.
    """

    breached: Sequence[bool]
    confidence: Decimal

    @property
    def days(self) -> int:
        return len(self.breached)

    @property
    def breaches(self) -> int:
        return sum(self.breached)

    @property
    def percent(self) -> Decimal | None:
        return round(Decimal(100 * (self.days - self.breaches)) / self.days, 2) if self.days else None

    @property
    def worst_series(self) -> "Coverage":
        series = (
            Coverage(self.breached[first::HOLDING_DAYS], self.confidence) for first in range(HOLDING_DAYS)
        )
        return max(series, key=lambda each: each.breaches / max(each.days, 1))

    @property
    def p_value(self) -> float:
        worst = self.worst_series
        return kupiec(worst.days, worst.breaches, self.confidence)

    @property
    def fails(self) -> bool:
        """Too few breaches are no failure. The worst of five series gets a fifth of the significance."""
        worst = self.worst_series
        too_many = worst.breaches > worst.days * (1 - self.confidence)
        return too_many and self.p_value < SIGNIFICANCE / HOLDING_DAYS
