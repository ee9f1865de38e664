from django.conf import settings
from django.db import models
from django.db.models import Q
from django.urls import reverse

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.db.fields import amount_field, currency_field
from backoffice.db.guards import append_only, final_unless, only_these_change
from backoffice.db.searching import Start
from backoffice.feed.topics import announce_status
from clearing.trades.records import from_json
from members.models import Member
from rulebook.reasons import Code, Reason
from rulebook.trades import Product, TradeRecord

PRODUCTS = [(product.value, product.label) for product in Product]


class Submission(models.Model):
    """One file or API call that brought new trades."""

    source = models.CharField(max_length=255)
    received_at = models.DateTimeField()
    sent_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["-id"]
        triggers = append_only()

    def __str__(self) -> str:
        return self.source


class Trade(models.Model):
    """A record as it came in, and the decision on it. Guarantee: an id is taken once and decided once.

    `record` is the truth. The columns from `trade_date` to `far_value_date` repeat it for lists, and
    describe the near leg, whose base currency the buyer receives, or a swap's notional, start and end.
    """

    class Status(models.TextChoices):
        QUEUED = "queued"
        NOVATED = "novated"
        REJECTED = "rejected"

    trade_id = models.CharField("trade id", max_length=100, unique=True)
    submission = models.ForeignKey(Submission, models.PROTECT, related_name="trades")
    record = models.JSONField()
    fingerprint = models.CharField(max_length=64)

    trade_date = models.DateField()
    reference = models.TextField(blank=True)
    buyer_name = models.TextField(blank=True)
    seller_name = models.TextField(blank=True)
    base_currency = currency_field(blank=True)
    base_amount = amount_field(null=True)
    counter_currency = currency_field(blank=True)
    counter_amount = amount_field(null=True)
    value_date = models.DateField(null=True, db_index=True)
    far_value_date = models.DateField(null=True)

    buyer = models.ForeignKey(Member, models.PROTECT, null=True, related_name="+")
    seller = models.ForeignKey(Member, models.PROTECT, null=True, related_name="+")
    product = models.CharField(max_length=12, choices=PRODUCTS)
    status = models.CharField(max_length=10, choices=Status, default=Status.QUEUED)
    decided_at = models.DateTimeField(null=True, db_index=True)
    reasons = models.JSONField(default=list)

    member_paths = ("buyer", "seller")

    class Meta:
        ordering = ["-id"]
        indexes = [
            models.Index(fields=["id"], condition=Q(status="queued"), name="queued_trades"),
            Start("trade_id").index("trades_by_id"),
            Start("reference").index("trades_by_reference"),
        ]
        constraints = [
            models.CheckConstraint(
                name="decisions_are_whole",
                condition=Q(status="queued", decided_at=None, reasons=[])
                | Q(
                    status="novated",
                    decided_at__isnull=False,
                    reasons=[],
                    buyer__isnull=False,
                    seller__isnull=False,
                )
                | Q(status="rejected", decided_at__isnull=False) & ~Q(reasons=[]),
            )
        ]
        triggers = [
            *only_these_change("buyer", "seller", "product", "status", "decided_at", "reasons"),
            final_unless(status="queued"),
            *announce_status("trade", "api:trades:detail", from_the_start=False),
        ]

    def __str__(self) -> str:
        return self.trade_id

    def get_absolute_url(self) -> str:
        return reverse("trades:detail", args=[self.pk])

    def read(self) -> TradeRecord:
        return from_json(self.record)

    def reasons_for(self, user: User) -> list[Reason]:
        """Why it was rejected, without another member's figures unless the user is of the house's staff."""
        return self.reasons_told_to(user.member, everything=user.may(Right.READ_HOUSE))

    def reasons_told_to(self, member: Member | None, *, everything: bool = False) -> list[Reason]:
        reasons = [Reason(**(each | {"code": Code(each["code"])})) for each in self.reasons]
        if everything:
            return reasons
        # Without their figures, several failures of one criterion read alike.
        return list(dict.fromkeys(each.told_to(member.code if member else "") for each in reasons))
