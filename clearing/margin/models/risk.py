from django.contrib.postgres.fields import ArrayField
from django.db import models

from backoffice.db.fields import amount_field
from clearing.market.models import ScenarioSet, Snapshot
from clearing.trades.models import GROUPS
from members.models import MarginPool


class PoolRisk(models.Model):
    """A pool's `Risk` in one group and market, kept up trade by trade under the pool's lock.

    It can always be rebuilt from the pool's ladder, and is whenever the market has moved on.
    """

    pool = models.ForeignKey(MarginPool, models.PROTECT, related_name="+", db_index=False)
    group = models.CharField("liquidation group", max_length=15, choices=GROUPS)
    snapshot = models.ForeignKey(Snapshot, models.PROTECT, related_name="+", db_index=False)
    scenario_set = models.ForeignKey(ScenarioSet, models.PROTECT, related_name="+", db_index=False)
    rate_set = models.ForeignKey(ScenarioSet, models.PROTECT, null=True, related_name="+", db_index=False)
    profit_and_loss = models.BinaryField()
    value = models.FloatField()
    positions = ArrayField(models.FloatField())
    variation_paid = amount_field(help_text="All variation margin that had fallen due by then, in dollars.")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["pool", "group"], name="one_risk_per_pool_and_group")]

    def __str__(self) -> str:
        return f"Risk of {self.pool}"
