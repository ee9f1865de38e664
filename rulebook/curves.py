"""Discount curves."""

from bisect import bisect
from dataclasses import dataclass
from math import exp


@dataclass(frozen=True, slots=True)
class DiscountCurve:
    """Continuously compounded zero rates at rising terms in years, on actual/365.

    Forward rates are constant between two points, and the zero rate is flat beyond the first and last.
    """

    terms: tuple[float, ...]
    zero_rates: tuple[float, ...]

    def zero_rate(self, years: float) -> float:
        after = bisect(self.terms, years)
        if after in (0, len(self.terms)):
            return self.zero_rates[max(after - 1, 0)]
        start, end = self.terms[after - 1 : after + 1]
        start_rate, end_rate = self.zero_rates[after - 1 : after + 1]
        weight = (years - start) / (end - start)
        return ((1 - weight) * start_rate * start + weight * end_rate * end) / years

    def discount(self, years: float) -> float:
        return exp(-self.zero_rate(years) * years)
