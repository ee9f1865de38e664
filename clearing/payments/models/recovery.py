"""How the books keep in step with the banks across a crash or a restore."""

from django.db import models

from backoffice.db.fields import amount_field, currency_field
from backoffice.db.guards import final_unless, only_these_change
from rulebook.money import Money


class Bookmark(models.Model):
    """How far the books have read one of the journals of `clearing.payments.journal`."""

    journal = models.CharField(max_length=20, unique=True)
    number = models.PositiveBigIntegerField(default=0)
    begun_after = models.PositiveBigIntegerField(default=0, help_text="Entries up to this one were given up.")

    class Meta:
        ordering = ["journal"]

    def __str__(self) -> str:
        return f"Journal of {self.journal}"


class LostOrder(models.Model):
    """An order that has left for its bank, and that the books have forgotten in a restore.

    Guarantee: while it is open, no order of its kind leaves for the same party in the same currency.
    """

    name = models.CharField(max_length=60, unique=True)
    reference = models.CharField(max_length=16)
    purpose = models.CharField(max_length=40)
    method = models.CharField(max_length=12)
    currency = currency_field()
    amount = amount_field()
    other_bic = models.CharField("BIC of the other party", max_length=11)
    other_account = models.CharField(max_length=34)
    sent_at = models.DateTimeField()
    closed_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["id"]
        triggers = [*only_these_change("closed_at"), final_unless(closed_at__isnull=True)]

    def __str__(self) -> str:
        return f"{self.name} ({self.purpose}, {self.money}, {self.other_bic})"

    @property
    def money(self) -> Money:
        return Money(self.amount, self.currency)

    @property
    def alert_key(self) -> str:
        return f"lost-order:{self.name}"
