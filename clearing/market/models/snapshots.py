from decimal import Decimal

from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.urls import reverse

from backoffice.db.guards import append_only
from clearing.market.models.values import Delivery
from rulebook.curves import DiscountCurve
from rulebook.recipes import Fit


class Curve(models.Model):
    """A curve as it was built. `digest` stands for all that went into it. Guarantee: it never changes."""

    name = models.CharField(max_length=30)
    day = models.DateField()
    digest = models.CharField(max_length=64)
    terms = ArrayField(models.FloatField(), help_text="In years, on actual/365.")
    zero_rates = ArrayField(models.FloatField(), help_text="Continuously compounded, as fractions.")
    spot_term = models.FloatField()
    fits = models.JSONField(
        help_text="For each input: name, quote, the curve's own figure, and why it is unused."
    )
    illustrative = models.BooleanField()

    class Meta:
        ordering = ["id"]
        triggers = append_only()

    def __str__(self) -> str:
        return f"{self.name} curve of {self.day}"

    def get_absolute_url(self) -> str:
        return reverse("market:curve", args=[self.pk])

    @property
    def shape(self) -> DiscountCurve:
        return DiscountCurve(tuple(self.terms), tuple(self.zero_rates), self.spot_term)

    @property
    def inputs(self) -> list[Fit]:
        return [Fit(name, Decimal(quoted), *rest) for name, quoted, *rest in self.fits]

    @property
    def largest_miss(self) -> float | None:
        """How far the curve is from repricing its worst input, in that input's unit."""
        misses = (abs(fit.repriced - float(fit.quoted)) for fit in self.inputs if fit.repriced is not None)
        return max(misses, default=None)


class DiscountSwitch(models.Model):
    """From the close of `day`, this overnight curve discounts and aligns its currency's rate swaps."""

    curve = models.CharField(max_length=30)
    day = models.DateField()

    class Meta:
        ordering = ["id"]
        verbose_name_plural = "discount switches"
        triggers = append_only()

    def __str__(self) -> str:
        return f"{self.curve} from {self.day}"


class Snapshot(models.Model):
    """The quotes that a figure was worked out on, as {name: [value, date]}, with their curves and fixings.

    Guarantee: it never changes, and nor does anything that it names.
    """

    day = models.DateField(db_index=True)
    digest = models.CharField(max_length=64, unique=True)
    quotes = models.JSONField()
    curve_ids = ArrayField(models.BigIntegerField(), default=list)
    faults = models.JSONField(default=dict, help_text="Why a curve could not be built, by its name.")
    fixings_through = models.ForeignKey(Delivery, models.PROTECT, null=True, related_name="+", db_index=False)
    switched = models.JSONField(default=dict, help_text="By currency, a curve that discounts since a switch.")
    illustrative = models.BooleanField()
    taken_at = models.DateTimeField()

    class Meta:
        ordering = ["-id"]
        triggers = append_only()

    def __str__(self) -> str:
        return f"Snapshot {self.pk} of {self.day}"

    def get_absolute_url(self) -> str:
        return reverse("market:snapshot", args=[self.pk])

    @property
    def curves(self) -> models.QuerySet[Curve]:
        return Curve.objects.filter(pk__in=self.curve_ids)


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
