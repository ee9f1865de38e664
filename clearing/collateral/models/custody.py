from typing import TYPE_CHECKING

from django.db import models
from django.db.models import Q

from backoffice.db.fields import amount_field
from backoffice.db.guards import append_only, final_unless, only_these_change
from clearing.collateral.models.terms import Security
from members.models import MarginPool
from members.models.accounts import pool_paths
from rulebook.collateral import describe

if TYPE_CHECKING:
    from clearing.collateral.models.movements import Movement


class Delivery(models.Model):
    """An instruction to the custodian. Guarantee: it settles whole or fails, once."""

    class Direction(models.TextChoices):
        IN = "in", "To the house"
        OUT = "out", "From the house"

    class Status(models.TextChoices):
        INSTRUCTED = "instructed"
        SETTLED = "settled"
        FAILED = "failed"

    pool = models.ForeignKey(MarginPool, models.PROTECT, related_name="+")
    security = models.ForeignKey(Security, models.PROTECT, to_field="isin", related_name="+")
    direction = models.CharField(max_length=3, choices=Direction)
    nominal = amount_field()
    buyer_bic = models.CharField(
        "BIC of the buyer",
        max_length=11,
        blank=True,
        help_text="Where they go in a default, and not to the member.",
    )
    instructed_at = models.DateTimeField()
    status = models.CharField(max_length=10, choices=Status, default=Status.INSTRUCTED)
    answered_at = models.DateTimeField(null=True)
    custodian_reference = models.CharField("custodian's reference", max_length=35, blank=True)
    note = models.TextField(blank=True, help_text="Why it failed.")

    member_paths = pool_paths()

    class Meta:
        ordering = ["-id"]
        verbose_name_plural = "deliveries"
        indexes = [models.Index(fields=["pool"], condition=Q(status="instructed"), name="open_deliveries")]
        constraints = [
            models.CheckConstraint(name="deliveries_move_something", condition=Q(nominal__gt=0)),
            models.UniqueConstraint(
                fields=["custodian_reference"],
                condition=Q(status="settled"),
                name="one_delivery_per_confirmation",
            ),
        ]
        triggers = [
            *only_these_change("status", "answered_at", "custodian_reference", "note"),
            final_unless(status="instructed"),
        ]

    def __str__(self) -> str:
        return f"Delivery {self.pk}"

    @property
    def description(self) -> str:
        return describe(self.security_id, self.nominal)

    @property
    def movement(self) -> "Movement | None":
        return getattr(self, "movement_in", None) or getattr(self, "movement_out", None)

    @property
    def sign(self) -> int:
        return 1 if self.direction == self.Direction.IN else -1


class Booking(models.Model):
    """Securities that have entered a pool or, if negative, left it. A holding is the sum of these."""

    delivery = models.OneToOneField(Delivery, models.PROTECT, related_name="booking")
    pool = models.ForeignKey(MarginPool, models.PROTECT, related_name="+")
    security = models.ForeignKey(Security, models.PROTECT, to_field="isin", related_name="+")
    nominal = amount_field()
    at = models.DateTimeField()

    member_paths = pool_paths()

    class Meta:
        ordering = ["-id"]
        triggers = append_only()

    def __str__(self) -> str:
        return f"Booking {self.pk}"
