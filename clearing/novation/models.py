"""What a queued trade can wait for: its clearing member's acceptance, its package, or a backloading cycle."""

from datetime import datetime

from django.conf import settings
from django.db import models
from django.db.models import F, Q
from django.urls import reverse

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.db.guards import append_only, final_unless, only_these_change
from backoffice.feed.topics import announce_status
from clearing.trades.models import Trade, Transaction
from members.models import Member, TransactionAccount
from members.models.accounts import acted_for

_OPEN = ("waiting", "overdue", "explained")


class Acceptance(models.Model):
    """A clearing member's answer to one side of its client's trade (2024 text, 1.2.1).

    Guarantee: it is asked for once, and a closed one never changes. Whoever changes it has locked the trade.
    """

    class Status(models.TextChoices):
        WAITING = "waiting"
        OVERDUE = "overdue"
        EXPLAINED = "explained", "Late, with reasons"
        PRE_APPROVED = "pre-approved", "Accepted by token"
        ACCEPTED = "accepted"
        REFUSED = "refused"
        EXPIRED = "expired"
        VOID = "void", "No longer needed"

    OPEN = _OPEN
    GIVEN = (Status.PRE_APPROVED, Status.ACCEPTED)

    trade = models.ForeignKey(Trade, models.PROTECT, related_name="acceptances")
    side = models.CharField(max_length=4, choices=Transaction.Side)
    member = models.ForeignKey(Member, models.PROTECT, related_name="+")
    account = models.ForeignKey(TransactionAccount, models.PROTECT, related_name="+")
    client = models.TextField(help_text="As the trade record names it.")
    token = models.TextField("credit limit token", blank=True)
    asked_at = models.DateTimeField()
    due_at = models.DateTimeField(null=True, help_text="The last moment at which it is in time.")

    status = models.CharField(max_length=12, choices=Status, default=Status.WAITING)
    expires_at = models.DateTimeField(null=True, help_text="Set once it is late.")
    answered_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    answered_at = models.DateTimeField(null=True)
    note = models.TextField(blank=True, help_text="Why the member refused, or was late.")
    ruling = models.TextField(blank=True, help_text="What the house made of the reasons for being late.")

    member_paths = ("member",)

    class Meta:
        ordering = ["-id"]
        indexes = [models.Index(fields=["trade"], condition=Q(status__in=_OPEN), name="open_acceptances")]
        constraints = [
            models.UniqueConstraint(fields=["trade", "account"], name="one_acceptance_for_a_side"),
            models.CheckConstraint(
                name="a_token_or_a_deadline",
                condition=Q(status="pre-approved", due_at=None) & ~Q(token="")
                | Q(token="", due_at__isnull=False) & ~Q(status="pre-approved"),
            ),
        ]
        triggers = [
            *only_these_change("status", "expires_at", "answered_by", "answered_at", "note", "ruling"),
            final_unless(status__in=_OPEN),
            *announce_status("acceptance", "api:novation:acceptance"),
        ]

    def __str__(self) -> str:
        return f"Trade {self.trade} for {self.account}"

    def get_absolute_url(self) -> str:
        return reverse("novation:acceptance", args=[self.pk])

    @property
    def is_open(self) -> bool:
        return self.status in self.OPEN

    @property
    def deadline(self) -> datetime | None:
        return self.expires_at or self.due_at

    def is_late(self, now: datetime) -> bool:
        return self.due_at is not None and now > self.due_at


class Package(models.Model):
    """Trades with one package id and size. It takes its turn in the queue with its `last_trade`."""

    name = models.CharField("package id", max_length=100)
    size = models.PositiveIntegerField()
    arrived = models.PositiveIntegerField(default=0)
    due_at = models.DateTimeField(help_text="It is rejected unless it is whole before this.")
    last_trade = models.OneToOneField(Trade, models.PROTECT, null=True, related_name="+")
    gathering = models.BooleanField(default=True)

    class Meta:
        ordering = ["-id"]
        indexes = [models.Index(fields=["name"], condition=Q(gathering=True), name="gathering_packages")]
        constraints = [
            models.CheckConstraint(
                name="whole_packages_have_a_last_trade",
                condition=Q(arrived__lt=F("size"), last_trade=None)
                | Q(arrived__gte=F("size"), last_trade__isnull=False, gathering=False),
            )
        ]
        triggers = [*only_these_change("arrived", "last_trade", "gathering"), final_unless(gathering=True)]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("novation:package", args=[self.pk])

    @classmethod
    def shown_to(cls, user: User) -> Q:
        if user.may(Right.READ_HOUSE):
            return Q()
        if not user.member_id:
            return Q(pk=None)
        own = Part.objects.filter(Q(trade__buyer=user.member_id) | Q(trade__seller=user.member_id))
        return Q(pk__in=own.values("package"))

    @property
    def status(self) -> str:
        if self.last_trade:
            return self.last_trade.status
        return "incomplete" if self.gathering else Trade.Status.REJECTED.value


class Part(models.Model):
    """A trade's place in a package."""

    trade = models.OneToOneField(Trade, models.PROTECT, primary_key=True, related_name="part")
    package = models.ForeignKey(Package, models.PROTECT, related_name="parts")

    class Meta:
        triggers = append_only()

    def __str__(self) -> str:
        return f"{self.trade} in {self.package}"


class Backload(models.Model):
    """An old swap that waits for a cycle. Its trade stays queued until then, and holds the decision.

    Whoever changes it has locked the trade.
    """

    class State(models.TextChoices):
        RECEIVED = "received"
        PENDING = "pending", "Pending for margin"
        NOVATED = "novated"
        REJECTED = "rejected"
        CANCELLED = "cancelled"

    OPEN = Q(trade__status=Trade.Status.QUEUED)

    trade = models.OneToOneField(Trade, models.PROTECT, primary_key=True, related_name="backload")
    day = models.DateField(help_text="The business day of its next cycle, or of its last.")
    is_pending = models.BooleanField(default=False, help_text="A cycle has found it short of margin.")
    called_on = models.DateField(null=True, help_text="The last night whose call took it into account.")
    buyer_cancelled_at = models.DateTimeField(null=True)
    seller_cancelled_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-pk"]
        triggers = only_these_change(
            "day", "is_pending", "called_on", "buyer_cancelled_at", "seller_cancelled_at"
        )

    def __str__(self) -> str:
        return str(self.trade)

    def get_absolute_url(self) -> str:
        return reverse("novation:backload-page", args=[self.pk])

    @classmethod
    def shown_to(cls, user: User) -> Q:
        if user.may(Right.READ_HOUSE):
            return Q()
        return acted_for(user, "trade__buyer") | acted_for(user, "trade__seller")

    @property
    def is_open(self) -> bool:
        return self.trade.status == Trade.Status.QUEUED

    @property
    def yet_to_cancel(self) -> set[int]:
        """The members without whose request it goes ahead."""
        trade = self.trade
        sides = ((trade.buyer_id, self.buyer_cancelled_at), (trade.seller_id, self.seller_cancelled_at))
        return {member_id for member_id, cancelled_at in sides if member_id and not cancelled_at}

    @property
    def state(self) -> State:
        if self.is_open:
            return self.State.PENDING if self.is_pending else self.State.RECEIVED
        return self.State(self.trade.status) if self.yet_to_cancel else self.State.CANCELLED
