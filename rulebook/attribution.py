"""Which scenarios decide a value at risk, so that it can be traced to the trades behind it."""

from math import ceil

import numpy as np

from rulebook.parameters import Parameters
from rulebook.scenarios import FILTERED, Vector


def deciding_scenarios(profit_and_loss: Vector, parameters: Parameters) -> Vector:
    """A weight for each scenario, such that the weighted loss is the value at risk. All but two are zero.

    The same weights, put on one trade's losses, give its part of that value at risk. The parts add up.
    """

    def at_quantile(first: int, last: int) -> Vector:
        rank = ceil((last - first) * (1 - parameters.margin_confidence)) - 1
        row = first + int(np.argsort(profit_and_loss[first:last], kind="stable")[rank])
        weights = np.zeros(len(profit_and_loss))
        weights[row] = profit_and_loss[row] < 0
        return weights

    filtered, stressed = at_quantile(0, FILTERED), at_quantile(FILTERED, len(profit_and_loss))
    share = float(parameters.stress_weight)
    blend = (1 - share) * filtered + share * stressed
    return min(filtered, blend, key=lambda weights: float(weights @ profit_and_loss))
