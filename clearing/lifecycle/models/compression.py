from datetime import datetime

from django.db import models
from django.db.models import Q
from django.urls import reverse

from backoffice.access.models import User
from backoffice.db.fields import amount_field, currency_field
from backoffice.db.guards import append_only, final_unless, only_these_change
from clearing.lifecycle.models.events import Event
from clearing.trades.models import Transaction
from members.models import TransactionAccount
from members.models.accounts import pool_paths


class CompressionRun(models.Model):
    """Its event locks what is nominated, gathers the consents and holds the outcome. It takes one proposal.

    Every member may know of a run, but only its parties see the event.
    """

    class Stage(models.TextChoices):
        NOMINATING = "nominating", "Open for nominations"
        LOCKED = "locked", "Awaiting the proposal"
        ACCEPTING = "accepting", "Awaiting consent"
        PENDING = "pending", "Pending for margin"
        EFFECTIVE = "effective"
        ENDED = "ended", "Ended without effect"

    event = models.OneToOneField(Event, models.PROTECT, primary_key=True, related_name="compression")
    provider = models.CharField(max_length=80)
    nominate_by = models.DateTimeField()
    proposal_at = models.DateTimeField(null=True, help_text="When the provider's proposal was loaded.")

    class Meta:
        ordering = ["-pk"]
        triggers = [*only_these_change("proposal_at"), final_unless(proposal_at__isnull=True)]

    def __str__(self) -> str:
        return f"Compression run {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("lifecycle:compression", args=[self.pk])

    @classmethod
    def shown_to(cls, user: User) -> Q:
        return Q()

    def stage(self, now: datetime) -> Stage:
        if not self.event.is_open:
            return self.Stage.EFFECTIVE if self.event.status == Event.Status.EFFECTIVE else self.Stage.ENDED
        if self.proposal_at:
            return self.Stage.PENDING if self.event.status == Event.Status.PENDING else self.Stage.ACCEPTING
        return self.Stage.NOMINATING if now < self.nominate_by else self.Stage.LOCKED


class ProposalLine(models.Model):
    """It ends a transaction, starts a position, or as an amendment does both. Amounts are the member's."""

    run = models.ForeignKey(CompressionRun, models.PROTECT, related_name="lines")
    account = models.ForeignKey(TransactionAccount, models.PROTECT, related_name="+")
    ends = models.ForeignKey(Transaction, models.PROTECT, null=True, related_name="+")
    stored_terms = models.JSONField(null=True, help_text="Of what starts, between BUYER and SELLER.")
    side = models.CharField(max_length=4, choices=Transaction.Side, blank=True)
    settled_to_market = models.BooleanField(default=False)
    bilateral_until = models.DateField(null=True)
    reference = models.CharField(max_length=100, blank=True)
    currency = currency_field()
    notional_ended = amount_field(default=0)
    notional_started = amount_field(default=0)
    value = amount_field(default=0, help_text="The change in value, at the prices of the upload.")
    fee = amount_field(default=0)

    member_paths = pool_paths("account__pool")

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(fields=["run", "ends"], name="compressed_once"),
            models.CheckConstraint(
                name="lines_end_or_start", condition=Q(ends__isnull=False) | Q(stored_terms__isnull=False)
            ),
        ]
        triggers = append_only()

    def __str__(self) -> str:
        return f"Line {self.pk} of {self.run}"
