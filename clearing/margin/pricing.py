"""What margin is worked out on."""

from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date, datetime
from functools import cached_property
from typing import NamedTuple

from backoffice.rules.in_force import calendars, parameters_on
from clearing.market.history import scenario_set_for, scenarios_of
from clearing.market.models import ScenarioSet, Snapshot
from clearing.market.snapshots import market_of, snapshot_at
from rulebook.calendars import Calendars
from rulebook.errors import MissingMarketData
from rulebook.flows import Flow
from rulebook.frankfurt import day_of
from rulebook.holdings import Holding
from rulebook.margin import Group, Risk
from rulebook.market import Market
from rulebook.parameters import Parameters
from rulebook.scenarios import Scenarios
from rulebook.segments import Segment
from rulebook.swaps.valuation import Valuer


class Priced(NamedTuple):
    """What a holding adds to a pool: its risk, and the payments that it is expected to make through CLS."""

    segment: Segment
    risk: Risk
    flows: list[Flow]

    def __neg__(self) -> "Priced":
        return Priced(self.segment, -self.risk, [flow._replace(amount=-flow.amount) for flow in self.flows])


@dataclass(frozen=True)
class Pricing:
    """The market, the scenarios and the rules at one moment, with the records that they came from.

    `scenario_set` is that of currency products. That of rate swaps is drawn from the same history, and
    only once it is needed.
    """

    snapshot: Snapshot
    scenario_set: ScenarioSet
    market: Market
    scenarios: Scenarios
    parameters: Parameters
    calendars: Calendars
    rate_set: list[ScenarioSet] = field(default_factory=list)

    @classmethod
    def at(cls, instant: datetime) -> "Pricing":
        """Whoever also locks pools does that first, as `snapshot_at` explains."""
        return cls.under(parameters_on(day_of(instant)), calendars(), instant)

    @classmethod
    def under(cls, parameters: Parameters, days: Calendars, instant: datetime) -> "Pricing":
        """For a caller that has read the rules already."""
        snapshot = snapshot_at(instant, parameters)
        stored = scenario_set_for(snapshot.day)
        return cls(snapshot, stored, market_of(snapshot), scenarios_of(stored), parameters, days)

    @classmethod
    def of(
        cls, snapshot: Snapshot, scenario_set: ScenarioSet, rate_set: ScenarioSet | None = None
    ) -> "Pricing":
        market, scenarios = market_of(snapshot), scenarios_of(scenario_set)
        rules = (parameters_on(snapshot.day), calendars())
        return cls(snapshot, scenario_set, market, scenarios, *rules, [rate_set] if rate_set else [])

    @property
    def day(self) -> date:
        return self.snapshot.day

    @cached_property
    def valuer(self) -> Valuer:
        return Valuer(self.market, self.calendars)

    def prepared(self) -> "Pricing":
        """With all scenarios stored, for a caller that goes on where it may not write."""
        with suppress(MissingMarketData):
            self.scenarios_for(Group.INTEREST_RATE)
        return self

    def scenarios_for(self, group: Group) -> Scenarios:
        if group is Group.CURRENCY:
            return self.scenarios
        if not self.rate_set:
            self.rate_set.append(scenario_set_for(self.day, group))
        return scenarios_of(self.rate_set[0])

    def risk(self, holding: Holding) -> Risk:
        return holding.risk(self.valuer, self.scenarios_for(holding.segment.group))

    def price(self, holding: Holding) -> Priced:
        flows = [*holding.flows, *self.valuer.expected_flows(holding.rungs)] if holding.segment.pair else []
        return Priced(holding.segment, self.risk(holding), flows)
