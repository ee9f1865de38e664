from uuid import uuid4

from django.conf import settings
from django.db import models
from django.db.models import Exists, OuterRef, Q
from django.urls import reverse

from backoffice.db.guards import append_only


class Delivery(models.Model):
    """One file, feed message or override that brought new values. They commit in the order of their ids."""

    source = models.CharField(max_length=255)
    illustrative = models.BooleanField(help_text="Generated for show, not observed in any market.")
    values = models.PositiveIntegerField("new values")
    received_at = models.DateTimeField()
    sent_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    approved_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    reason = models.TextField(blank=True, help_text="Why a value was overridden.")
    # Unlike the id, this is never used again by a database that was restored, so caches can go by it.
    token = models.UUIDField(default=uuid4)

    class Meta:
        ordering = ["-id"]
        verbose_name_plural = "deliveries"
        triggers = append_only()

    def __str__(self) -> str:
        return self.source


class Observations(models.QuerySet["Observation"]):
    def usable(self) -> "Observations":
        """All but those that are held. Of two for one date and time, the higher revision counts."""
        return self.filter(held=False)

    def latest_of_each_series(self) -> "Observations":
        return self.order_by("name", "-effective_at", "-id").distinct("name")

    def with_replacement(self) -> "Observations":
        same = Q(name=OuterRef("name"), date=OuterRef("date"), revision__gt=OuterRef("revision"))
        later = Observation.objects.filter(same)
        return self.annotate(
            is_replaced=Q(Exists(later.filter(time=OuterRef("time"))))
            | Q(Exists(later.filter(time=None)), time=None)
        )


class Observation(models.Model):
    """One value of a series: a live quote if it has a time, else the day's value, which makes history.

    Guarantee: it never changes. An override is a new row with the next revision.
    """

    delivery = models.ForeignKey(Delivery, models.PROTECT, related_name="+", db_index=False)
    name = models.CharField(max_length=100)
    date = models.DateField()
    time = models.TimeField(null=True)
    value = models.DecimalField(max_digits=30, decimal_places=20)
    effective_at = models.DateTimeField(db_index=True, help_text="From when it prices anything.")
    revision = models.PositiveSmallIntegerField(db_default=0)
    jumped_from = models.DecimalField(
        max_digits=30,
        decimal_places=20,
        null=True,
        help_text="The last good value, if this is too far from it.",
    )
    held = models.BooleanField(db_default=False, help_text="It jumped, and prices nothing.")

    objects = Observations.as_manager()

    class Meta:
        ordering = ["-date", "name", "-time", "-revision"]
        constraints = [
            models.UniqueConstraint(
                fields=["name", "date", "time", "revision"], nulls_distinct=False, name="one_value_each"
            ),
            models.CheckConstraint(
                condition=Q(held=False) | Q(jumped_from__isnull=False), name="held_for_a_jump"
            ),
        ]
        indexes = [
            models.Index(fields=["date"], condition=Q(time=None), name="daily_values_by_date"),
            models.Index(fields=["id"], condition=Q(jumped_from__isnull=False), name="jumps"),
        ]
        triggers = append_only()

    def __str__(self) -> str:
        return f"{self.name} on {self.date}" + ("" if self.time is None else f" at {self.time:%H:%M}")

    def get_absolute_url(self) -> str:
        return reverse("market:value", args=[self.pk])


class Review(models.Model):
    """The one row that says which day and data the alerts were last brought up to date for."""

    state = models.TextField()

    def __str__(self) -> str:
        return self.state
