"""Investment losses (3.4; Chapter I 3.4.6)."""

from django.db import models
from django.db.models import F, Q
from django.urls import reverse

from backoffice.db.fields import amount_field, currency_field
from backoffice.db.guards import only_these_change
from clearing.payments.models import Payment
from members.models import Member
from rulebook.investment_losses import COMMERCIAL_BANK_CURRENCIES
from rulebook.money import Money
from settlement.models.cycles import Cycle


class InvestmentLoss(models.Model):
    """Cash at a commercial bank is lost or out of reach. How much is lost may be determined only later."""

    day = models.DateField()
    currency = currency_field(among=COMMERCIAL_BANK_CURRENCIES)
    description = models.TextField()
    recorded_at = models.DateTimeField()
    amount = amount_field(null=True)
    own_contribution = amount_field(null=True)
    own_share = amount_field(null=True)
    recovered = amount_field(default=0)

    class Meta:
        ordering = ["-id"]
        verbose_name_plural = "investment losses"
        constraints = [
            models.UniqueConstraint(fields=["day", "currency"], name="one_loss_per_day_and_currency"),
            models.CheckConstraint(name="recovered_within_loss", condition=Q(recovered__lte=F("amount"))),
        ]
        triggers = only_these_change("amount", "own_contribution", "own_share", "recovered")

    def __str__(self) -> str:
        return f"{self.currency} investment loss of {self.day}"

    def get_absolute_url(self) -> str:
        return reverse("settlement:loss", args=[self.pk])


class Holding(models.Model):
    """A member's cash of one kind when the loss occurred, and the share of the loss that falls on it."""

    class Kind(models.TextChoices):
        MARGIN = "margin", "Cash margin"
        PREFUNDING = "prefunding"
        LATE_PAYMENT = "late-payment", "Late payment"
        CORRESPONDING = "corresponding", "Corresponding pay-in"

    loss = models.ForeignKey(InvestmentLoss, models.PROTECT, related_name="holdings")
    member = models.ForeignKey(Member, models.PROTECT, related_name="+")
    kind = models.CharField(max_length=15, choices=Kind)
    amount = amount_field()
    share = amount_field(null=True)

    member_paths = ("member",)

    class Meta:
        ordering = ["member__code", "kind"]
        constraints = [models.UniqueConstraint(fields=["loss", "member", "kind"], name="one_holding_each")]
        triggers = only_these_change("share")

    def __str__(self) -> str:
        return f"{self.member}: {self.get_kind_display().lower()} of {self.money} ({self.loss})"

    @property
    def money(self) -> Money:
        return Money(self.amount, self.loss.currency)


class Shortage(models.Model):
    """What a member makes up for its cycle (3.4.1), or forgoes of a deferred payment (3.4.2)."""

    holding = models.ForeignKey(Holding, models.PROTECT, related_name="shortages")
    amount = amount_field()
    cycle = models.ForeignKey(Cycle, models.PROTECT, null=True, related_name="shortages")
    payment = models.OneToOneField(Payment, models.PROTECT, null=True, related_name="+")

    member_paths = ("holding__member",)

    class Meta:
        ordering = ["id"]
        constraints = [models.CheckConstraint(name="shortages_are_positive", condition=Q(amount__gt=0))]
        triggers = only_these_change("payment")

    def __str__(self) -> str:
        return f"Shortage amount of {self.money} from {self.holding.member}"

    @property
    def money(self) -> Money:
        return Money(self.amount, self.holding.loss.currency)
