"""Curves, as valuation reads them."""

from bisect import bisect
from dataclasses import dataclass
from math import exp

import numpy as np
from numpy.typing import ArrayLike, NDArray

Vector = NDArray[np.float64]


@dataclass(frozen=True, slots=True)
class DiscountCurve:
    """Continuously compounded zero rates at rising terms in years, on actual/365.

    Forward rates are constant between two points, and the zero rate is flat beyond the first and last.
    `spot_term` is when the exchange rate against which the curve was built settles, if there was one.
    """

    terms: tuple[float, ...]
    zero_rates: tuple[float, ...]
    spot_term: float = 0.0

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

    def rates_at(self, terms: ArrayLike) -> Vector:
        """`zero_rate` for many terms at once."""
        inside = np.minimum(np.maximum(terms, self.terms[0]), self.terms[-1])
        return np.asarray(np.interp(inside, self.terms, np.multiply(self.terms, self.zero_rates)) / inside)

    def discount_factors(self, terms: ArrayLike) -> Vector:
        """`discount` for many terms at once."""
        return np.asarray(np.exp(-self.rates_at(terms) * np.asarray(terms)))
