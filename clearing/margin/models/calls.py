from decimal import Decimal
from typing import Any

from django.db import models
from django.db.models import Q
from django.urls import reverse

from backoffice.db.fields import amount_field, currency_field
from backoffice.db.guards import append_only, only_these_change
from backoffice.feed.topics import announce_arrival
from clearing.market.models import ScenarioSet, Snapshot
from clearing.payments.models import Payment
from members.models import MarginPool
from members.models.accounts import pool_paths
from rulebook.cover import Cover
from rulebook.margin import COMPONENTS, Group, GroupMargin, Requirement
from rulebook.money import Money


class Demand(models.Model):
    """What the house asks of a pool on top of the model."""

    pool = models.ForeignKey(MarginPool, models.PROTECT, related_name="+")
    currency = currency_field()
    amount = amount_field()
    set_at = models.DateTimeField()

    member_paths = pool_paths()

    class Meta:
        abstract = True

    @property
    def money(self) -> Money:
        return Money(self.amount, self.currency)


class SupplementaryMargin(Demand):
    """A pool's latest row applies."""

    class Meta:
        ordering = ["-id"]
        constraints = [models.CheckConstraint(name="supplementary_margin_adds", condition=Q(amount__gte=0))]
        triggers = append_only()

    def __str__(self) -> str:
        return f"Supplementary margin of {self.pool}"


class CompensationDemand(Demand):
    """Settlement Compensation Margin for one day's payments. The latest row applies, through that day."""

    payment_day = models.DateField()

    class Meta:
        ordering = ["-id"]
        constraints = [models.CheckConstraint(name="compensation_demands_add", condition=Q(amount__gte=0))]
        triggers = append_only()

    def __str__(self) -> str:
        return f"Settlement Compensation Margin of {self.pool} for {self.payment_day}"


class Assessment(models.Model):
    """A pool's requirement and collateral, as a preliminary report or a call found them."""

    AD_HOC = "ad-hoc-call"

    pool = models.ForeignKey(MarginPool, models.PROTECT, related_name="assessments")
    day = models.DateField(db_index=True)
    step = models.CharField(max_length=40, help_text="The timetable's job, such as first-call.")
    at = models.DateTimeField()
    snapshot = models.ForeignKey(Snapshot, models.PROTECT, related_name="+", db_index=False)
    scenario_set = models.ForeignKey(ScenarioSet, models.PROTECT, related_name="+", db_index=False)
    currency = currency_field()
    value_at_risk = amount_field()
    size_add_on = amount_field()
    unpaid_loss = amount_field()
    settlement_compensation = amount_field()
    supplementary = amount_field()
    groups = models.JSONField(default=dict, help_text="Value at risk and size add-on by liquidation group.")
    collateral = amount_field()
    on_its_way = amount_field()
    workings = models.JSONField(default=dict, help_text="What these figures were worked out from.")

    member_paths = pool_paths()

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(
                fields=["pool", "day", "step"], condition=~Q(step="ad-hoc-call"), name="assessed_once"
            )
        ]
        triggers = append_only()

    def __str__(self) -> str:
        return f"{self.pool}, {self.step.replace('-', ' ')} of {self.day}"

    @property
    def cover(self) -> Cover:
        def money(field: str) -> Money:
            return Money(getattr(self, field), self.currency)

        groups = tuple(
            GroupMargin(Group(group), *(Money(Decimal(each), self.currency) for each in amounts))
            for group, amounts in sorted(self.groups.items())
        )
        parts = {name: money(name) for name in COMPONENTS}
        return Cover(Requirement(**parts, groups=groups), money("collateral"), money("on_its_way"))

    @staticmethod
    def columns(cover: Cover) -> dict[str, Any]:
        """The fields from which `cover` is put together again."""
        parts = cover.requirement
        return {
            "currency": cover.collateral.currency,
            "collateral": cover.collateral.amount,
            "on_its_way": cover.on_its_way.amount,
            "groups": {
                each.group: [str(each.value_at_risk.amount), str(each.size_add_on.amount)]
                for each in parts.groups
            },
            **{name: getattr(parts, name).amount for name in COMPONENTS},
        }


class MarginCall(models.Model):
    """A shortfall that was debited. While it has failed and is not made good, the member cannot novate."""

    assessment = models.OneToOneField(Assessment, models.PROTECT, related_name="call")
    preliminary = models.OneToOneField(Assessment, models.PROTECT, null=True, related_name="+")
    payment = models.OneToOneField(Payment, models.PROTECT, related_name="margin_call")
    amount = amount_field(help_text="In the clearing currency.")
    rate = models.DecimalField(
        max_digits=20,
        decimal_places=14,
        null=True,
        help_text="Dollars for one unit, if the debit was converted.",
    )
    failed_at = models.DateTimeField(null=True)
    made_good_at = models.DateTimeField(null=True)

    member_paths = pool_paths("assessment__pool")

    class Meta:
        ordering = ["-id"]
        triggers = [
            *only_these_change("failed_at", "made_good_at"),
            *announce_arrival("margin-call", "issued", "api:margin:call"),
        ]

    def __str__(self) -> str:
        return f"Margin call {self.payment}"

    def get_absolute_url(self) -> str:
        return reverse("margin:call", args=[self.pk])

    @property
    def money(self) -> Money:
        return Money(self.amount, self.assessment.currency)

    @property
    def took_all(self) -> bool:
        return self.money == self.assessment.cover.shortfall

    @property
    def conversion(self) -> str:
        if self.rate is None:
            return ""
        rate = f"{self.rate.normalize():f}"
        return f"{self.money} could no longer be paid that day, and was converted at {rate}."
