"""What the banks have told the house, and what was made of it."""

from datetime import date

from django.conf import settings
from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.db.models import Q
from django.urls import reverse

from backoffice.db.fields import amount_field, currency_field
from backoffice.db.guards import append_only, final_unless, only_these_change
from backoffice.db.searching import Start
from clearing.payments.models.accounts import HouseAccount
from clearing.payments.models.payments import Payment
from rulebook.frankfurt import day_of
from rulebook.money import Money


class BankFile(models.Model):
    """A file as it arrived. Guarantee: the same content is taken once."""

    class Status(models.TextChoices):
        APPLIED = "applied"
        UNBALANCED = "unbalanced"
        UNREADABLE = "unreadable"

    name = models.CharField(max_length=255)
    digest = models.CharField(max_length=64, unique=True)
    content = models.BinaryField()
    status = models.CharField(max_length=10, choices=Status)
    warnings = ArrayField(models.TextField(), default=list)
    received_at = models.DateTimeField()
    sent_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["-id"]
        triggers = append_only()

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("payments:file", args=[self.pk])


class BankEntry(models.Model):
    """One booked movement, credits positive. However often banks repeat it, it is here once."""

    file = models.ForeignKey(BankFile, models.PROTECT, related_name="entries")
    account = models.TextField(help_text="As the bank states it.")
    house_account = models.ForeignKey(HouseAccount, models.PROTECT, null=True, related_name="+")
    currency = currency_field()
    amount = models.DecimalField(max_digits=25, decimal_places=5)
    value_date = models.DateField(null=True)
    booked_at = models.DateTimeField(help_text="The bank's time where it gives one, else when the file came.")
    references = ArrayField(models.TextField())
    bank_reference = models.TextField(blank=True)
    batch_reference = models.TextField(blank=True)
    reversal = models.BooleanField()
    in_statement = models.BooleanField()

    class Meta:
        ordering = ["id"]
        verbose_name_plural = "bank entries"
        indexes = [
            models.Index(fields=["value_date", "currency"]),
            Start("bank_reference").index("entries_by_bank_reference"),
            Start("batch_reference").index("entries_by_batch_reference"),
            Start("references__0").index("entries_by_first_reference"),
        ]
        triggers = append_only()

    def __str__(self) -> str:
        return f"{self.money} on {self.account}"

    @property
    def money(self) -> Money:
        return Money(self.amount, self.currency)

    @property
    def day(self) -> date:
        return self.value_date or day_of(self.booked_at)


class Match(models.Model):
    """How much of a payment a bank entry confirms. The amount is negative where the bank took it back."""

    entry = models.ForeignKey(BankEntry, models.PROTECT, related_name="matches")
    payment = models.ForeignKey(Payment, models.PROTECT, related_name="matches")
    amount = amount_field()

    member_paths = ("payment__member",)

    class Meta:
        ordering = ["id"]
        verbose_name_plural = "matches"
        triggers = append_only()

    def __str__(self) -> str:
        return f"{Money(self.amount, self.payment.currency)} of {self.payment}"


class Break(models.Model):
    """What a bank entry leaves unexplained. On a house account it sits in suspense until it is resolved."""

    class Kind(models.TextChoices):
        UNMATCHED = "unmatched"
        AMBIGUOUS = "ambiguous"
        DUPLICATED = "duplicated"
        OVERPAID = "overpaid"
        REVERSED = "reversed"
        UNKNOWN_ACCOUNT = "unknown-account", "Unknown account"
        ODD_AMOUNT = "odd-amount", "Not a payable amount"

    class Way(models.TextChoices):
        MATCH = "match", "Count it for a payment, or take a confirmation back"
        RETURN = "return", "Return it to its sender"
        OFFSET = "offset", "Offset it against another break"
        INCOME = "income", "Book it as the house's income or cost"
        LOSS = "loss", "Book it against an investment loss"
        STRIKE_OUT = "strike-out", "Strike it out, since no cash of the house moved"

    entry = models.ForeignKey(BankEntry, models.PROTECT, related_name="breaks")
    kind = models.CharField(max_length=15, choices=Kind)
    amount = amount_field(help_text="What is in suspense, credits positive.")
    payment = models.ForeignKey(Payment, models.PROTECT, null=True, related_name="breaks")
    resolved_at = models.DateTimeField(null=True)
    way = models.CharField(max_length=10, choices=Way, blank=True)
    resolution = models.TextField(blank=True)

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(fields=["entry"], condition=Q(resolved_at=None), name="one_open_break")
        ]
        triggers = [
            *only_these_change("resolved_at", "way", "resolution"),
            final_unless(resolved_at__isnull=True),
        ]

    def __str__(self) -> str:
        return f"{self.get_kind_display()}: {self.entry}"

    def get_absolute_url(self) -> str:
        return reverse("payments:break", args=[self.pk])

    @property
    def money(self) -> Money:
        return Money(self.amount, self.entry.currency)
