from django.db import models

from backoffice.db.guards import append_only, only_these_change
from clearing.payments.models import Payment
from settlement.models.cycles import Cycle


class Outage(models.Model):
    """CLS was unavailable for a cycle, which settled through the house's own bank instead (3.2.2.3)."""

    cycle = models.OneToOneField(Cycle, models.PROTECT, related_name="outage")
    declared_at = models.DateTimeField()

    class Meta:
        ordering = ["-id"]
        triggers = append_only()

    def __str__(self) -> str:
        return f"CLS outage of {self.cycle.day}"


class Recovery(models.Model):
    """Trapped cash that CLS releases. It is shared out once it has reached the house's bank."""

    outage = models.ForeignKey(Outage, models.PROTECT, related_name="recoveries")
    arrival = models.OneToOneField(Payment, models.PROTECT, related_name="+")
    shared_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["id"]
        verbose_name_plural = "recoveries"
        triggers = only_these_change("shared_at")

    def __str__(self) -> str:
        return f"Recovery of {self.arrival.money} from CLS"
