from django.db import models
from django.db.models import Q
from django.urls import reverse

from backoffice.db.fields import amount_field, currency_field
from backoffice.db.guards import only_these_change
from clearing.ledger.causes import CAUSES, Cause
from clearing.payments.models import Payment
from members.models import Member
from rulebook.money import Money
from settlement.models.cycles import Cycle


class Charge(models.Model):
    """An amount that moves outside CLS, positive where the member receives.

    Guarantee: a key is charged once.
    """

    key = models.CharField(max_length=100)
    purpose = models.CharField(max_length=40)
    member = models.ForeignKey(Member, models.PROTECT, related_name="charges")
    day = models.DateField(help_text="Of the failure or loss that caused it.")
    currency = currency_field()
    amount = amount_field()
    explanation = models.TextField()
    basis = models.JSONField(default=dict, help_text="The figures or the record that it was worked out from.")
    payment = models.OneToOneField(Payment, models.PROTECT, null=True, related_name="charge")
    made_at = models.DateTimeField()
    withdrawn_at = models.DateTimeField(null=True)

    member_paths = ("member",)

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(fields=["key"], condition=Q(withdrawn_at=None), name="charged_once"),
            models.CheckConstraint(name="charges_move_something", condition=~Q(amount=0)),
        ]
        triggers = only_these_change("payment", "withdrawn_at")

    def __str__(self) -> str:
        return f"{self.cause.title} of {self.size}"

    def get_absolute_url(self) -> str:
        return reverse("settlement:charge", args=[self.pk])

    @property
    def cause(self) -> Cause:
        return CAUSES[self.purpose]

    @property
    def money(self) -> Money:
        return Money(self.amount, self.currency)

    @property
    def size(self) -> Money:
        return abs(self.money)

    @property
    def state(self) -> str:
        if self.withdrawn_at:
            return "withdrawn"
        return self.payment.status if self.payment else "set off"


class Claim(models.Model):
    """An on-time member's claim on one late member (3.3.3.4 (2)). The house passes on what it collects."""

    cycle = models.ForeignKey(Cycle, models.PROTECT, related_name="claims")
    claimant = models.ForeignKey(Member, models.PROTECT, related_name="+")
    description = models.TextField()
    charge = models.OneToOneField(Charge, models.PROTECT, related_name="+")
    passed_on = models.OneToOneField(Charge, models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["id"]
        triggers = only_these_change("passed_on")

    def __str__(self) -> str:
        return f"Claim of {self.claimant} on {self.charge.member}"
