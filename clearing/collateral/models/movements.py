from decimal import Decimal

from django.conf import settings
from django.db import models
from django.db.models import F, Q
from django.urls import reverse

from backoffice.db.fields import amount_field
from backoffice.db.guards import only_these_change
from backoffice.feed.topics import announce_status
from clearing.collateral.models.custody import Delivery
from clearing.payments.models import Payment
from members.models import MarginPool
from members.models.accounts import pool_paths
from rulebook.collateral import describe
from rulebook.money import ZERO

Leg = Payment | Delivery

_UNDER_WAY = ("requested", "awaiting", "held", "releasing")
_COMES_IN = Q(kind__in=["deposit", "substitution"])


class Movement(models.Model):
    """A request to change what a pool holds. Cash moves by a payment, and securities by a delivery.

    Guarantees: whoever asked does not decide, and nothing leaves that was asked for and not approved.
    """

    class Kind(models.TextChoices):
        DEPOSIT = "deposit"
        WITHDRAWAL = "withdrawal"
        SUBSTITUTION = "substitution"
        TRANSFER = "transfer"
        RETURN = "return", "Return of excess"

    class Status(models.TextChoices):
        REQUESTED = "requested"
        AWAITING = "awaiting", "Awaiting delivery"
        HELD = "held", "Release held"
        RELEASING = "releasing"
        SETTLED = "settled"
        REJECTED = "rejected"
        CANCELLED = "cancelled"
        FAILED = "failed"

    UNDER_WAY = _UNDER_WAY

    pool = models.ForeignKey(MarginPool, models.PROTECT, related_name="+")
    kind = models.CharField(max_length=12, choices=Kind)
    asset_in = models.CharField(max_length=12, blank=True)
    quantity_in = amount_field(default=ZERO)
    asset_out = models.CharField(max_length=12, blank=True)
    quantity_out = amount_field(default=ZERO)
    target = models.ForeignKey(MarginPool, models.PROTECT, null=True, related_name="+")
    asked_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    asked_at = models.DateTimeField()
    expires_at = models.DateTimeField(null=True, help_text="When it lapses if nobody has decided.")

    status = models.CharField(max_length=10, choices=Status, default=Status.REQUESTED)
    note = models.TextField(blank=True, help_text="Why it is held, or why it ended.")
    approved_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    approved_at = models.DateTimeField(null=True)
    ended_at = models.DateTimeField(null=True)
    payment_in = models.OneToOneField(Payment, models.PROTECT, null=True, related_name="movement_in")
    payment_out = models.OneToOneField(Payment, models.PROTECT, null=True, related_name="movement_out")
    delivery_in = models.OneToOneField(Delivery, models.PROTECT, null=True, related_name="movement_in")
    delivery_out = models.OneToOneField(Delivery, models.PROTECT, null=True, related_name="movement_out")

    member_paths = pool_paths()

    class Meta:
        ordering = ["-id"]
        indexes = [
            models.Index(fields=["pool"], condition=Q(status__in=_UNDER_WAY), name="movements_under_way")
        ]
        constraints = [
            models.CheckConstraint(
                name="movements_fit_their_kind",
                condition=(_COMES_IN & Q(quantity_in__gt=0) | ~_COMES_IN & Q(quantity_in=0))
                & (Q(kind="deposit", quantity_out=0) | ~Q(kind="deposit") & Q(quantity_out__gt=0))
                & (Q(kind="transfer", target__isnull=False) | ~Q(kind="transfer") & Q(target=None)),
            ),
            models.CheckConstraint(name="movements_take_four_eyes", condition=~Q(approved_by=F("asked_by"))),
            models.CheckConstraint(
                name="releases_are_approved",
                condition=Q(payment_out=None, delivery_out=None)
                | Q(approved_by__isnull=False)
                | Q(kind="return"),
            ),
        ]
        triggers = [
            *only_these_change(
                *("status", "note", "approved_by", "approved_at", "ended_at"),
                *("payment_in", "payment_out", "delivery_in", "delivery_out"),
            ),
            *announce_status("collateral-movement", "api:movements:detail"),
        ]

    def __str__(self) -> str:
        return f"{self.get_kind_display()} {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("movements:detail", args=[self.pk])

    @property
    def leg_in(self) -> Leg | None:
        return self.payment_in or self.delivery_in

    @property
    def leg_out(self) -> Leg | None:
        return self.payment_out or self.delivery_out

    @property
    def coming(self) -> str:
        return describe(self.asset_in, self.quantity_in) if self.asset_in else ""

    @property
    def going(self) -> str:
        return describe(self.asset_out, self.quantity_out) if self.asset_out else ""

    @property
    def summary(self) -> str:
        going = self.going and f"{self.going} {f'to {self.target}' if self.target else 'out'}"
        return ", ".join(filter(None, [self.coming and f"{self.coming} in", going]))

    @property
    def still_to_move(self) -> dict[str, Decimal]:
        """What finishing it would change in the assets that count now. What is reserved has left those."""
        changes = {}
        if self.asset_in and self.status in (self.Status.REQUESTED, self.Status.AWAITING):
            changes[self.asset_in] = self.quantity_in - (self.payment_in.paid if self.payment_in else ZERO)
        if self.asset_out and not self.leg_out and (self.asset_in or self.pk is None):
            changes[self.asset_out] = -self.quantity_out
        return changes

    @property
    def payment_to_give_up(self) -> Payment | None:
        """Cash that has not come, or that the bank would not pay out."""
        if self.payment_out:
            return self.payment_out if self.payment_out.status == Payment.Status.REFUSED else None
        return self.payment_in if self.status == self.Status.AWAITING else None

    @property
    def can_be_cancelled(self) -> bool:
        """What a bank or the custodian may be carrying out cannot be called back."""
        return self.status in (self.Status.REQUESTED, self.Status.HELD) or bool(self.payment_to_give_up)
