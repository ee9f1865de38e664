"""What a step-in plan is made of."""

from django.db import models
from django.db.models import Q
from django.urls import reverse

from backoffice.db.fields import amount_field, currency_field
from backoffice.db.guards import only_these_change
from clearing.market.models import Snapshot
from clearing.payments.models import Payment
from members.models import Member
from rulebook.currencies import Pair
from rulebook.money import Money
from settlement.models.failures import StepIn


class Drawing(models.Model):
    """The trade record of one swap under a member's line (3.3.3.1; Appendix 13, clause 6)."""

    class Status(models.TextChoices):
        AWAITED = "awaited", "Near leg awaited"
        DRAWN = "drawn"
        SETTLED = "settled"
        MISSED = "missed", "Near leg missed"
        VOID = "void"

    step_in = models.ForeignKey(StepIn, models.PROTECT, related_name="drawings")
    member = models.ForeignKey(Member, models.PROTECT, related_name="drawings")
    currency = currency_field()
    amount = amount_field()
    given_currency = currency_field()
    given_amount = amount_field()
    spread_currency = currency_field()
    spread_amount = amount_field()
    corresponds_to = models.OneToOneField("self", models.PROTECT, null=True, related_name="corresponding")
    fix = models.ForeignKey(Snapshot, models.PROTECT, related_name="+")
    near_leg = models.OneToOneField(Payment, models.PROTECT, related_name="drawing")
    far_day = models.DateField()
    status = models.CharField(max_length=10, choices=Status, default=Status.AWAITED)

    member_paths = ("member",)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.CheckConstraint(
                name="drawings_are_positive",
                condition=Q(amount__gt=0, given_amount__gte=0, spread_amount__gte=0),
            )
        ]
        triggers = only_these_change("far_day", "status")

    def __str__(self) -> str:
        return f"Swap of {self.drawn} with {self.member}"

    def get_absolute_url(self) -> str:
        return reverse("settlement:drawing", args=[self.pk])

    @property
    def drawn(self) -> Money:
        return Money(self.amount, self.currency)

    @property
    def given(self) -> Money:
        return Money(self.given_amount, self.given_currency)

    @property
    def spread(self) -> Money:
        return Money(self.spread_amount, self.spread_currency)

    @property
    def calendar_pair(self) -> Pair:
        """A corresponding swap settles together with its sterling swap, so that their dollars cancel."""
        return Pair.GBPUSD if self.corresponds_to_id or self.currency == "GBP" else Pair.EURUSD


# A drawing that holds part of its line, or has done so until its far leg settled.
OUTSTANDING = (Drawing.Status.AWAITED, Drawing.Status.DRAWN)
EFFECTIVE = (*OUTSTANDING, Drawing.Status.SETTLED)


class AlternativePayment(models.Model):
    """Part of what a member was to receive, paid in another currency (3.3.3.2)."""

    step_in = models.ForeignKey(StepIn, models.PROTECT, related_name="alternatives")
    member = models.ForeignKey(Member, models.PROTECT, related_name="+")
    currency = currency_field()
    amount = amount_field()
    paid_currency = currency_field()
    paid_amount = amount_field()
    void = models.BooleanField(default=False)
    later_fix = models.ForeignKey(Snapshot, models.PROTECT, null=True, related_name="+")
    difference = amount_field(null=True, help_text="Known at the next full hour after the pay-out.")

    member_paths = ("member",)

    class Meta:
        ordering = ["id"]
        triggers = only_these_change("void", "later_fix", "difference")

    def __str__(self) -> str:
        return f"{self.paid} to {self.member} instead of {self.owed}"

    @property
    def owed(self) -> Money:
        return Money(self.amount, self.currency)

    @property
    def paid(self) -> Money:
        return Money(self.paid_amount, self.paid_currency)
