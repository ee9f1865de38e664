from django.conf import settings
from django.db import models
from django.db.models import Q
from django.urls import reverse

from backoffice.db.guards import append_only


class Delivery(models.Model):
    """One file or feed message that brought new values."""

    source = models.CharField(max_length=255)
    illustrative = models.BooleanField(help_text="Generated for show, not observed in any market.")
    values = models.PositiveIntegerField("new values")
    received_at = models.DateTimeField()
    sent_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["-id"]
        verbose_name_plural = "deliveries"
        triggers = append_only()

    def __str__(self) -> str:
        return self.source


class Observation(models.Model):
    """One value of a series: a live quote if it has a time, else the day's value, which makes history."""

    delivery = models.ForeignKey(Delivery, models.PROTECT, related_name="+", db_index=False)
    name = models.CharField(max_length=100)
    date = models.DateField()
    time = models.TimeField(null=True)
    value = models.DecimalField(max_digits=30, decimal_places=20)
    effective_at = models.DateTimeField(db_index=True, help_text="From when it prices anything.")

    class Meta:
        ordering = ["-date", "name", "-time"]
        constraints = [
            models.UniqueConstraint(
                fields=["name", "date", "time"], nulls_distinct=False, name="one_value_each"
            )
        ]
        indexes = [
            models.Index(fields=["date"], condition=Q(time=None), name="daily_values_by_date"),
            models.Index(fields=["id"], condition=Q(time=None), name="daily_values_by_arrival"),
        ]
        triggers = append_only()

    def __str__(self) -> str:
        return f"{self.name} on {self.date}"


class Snapshot(models.Model):
    """The quotes that a figure was worked out on, as {name: [value, date]}. Guarantee: it never changes."""

    day = models.DateField(db_index=True)
    digest = models.CharField(max_length=64, unique=True)
    quotes = models.JSONField()
    illustrative = models.BooleanField()
    taken_at = models.DateTimeField()

    class Meta:
        ordering = ["-id"]
        triggers = append_only()

    def __str__(self) -> str:
        return f"Snapshot {self.pk} of {self.day}"

    def get_absolute_url(self) -> str:
        return reverse("market:snapshot", args=[self.pk])


class Fix(models.Model):
    """The snapshot that a business day's rules refer to: the morning's fix, or the close."""

    class Kind(models.TextChoices):
        MORNING = "morning"
        CLOSE = "close"

    day = models.DateField()
    kind = models.CharField(max_length=10, choices=Kind)
    snapshot = models.ForeignKey(Snapshot, models.PROTECT, related_name="fixes")

    class Meta:
        ordering = ["-day", "kind"]
        verbose_name_plural = "fixes"
        constraints = [models.UniqueConstraint(fields=["day", "kind"], name="fixed_once")]
        triggers = append_only()

    def __str__(self) -> str:
        return f"{self.get_kind_display()} of {self.day}"


class ScenarioSet(models.Model):
    """The margin scenarios drawn from the daily values up to one day. `digest` stands for those values."""

    digest = models.CharField(max_length=64, unique=True)
    history_from = models.DateField()
    history_to = models.DateField()
    days = models.JSONField()
    moves = models.BinaryField()

    class Meta:
        ordering = ["-id"]
        triggers = append_only()

    def __str__(self) -> str:
        return f"Scenarios from {self.history_from} to {self.history_to}"
