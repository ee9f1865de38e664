from django.db import models
from django.urls import reverse

from backoffice.db.guards import only_these_change
from backoffice.feed.topics import announce_status
from clearing.payments.models import HouseAccount, Payment


class Cycle(models.Model):
    """One day's settlement through CLS. What each member owes in it is in the ledger, due on `day`."""

    class Status(models.TextChoices):
        COLLECTING = "collecting"
        CLOSED = "closed", "Past its cut-off"
        PAYING_OUT = "paying-out", "Paying out"
        SETTLED = "settled"
        ROLLED_OVER = "rolled-over", "Rolled over"
        CANCELLED = "cancelled"

    day = models.DateField(unique=True)
    status = models.CharField(max_length=12, choices=Status, default=Status.COLLECTING)
    issued_at = models.DateTimeField()
    cut_off_at = models.DateTimeField()
    pay_out_at = models.DateTimeField()
    paid_out_at = models.DateTimeField(null=True)
    settled_at = models.DateTimeField(null=True, help_text="When the last pay-out was confirmed.")
    through_cls = models.BooleanField(default=True)
    finished = models.BooleanField(
        default=False, help_text="All its cash is where it belongs, and no debt is left."
    )
    payments = models.ManyToManyField(Payment, related_name="cycles")

    class Meta:
        ordering = ["-day"]
        triggers = [
            *only_these_change(
                "status", "cut_off_at", "pay_out_at", "paid_out_at", "settled_at", "through_cls", "finished"
            ),
            *announce_status("cycle", "api:settlement:cycle", from_the_start=False),
        ]

    def __str__(self) -> str:
        return f"CLS cycle of {self.day}"

    def get_absolute_url(self) -> str:
        return reverse("settlement:cycle", args=[self.pk])

    @property
    def account_use(self) -> HouseAccount.Use:
        return HouseAccount.Use.CLS if self.through_cls else HouseAccount.Use.BANK
