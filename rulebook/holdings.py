"""What one side of any product, or a whole pool, has still to pay and receive in one segment."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

import numpy as np

from rulebook.curve_table import CURVES, OIS_CURVES, Kind
from rulebook.curves import Vector
from rulebook.flows import Flow, net_flows
from rulebook.margin import Group, Risk
from rulebook.money import Money, payable
from rulebook.scenarios import FILTERED, FX_FACTORS, STRESSED, Scenarios
from rulebook.segments import Segment
from rulebook.stress import SHORT_END, Shock
from rulebook.swaps.ladders import Rung
from rulebook.swaps.moves import Moves
from rulebook.swaps.rungs import Rungs
from rulebook.swaps.valuation import Valuer

# A rate position's size is the ten-year zero-coupon bond that gains as much from one basis point.
_BOND_PER_BASIS_POINT = 1 / (10 * 1e-4)
_DOUBLED_RATES = [Shock({currency: 100}, {}) for currency in FX_FACTORS]


@dataclass(frozen=True)
class Holding:
    """Amounts that are final, and rungs for the others. Both are positive where the member receives."""

    segment: Segment
    flows: Sequence[Flow] = ()
    rungs: Rungs = field(default_factory=Rungs)

    def __bool__(self) -> bool:
        return bool(self.flows or self.rungs)

    def __neg__(self) -> "Holding":
        return Holding(self.segment, [flow._replace(amount=-flow.amount) for flow in self.flows], -self.rungs)

    @property
    def as_rungs(self) -> Rungs:
        final = Rungs.of((day, currency, Rung(float(amount))) for day, currency, amount in self.flows)
        return Rungs.joined([final, self.rungs])

    def value(self, valuer: Valuer) -> Money:
        """Of what falls due after today, in the segment's currency."""
        currency = self.segment.currency
        return Money(payable(float(valuer.value(self.as_rungs, self.segment)[0]), currency), currency)

    def gains(self, valuer: Valuer, moves: Moves) -> Vector:
        """In dollars. A rate swap is margined in its own currency, so its exchange rate stands still."""
        return _in_dollars(self.as_rungs, self.segment, valuer, moves) - _in_dollars(
            self.as_rungs, self.segment, valuer
        )

    def risk(self, valuer: Valuer, scenarios: Scenarios) -> Risk:
        return risks([self], valuer, scenarios)[0]


def risks(holdings: Sequence[Holding], valuer: Valuer, scenarios: Scenarios) -> list[Risk]:
    """Of holdings that are all in one segment."""
    market, segment = valuer.market, holdings[0].segment
    # FX has final amounts alone, whose scenarios are remembered from one trade to the next.
    final = [
        Risk.of(each.flows, market, scenarios) if segment.pair else no_risk(segment.group)
        for each in holdings
    ]
    if segment.pair and not any(each.rungs for each in holdings):
        return final
    parts = [(each.rungs if segment.pair else each.as_rungs).after(market.day) for each in holdings]
    if not any(parts):
        return final
    shocks = _DOUBLED_RATES if segment.pair else [_basis_point(segment)]
    moves = (valuer.today, Moves.historical(market, scenarios), Moves.shocked(market, shocks))
    with np.errstate(over="raise", divide="raise", invalid="raise"):
        dollars = float(market.rates.dollars_per(segment.currency))
        values, moved, shocked = (dollars * each for each in valuer.value_each(parts, segment, *moves))
        gains, positions = moved - values, shocked - values
        if not segment.pair:
            is_own = np.array([currency == segment.currency for currency in sorted(OIS_CURVES)])
            positions = is_own * -positions * _BOND_PER_BASIS_POINT
    return [own + Risk(gains[row], float(values[row, 0]), positions[row]) for row, own in enumerate(final)]


def no_risk(group: Group) -> Risk:
    positions = len(FX_FACTORS if group is Group.CURRENCY else OIS_CURVES)
    return Risk(np.zeros(FILTERED + STRESSED), 0.0, np.zeros(positions))


def netted(holdings: Iterable[Holding]) -> list[Holding]:
    """One for each segment in which anything is left."""
    by_segment: dict[Segment, list[Holding]] = {}
    for holding in holdings:
        by_segment.setdefault(holding.segment, []).append(holding)
    nets = (
        Holding(
            segment,
            net_flows(flow for each in own for flow in each.flows),
            Rungs.joined(each.rungs for each in own).netted(),
        )
        for segment, own in by_segment.items()
    )
    return [holding for holding in nets if holding]


def _in_dollars(rungs: Rungs, segment: Segment, valuer: Valuer, moves: Moves | None = None) -> Vector:
    return valuer.value(rungs, segment, moves) * float(valuer.market.rates.dollars_per(segment.currency))


def _basis_point(segment: Segment) -> Shock:
    inflation = [name for name, spec in CURVES.items() if spec.kind is Kind.INFLATION]
    return Shock({}, dict.fromkeys([segment.currency, *inflation], ((SHORT_END, 1.0),)))
