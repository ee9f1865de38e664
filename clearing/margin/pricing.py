"""What margin is worked out on."""

from dataclasses import dataclass
from datetime import date, datetime

from backoffice.rules.in_force import calendars, parameters_on
from clearing.market.history import scenario_set_for, scenarios_of
from clearing.market.models import ScenarioSet, Snapshot
from clearing.market.snapshots import market_of, snapshot_at
from rulebook.calendars import Calendars
from rulebook.frankfurt import day_of
from rulebook.market import Market
from rulebook.parameters import Parameters
from rulebook.scenarios import Scenarios


@dataclass(frozen=True)
class Pricing:
    """The market, the scenarios and the rules at one moment, with the records that they came from."""

    snapshot: Snapshot
    scenario_set: ScenarioSet
    market: Market
    scenarios: Scenarios
    parameters: Parameters
    calendars: Calendars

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
    def of(cls, snapshot: Snapshot, scenario_set: ScenarioSet) -> "Pricing":
        market, scenarios = market_of(snapshot), scenarios_of(scenario_set)
        return cls(snapshot, scenario_set, market, scenarios, parameters_on(snapshot.day), calendars())

    @property
    def day(self) -> date:
        return self.snapshot.day
