"""Stress tests and their scenarios."""

from typing import Any

from django.db.models import F, OuterRef, Subquery

from backoffice.access.roles import Right
from backoffice.pages.lists import ListPage
from backoffice.pages.views import Button, DetailPage
from clearing.margin.pricing import Pricing
from clearing.risk.models import ScenarioResult, StressScenario, StressTest
from clearing.risk.stressing import stress_now
from clearing.risk.tables import MemberStressTable, ScenarioResultTable, ScenarioTable, StressTestTable
from rulebook.errors import MissingMarketData

_WORST = ScenarioResult.objects.filter(test=OuterRef("pk"))[:1]
STRESS_TESTS = StressTest.objects.annotate(
    worst_scenario=Subquery(_WORST.values("scenario__name")),
    worst_members=Subquery(_WORST.values("members")),
    uncovered=Subquery(_WORST.values("uncovered")),
)


class StressTests(ListPage):
    right = Right.READ_HOUSE
    title = "Stress tests"
    lead = "At each close: what the default of the two largest members would cost beyond their margin."
    queryset = STRESS_TESTS
    table_class = StressTestTable
    empty_text = "No stress test has run. One runs at each close, once there are scenarios."
    buttons = (Button("Scenarios", "risk:scenarios", "list"),)


class StressTestPage(DetailPage):
    right = Right.READ_HOUSE
    queryset = STRESS_TESTS
    template_name = "risk/stress_test.html"

    def context(self) -> dict[str, Any]:
        return {
            "scenarios": ScenarioResultTable(self.record.scenarios.select_related("scenario")),
            "members": MemberStressTable(self.record.members.select_related("member", "scenario")),
        }


class Scenarios(ListPage):
    right = Right.READ_HOUSE
    title = "Stress scenarios"
    lead = (
        "Sudden moves, from history or made up. A curve's move is shown from its short end to its long end."
    )
    queryset = StressScenario.objects.order_by(F("retired_at").desc(nulls_first=True), "first_day", "name")
    table_class = ScenarioTable
    empty_text = "There is no scenario yet. Start with the standard ones."
    asks = ("adopt-standard-scenarios", "set-historical-scenario", "set-hypothetical-scenario")


class ScenarioPage(DetailPage):
    right = Right.READ_HOUSE
    queryset = StressScenario.objects.all()
    template_name = "risk/scenario.html"

    def context(self) -> dict[str, Any]:
        try:
            pricing = Pricing.at(self.now)
            members = [each.under(0) for each in stress_now([self.record.shock], pricing)]
        except MissingMarketData as missing:
            return {"missing": missing}
        members.sort(key=lambda each: (-each.uncovered, -each.loss))
        return {"members": MemberStressTable(members, exclude=("scenario",)), "snapshot": pricing.snapshot}
