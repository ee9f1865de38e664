from decimal import Decimal

from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.db.models import Q
from django.urls import reverse

from backoffice.db.fields import amount_field
from backoffice.db.guards import append_only, final_unless, only_these_change
from clearing.market.models import Snapshot
from members.models import Member
from rulebook.margin import Group
from rulebook.money import ZERO
from rulebook.stress import Shock


class StressScenario(models.Model):
    """A `Shock` with a name. Guarantee: its moves never change; it is retired, and another takes its name."""

    name = models.CharField(max_length=80)
    first_day = models.DateField(null=True, help_text="A historical move runs from this day's values.")
    last_day = models.DateField(null=True)
    moves = models.JSONField()
    adopted_at = models.DateTimeField()
    retired_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["name", "-id"]
        constraints = [
            models.UniqueConstraint(
                fields=["name"], condition=Q(retired_at=None), name="one_scenario_per_name"
            )
        ]
        triggers = [*only_these_change("retired_at"), final_unless(retired_at__isnull=True)]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("risk:scenario", args=[self.pk])

    @property
    def kind(self) -> str:
        return "historical" if self.first_day else "hypothetical"

    @property
    def shock(self) -> Shock:
        return Shock(**self.moves)


class StressTest(models.Model):
    """Every pool's closing portfolio under every scenario. Its results are in the default fund's currency."""

    day = models.DateField(unique=True)
    snapshot = models.ForeignKey(Snapshot, models.PROTECT, related_name="+", db_index=False)

    class Meta:
        ordering = ["-day"]
        triggers = append_only()

    def __str__(self) -> str:
        return f"Stress test of {self.day}"

    def get_absolute_url(self) -> str:
        return reverse("risk:stress-test", args=[self.pk])


class ScenarioResult(models.Model):
    """What the two members that lose most beyond their margin in one scenario would cost together."""

    test = models.ForeignKey(StressTest, models.PROTECT, related_name="scenarios", db_index=False)
    scenario = models.ForeignKey(StressScenario, models.PROTECT, related_name="results")
    members = ArrayField(models.CharField(max_length=12), help_text="Their codes, the larger first.")
    uncovered = amount_field()

    class Meta:
        ordering = ["-uncovered", "id"]
        constraints = [models.UniqueConstraint(fields=["test", "scenario"], name="scenario_run_once")]
        triggers = append_only()

    def __str__(self) -> str:
        return f"{self.scenario} on {self.test.day}"


class MemberStress(models.Model):
    """A member in its own worst scenario. `margins` is its Additional Margin by liquidation group."""

    test = models.ForeignKey(StressTest, models.PROTECT, related_name="members", db_index=False)
    member = models.ForeignKey(Member, models.PROTECT, related_name="+")
    scenario = models.ForeignKey(StressScenario, models.PROTECT, related_name="+", db_index=False)
    margins = models.JSONField()
    loss = amount_field()
    uncovered = amount_field()

    member_paths = ("member",)

    class Meta:
        ordering = ["-uncovered", "-loss", "id"]
        constraints = [models.UniqueConstraint(fields=["test", "member"], name="member_stressed_once")]
        triggers = append_only()

    def __str__(self) -> str:
        return f"{self.member} on {self.test.day}"

    @property
    def margin_by_group(self) -> dict[Group, Decimal]:
        return {Group(group): Decimal(amount) for group, amount in self.margins.items()}

    @property
    def margin(self) -> Decimal:
        return sum(self.margin_by_group.values(), ZERO)
