from django.db import models
from django.urls import reverse

from backoffice.db.fields import amount_field
from backoffice.db.guards import append_only
from backoffice.feed.topics import announce_arrival
from clearing.market.models import Snapshot
from clearing.payments.models import Payment
from rulebook.maximum_amounts import Projection
from rulebook.money import Money


class Prefunding(models.Model):
    """One portion of prefunding, with the projection that gave rise to it (3.2.1 (1) (d))."""

    payment = models.OneToOneField(Payment, models.PROTECT, related_name="prefunding")
    settles_on = models.DateField()
    snapshot = models.ForeignKey(Snapshot, models.PROTECT, related_name="+")
    trade_flows = amount_field()
    forecast_variation = amount_field()
    prefunded = amount_field(help_text="Received before this portion.")
    maximum = amount_field()

    member_paths = ("payment__member",)

    class Meta:
        ordering = ["-id"]
        verbose_name_plural = "prefunding"
        triggers = [*append_only(), *announce_arrival("prefunding", "called", "api:settlement:prefunding")]

    def __str__(self) -> str:
        return f"Prefunding {self.payment}"

    def get_absolute_url(self) -> str:
        return reverse("settlement:prefunding", args=[self.pk])

    @property
    def projection(self) -> Projection:
        amounts = (self.trade_flows, self.forecast_variation, self.prefunded, self.maximum)
        return Projection(self.settles_on, *(Money(amount, self.payment.currency) for amount in amounts))
