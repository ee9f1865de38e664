import numpy as np
from django.db import models

from backoffice.db.guards import append_only
from rulebook.history import Track
from rulebook.margin import Group


class FactorHistory(models.Model):
    """The `Track` of one curve or exchange rate. It is kept up with the daily values."""

    name = models.CharField(max_length=30, unique=True)
    last_day = models.DateField()
    days = models.BinaryField()
    levels = models.BinaryField()

    class Meta:
        verbose_name_plural = "factor histories"

    def __str__(self) -> str:
        return f"History of {self.name}"

    @property
    def track(self) -> Track:
        days = np.frombuffer(self.days, np.int64)
        return Track(days, np.frombuffer(self.levels).reshape(len(days), -1))


class HistoryChange(models.Model):
    """The days for which a delivery changed some factor's history."""

    first_day = models.DateField()
    last_day = models.DateField()

    class Meta:
        triggers = append_only()

    def __str__(self) -> str:
        return f"History from {self.first_day} to {self.last_day}"


class ScenarioSet(models.Model):
    """One group's margin scenarios. `digest` stands for their history, and `checksum` for their content."""

    group = models.CharField(
        "liquidation group",
        max_length=15,
        choices=[(group.value, group.label) for group in Group],
        default=Group.CURRENCY.value,
    )
    digest = models.CharField(max_length=64, unique=True)
    checksum = models.CharField(max_length=64)
    history_from = models.DateField()
    history_to = models.DateField()
    days = models.JSONField()
    factors = models.JSONField()
    moves = models.BinaryField()

    class Meta:
        ordering = ["-id"]
        triggers = append_only()

    def __str__(self) -> str:
        return f"Scenarios from {self.history_from} to {self.history_to}"
