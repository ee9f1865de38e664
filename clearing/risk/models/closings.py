from django.db import models
from django.db.models.lookups import GreaterThan
from django.urls import reverse

from backoffice.db.fields import amount_field, currency_field
from backoffice.db.guards import append_only
from clearing.margin.models import Assessment
from clearing.market.models import Snapshot
from members.models import MarginPool
from members.models.accounts import pool_paths


class Closing(models.Model):
    """What a pool held at the close of a business day, with its margin on the closing prices."""

    assessment = models.OneToOneField(Assessment, models.PROTECT, related_name="+")
    rate_set = models.ForeignKey(
        "market.ScenarioSet", models.PROTECT, null=True, related_name="+", db_index=False
    )
    portfolio = models.JSONField()

    class Meta:
        ordering = ["-id"]
        triggers = append_only()

    def __str__(self) -> str:
        return str(self.assessment)


class Backtest(models.Model):
    """A close's Additional Margin against what its portfolio lost over the holding period.

    Both are in the member's clearing currency, at that close's rate. A gain is a negative loss.
    """

    closing = models.OneToOneField(Closing, models.PROTECT, related_name="backtest")
    pool = models.ForeignKey(MarginPool, models.PROTECT, related_name="+", db_index=False)
    day = models.DateField()
    end_snapshot = models.ForeignKey(Snapshot, models.PROTECT, related_name="+", db_index=False)
    currency = currency_field()
    margin = amount_field("Additional Margin")
    loss = amount_field()
    breached = models.GeneratedField(
        expression=GreaterThan(models.F("loss"), models.F("margin")),
        output_field=models.BooleanField(),
        db_persist=True,
    )

    member_paths = pool_paths()

    class Meta:
        ordering = ["-id"]
        constraints = [models.UniqueConstraint(fields=["pool", "day"], name="backtested_once")]
        triggers = append_only()

    def __str__(self) -> str:
        return f"Backtest of {self.pool} on {self.day}"

    def get_absolute_url(self) -> str:
        return reverse("risk:backtests", args=[self.pool.code])
