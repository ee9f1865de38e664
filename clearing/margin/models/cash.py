from django.db import models
from django.db.models import F, Q
from django.urls import reverse

from backoffice.db.fields import amount_field, currency_field
from backoffice.db.guards import only_these_change
from clearing.payments.models import Payment
from members.models import MarginPool
from members.models.accounts import pool_paths
from rulebook.money import Money


class DailyCash(models.Model):
    """What one close instructs under a pool's rate swaps in one currency, paid as one amount outside CLS.

    All amounts are positive where the member receives.
    """

    pool = models.ForeignKey(MarginPool, models.PROTECT, related_name="+")
    day = models.DateField("instructed on", db_index=True)
    settles_on = models.DateField()
    currency = currency_field()
    trade_flows = amount_field(help_text="Coupons, fees, corrections and the prices of events.")
    variation_margin = amount_field()
    settled_to_market = amount_field()
    price_alignment = amount_field()
    amount = amount_field()
    payment = models.OneToOneField(Payment, models.PROTECT, null=True, related_name="daily_cash")
    deadline = models.DateTimeField(help_text="A debit that is not confirmed by then has failed.")
    failed_at = models.DateTimeField(null=True)

    member_paths = pool_paths()

    class Meta:
        ordering = ["-id"]
        verbose_name_plural = "daily cash"
        indexes = [
            models.Index(fields=["id"], condition=Q(payment=None) & ~Q(amount=0), name="unissued_cash")
        ]
        constraints = [
            models.CheckConstraint(
                name="daily_cash_adds_up",
                condition=Q(
                    amount=F("trade_flows")
                    + F("variation_margin")
                    + F("settled_to_market")
                    + F("price_alignment")
                ),
            )
        ]
        triggers = only_these_change("payment", "settles_on", "deadline", "failed_at")

    def __str__(self) -> str:
        return f"{self.currency} cash of {self.pool} for {self.settles_on}"

    def get_absolute_url(self) -> str:
        return reverse("margin:cash", args=[self.pk])

    @property
    def money(self) -> Money:
        return Money(self.amount, self.currency)

    @property
    def status(self) -> str:
        if self.payment is None:
            return "blocked" if self.amount else "nothing due"
        is_unpaid = self.failed_at and self.payment.status != Payment.Status.PAID
        return "failed" if is_unpaid else self.payment.status
