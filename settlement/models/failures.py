from datetime import date
from typing import Self

from django.db import models
from django.db.models import F, Q
from django.urls import reverse

from backoffice.db.fields import amount_field, currency_field
from backoffice.db.guards import append_only, only_these_change
from clearing.payments.models import Payment
from members.models import Member, NostroBank
from rulebook.money import Money
from rulebook.penalties import ShortPayIn
from settlement.models.cycles import Cycle


class StepIn(models.Model):
    """An approved plan. A cycle has another if a near leg is missed. `own_funds` is {currency: amount}."""

    cycle = models.ForeignKey(Cycle, models.PROTECT, related_name="step_ins")
    own_funds = models.JSONField()
    approved_at = models.DateTimeField()
    late = models.BooleanField(help_text="Approved after the time for the pay-out.")

    class Meta:
        ordering = ["id"]
        triggers = append_only()

    def __str__(self) -> str:
        return f"Step-in for {self.cycle.day}"


class RollOver(models.Model):
    """A cycle's postponement (3.3.3.3). Guarantee: a cycle has one at most."""

    class Ground(models.TextChoices):
        NOSTRO_FAILURE = "nostro-failure", "A shared nostro bank has failed"
        LINES_EXCEEDED = "lines-exceeded", "The swap lines are too small"
        OTHER = "other", "Other extraordinary circumstances"

    cycle = models.OneToOneField(Cycle, models.PROTECT, related_name="roll_over")
    to = models.DateField()
    ground = models.CharField(max_length=15, choices=Ground)
    circumstances = models.TextField(blank=True)
    approved_at = models.DateTimeField()
    late = models.BooleanField(help_text="Approved after the time for the pay-out.")

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.CheckConstraint(
                name="other_ground_is_written", condition=~Q(ground="other", circumstances="")
            )
        ]
        triggers = only_these_change("to")

    def __str__(self) -> str:
        return f"Roll-over of {self.cycle.day} to {self.to}"


class FailureQuerySet(models.QuerySet["Failure"]):
    def late(self) -> Self:
        """Those that make their member late. Once a plan stands on one, no later news undoes that."""
        return self.filter(Q(unpaid__gt=0) | Q(carried__gt=0) | Q(step_in__isnull=False))

    def open(self) -> Self:
        return self.late().filter(cleared_at=None)


class Failure(models.Model):
    """A member that is late in one currency of one cycle (3.3.2).

    `unpaid` is what the banks had not booked by the cut-off, and falls if they later show that they had.
    `carried` is an earlier failure's debt that was still unpaid. What is owed now is in the ledger.
    """

    class State(models.TextChoices):
        OWING = "owing"
        CLEARED = "cleared"
        WITHDRAWN = "withdrawn"

    cycle = models.ForeignKey(Cycle, models.PROTECT, related_name="failures")
    member = models.ForeignKey(Member, models.PROTECT, related_name="failures")
    currency = currency_field()
    bank = models.ForeignKey(NostroBank, models.PROTECT, null=True, related_name="+")
    due = amount_field()
    unpaid = amount_field()
    far_legs = amount_field(default=0, help_text="The part of what was due that is swap-line far legs.")
    shortage = amount_field(default=0, help_text="The part that is an unpaid shortage amount.")
    carried = amount_field(default=0)
    recorded_at = models.DateTimeField()
    step_in = models.ForeignKey(StepIn, models.PROTECT, null=True, related_name="failures")
    late_payment = models.OneToOneField(Payment, models.PROTECT, null=True, related_name="failure")
    cleared_at = models.DateTimeField(null=True, help_text="When the debt was paid, or rolled over.")

    objects = FailureQuerySet.as_manager()

    member_paths = ("member",)

    class Meta:
        ordering = ["-cycle__day", "member__code", "currency"]
        constraints = [
            models.UniqueConstraint(fields=["cycle", "member", "currency"], name="one_failure_per_pay_in"),
            models.CheckConstraint(
                name="unpaid_within_due", condition=Q(unpaid__gte=0, unpaid__lte=F("due"), carried__gte=0)
            ),
        ]
        triggers = only_these_change(
            "due", "unpaid", "far_legs", "shortage", "carried", "step_in", "late_payment", "cleared_at"
        )

    def __str__(self) -> str:
        return f"{self.member} did not pay {self.money} on {self.day}"

    def get_absolute_url(self) -> str:
        return reverse("settlement:failure", args=[self.pk])

    @property
    def day(self) -> date:
        return self.cycle.day

    @property
    def money(self) -> Money:
        return Money(self.unpaid + self.carried, self.currency)

    @property
    def pay_in(self) -> ShortPayIn:
        return ShortPayIn(self.due, self.unpaid, self.far_legs, self.shortage)

    @property
    def state(self) -> State:
        if self.cleared_at:
            return self.State.CLEARED
        return self.State.OWING if self.money or self.step_in_id else self.State.WITHDRAWN
