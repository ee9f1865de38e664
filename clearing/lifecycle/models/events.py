import pgtrigger
from django.conf import settings
from django.db import models
from django.db.models import Q
from django.urls import reverse

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.db.fields import amount_field, currency_field
from backoffice.db.guards import append_only, final_unless, only_these_change
from backoffice.feed.topics import announce_status
from clearing.trades.models import Transaction
from members.models import Member
from members.models.accounts import acted_for, pool_paths
from rulebook.money import Money

_OPEN = ["proposed", "pending", "accepted"]


class Event(models.Model):
    """A change to the book after novation. Guarantee: it takes effect whole and once, or changes nothing.

    `terms` are its kind's own, and may name any party's accounts, so no member is shown them.
    """

    class Status(models.TextChoices):
        PROPOSED = "proposed", "Awaiting consent"
        PENDING = "pending", "Pending for margin"
        ACCEPTED = "accepted"
        EFFECTIVE = "effective"
        REFUSED = "refused"
        CANCELLED = "cancelled"
        LAPSED = "lapsed"

    OPEN = _OPEN

    kind = models.CharField(max_length=40)
    title = models.CharField(max_length=80)
    terms = models.JSONField(default=dict)
    status = models.CharField(max_length=10, choices=Status, default=Status.PROPOSED)
    proposed_at = models.DateTimeField()
    proposer = models.ForeignKey(Member, models.PROTECT, null=True, related_name="+")
    awaits_house = models.BooleanField(default=False)
    house_consented_at = models.DateTimeField(null=True)
    expires_at = models.DateTimeField(null=True, help_text="It lapses then, unless all have consented.")
    day = models.DateField(null=True, help_text="The business day on which it takes effect.")
    checked_at = models.DateTimeField(null=True)
    closed_at = models.DateTimeField(null=True)
    reported_on = models.DateField(null=True, db_index=True, help_text="The day of the summary that has it.")
    note = models.TextField(blank=True, help_text="Why it came to nothing, in words for every party.")

    class Meta:
        ordering = ["-id"]
        indexes = [models.Index(fields=["status"], condition=Q(status__in=_OPEN), name="open_events")]
        constraints = [
            models.CheckConstraint(
                name="events_close_at_a_time",
                condition=Q(status__in=_OPEN, closed_at=None)
                | ~Q(status__in=_OPEN) & Q(closed_at__isnull=False),
            ),
            models.CheckConstraint(
                name="no_effect_without_the_house",
                condition=Q(awaits_house=False) | ~Q(status__in=["pending", "accepted", "effective"]),
            ),
        ]
        triggers = [
            *only_these_change(
                "status",
                "awaits_house",
                "house_consented_at",
                "day",
                "checked_at",
                "closed_at",
                "reported_on",
                "note",
            ),
            final_unless(closed_at__isnull=True),
            *announce_status("post-trade-event", "api:lifecycle:event"),
        ]

    def __str__(self) -> str:
        return f"{self.title} {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("lifecycle:event", args=[self.pk])

    @classmethod
    def shown_to(cls, user: User) -> Q:
        if user.may(Right.READ_HOUSE):
            return Q()
        return Q(pk__in=Party.objects.filter(acted_for(user)).values("event"))

    @property
    def is_open(self) -> bool:
        return self.status in self.OPEN


class Party(models.Model):
    """A member that an event concerns, with its consent. The rest is for its own eyes."""

    event = models.ForeignKey(Event, models.PROTECT, related_name="parties", db_index=False)
    member = models.ForeignKey(Member, models.PROTECT, related_name="+")
    awaited = models.BooleanField(default=False, help_text="Its consent is needed and not yet given.")
    consented_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    consented_at = models.DateTimeField(null=True)
    cancelled_at = models.DateTimeField(null=True, help_text="When it asked or agreed to cancel.")
    account = models.CharField(max_length=40, blank=True, help_text="Where it wants what it receives.")
    objection = models.TextField(blank=True, help_text="What stands in the way on its side.")

    class Meta:
        ordering = ["id"]
        indexes = [models.Index(fields=["member"], condition=Q(awaited=True), name="awaited_parties")]
        constraints = [models.UniqueConstraint(fields=["event", "member"], name="a_party_once")]
        triggers = only_these_change(
            "awaited", "consented_by", "consented_at", "cancelled_at", "account", "objection"
        )

    def __str__(self) -> str:
        return f"{self.member} in {self.event}"

    @classmethod
    def shown_to(cls, user: User) -> Q:
        return Q() if user.may(Right.READ_HOUSE) else acted_for(user)


class Link(models.Model):
    """An event's lock on a transaction, and afterwards the lineage.

    Guarantee: one event at most holds or has ended a transaction, and one at most has started it. What an
    event starts comes from what it ends in the same `strand`.
    """

    class Role(models.TextChoices):
        HELD = "held"
        RELEASED = "released"
        ENDED = "ended"
        STARTED = "started"

    event = models.ForeignKey(Event, models.PROTECT, related_name="links", db_index=False)
    transaction = models.ForeignKey(Transaction, models.PROTECT, related_name="links")
    role = models.CharField(max_length=8, choices=Role)
    strand = models.PositiveIntegerField(default=0)
    reference = models.CharField(max_length=100, blank=True, help_text="The member's, for a new transaction.")

    member_paths = pool_paths("transaction__pool")

    class Meta:
        ordering = ["id"]
        indexes = [models.Index(fields=["event", "strand"])]
        constraints = [
            models.UniqueConstraint(
                fields=["transaction"], condition=Q(role__in=["held", "ended"]), name="one_event_at_a_time"
            ),
            models.UniqueConstraint(fields=["transaction"], condition=Q(role="started"), name="started_once"),
        ]
        triggers = [
            *only_these_change("role"),
            pgtrigger.Protect(
                name="final", operation=pgtrigger.Update, condition=~pgtrigger.Q(old__role="held")
            ),
        ]

    def __str__(self) -> str:
        return f"{self.transaction_id} {self.role} by {self.event}"


class Cash(models.Model):
    """What a price in a transaction's cash flows was for. A negative amount is paid by the member."""

    event = models.ForeignKey(Event, models.PROTECT, related_name="cash")
    transaction = models.ForeignKey(Transaction, models.PROTECT, related_name="+")
    purpose = models.CharField(max_length=80)
    currency = currency_field()
    amount = amount_field()
    settles_on = models.DateField()

    member_paths = pool_paths("transaction__pool")

    class Meta:
        ordering = ["id"]
        verbose_name_plural = "cash"
        triggers = append_only()

    def __str__(self) -> str:
        return f"{self.purpose} of {self.event}"

    @property
    def money(self) -> Money:
        return Money(self.amount, self.currency)
