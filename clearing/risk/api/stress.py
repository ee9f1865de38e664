from rest_framework import serializers

from backoffice.access.roles import Right
from backoffice.api.endpoints import ListEndpoint
from backoffice.api.fields import AmountField
from backoffice.api.filters import filters_on
from backoffice.pages.filters import DayFilter, MemberFilter
from clearing.risk.models import MemberStress, ScenarioResult, StressScenario, StressTest


class StressScenarioSerializer(serializers.ModelSerializer[StressScenario]):
    kind = serializers.ChoiceField(["historical", "hypothetical"])

    class Meta:
        model = StressScenario
        fields = "__all__"


class ScenarioResultSerializer(serializers.ModelSerializer[ScenarioResult]):
    name = serializers.CharField(source="scenario.name")

    class Meta:
        model = ScenarioResult
        fields = ["scenario", "name", "members", "uncovered"]


class StressTestSerializer(serializers.ModelSerializer[StressTest]):
    scenarios = ScenarioResultSerializer(many=True, help_text="The worst first.")

    class Meta:
        model = StressTest
        fields = "__all__"


class MemberStressSerializer(serializers.ModelSerializer[MemberStress]):
    day = serializers.DateField(source="test.day")
    member = serializers.CharField()
    scenario = serializers.CharField()
    margin = AmountField()

    class Meta:
        model = MemberStress
        fields = ["id", "day", "member", "scenario", "loss", "margin", "uncovered"]


class Scenarios(ListEndpoint):
    """Stress scenarios. Exchange rates move in percent, and curves in basis points at terms in months."""

    right = Right.READ_HOUSE
    queryset = StressScenario.objects.all()
    serializer_class = StressScenarioSerializer
    filterset_class = filters_on(StressScenario, "name")


class StressTests(ListEndpoint):
    """Each close's stress test: by scenario, the two largest members' loss beyond margin, in euros."""

    right = Right.READ_HOUSE
    queryset = StressTest.objects.prefetch_related("scenarios__scenario")
    serializer_class = StressTestSerializer
    filterset_class = filters_on(StressTest, "day")


class MemberResults(ListEndpoint):
    """Each member's loss in its worst scenario at each close, and what its margin leaves of it, in euros."""

    right = Right.READ
    queryset = MemberStress.objects.select_related("test", "member", "scenario")
    serializer_class = MemberStressSerializer
    filterset_class = filters_on(MemberStress, member=MemberFilter(), day=DayFilter("test__day"))
