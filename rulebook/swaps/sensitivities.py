"""What a holding gains when one part of one curve rises by a basis point and all else stands still."""

from collections.abc import Callable
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from rulebook.curves import Vector
from rulebook.holdings import Holding
from rulebook.money import ZERO, payable
from rulebook.swaps.moves import BASIS_POINT, ByTerm, Moves
from rulebook.swaps.tenors import tenors
from rulebook.swaps.valuation import Valuer

TENORS = tenors("1M 3M 6M 1Y 2Y 3Y 5Y 7Y 10Y 15Y 20Y 30Y 50Y")
_YEARS = [tenor.months / 12 for tenor in TENORS]

# For a curve's name and some terms: what to multiply by, with a row for each move.
Bend = Callable[[str, Vector], Vector]


class CurveSensitivity(NamedTuple):
    """In the segment's currency. The tenors' moves add up to a parallel one."""

    curve: str
    by_tenor: dict[str, Decimal]

    @property
    def total(self) -> Decimal:
        return sum(self.by_tenor.values(), ZERO)


def curve_sensitivities(holding: Holding, valuer: Valuer) -> list[CurveSensitivity]:
    """A tenor's zero rate rises by the whole basis point, and the rise fades to nothing at its neighbours."""
    found = []
    for curve in _curves_used(holding, valuer):

        def bend(name: str, terms: Vector, curve: str = curve) -> Vector:
            shares = np.array([np.interp(terms, _YEARS, peak) for peak in np.eye(len(TENORS))])
            return np.asarray(np.exp(-BASIS_POINT * (name == curve) * shares * terms))

        gains = _gains(holding, valuer, len(TENORS), bend)
        found.append(CurveSensitivity(curve, dict(zip(map(str, TENORS), gains, strict=True))))
    return found


def exchange_rate_sensitivity(holding: Holding, valuer: Valuer) -> Decimal | None:
    """What a currency product gains when its base currency rises by 1 % against the dollar."""
    if (pair := holding.segment.pair) is None:
        return None
    return _gains(holding, valuer, 1, lambda name, _: np.array([[1.01 if name == pair.base else 1]]))[0]


def _curves_used(holding: Holding, valuer: Valuer) -> list[str]:
    used = set()

    def note(name: str, _: Vector) -> Vector:
        used.add(name)
        return np.ones((1, 1))

    _gains(holding, valuer, 1, note)
    return sorted(used)


def _gains(holding: Holding, valuer: Valuer, size: int, bend: Bend) -> list[Decimal]:
    def bent(today: ByTerm) -> ByTerm:
        return lambda name, terms: today(name, terms) * bend(name, terms)

    rungs, segment = holding.as_rungs.after(valuer.market.day), holding.segment
    moves = Moves(size, bent(valuer.today.discount_factors), bent(valuer.today.unit_values))
    gains = valuer.value(rungs, segment, moves) - valuer.value(rungs, segment)
    return [payable(gain, segment.currency) + 0 for gain in gains.tolist()]
