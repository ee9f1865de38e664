from datetime import datetime
from decimal import Decimal

from django.db import models
from django.db.models import F, Q
from django.urls import reverse

from backoffice.db.fields import amount_field, currency_field
from backoffice.db.guards import append_only, final_unless, only_these_change
from backoffice.feed.topics import announce_arrival
from clearing.defaults.models.bonds import Bond
from clearing.defaults.models.cases import GROUPS, Case
from clearing.trades.models import Transaction
from members.models import Member
from rulebook.defaults.bidding import Offer
from rulebook.defaults.conduct import Grade

SHARE_PLACES = 18


class Auction(models.Model):
    """The specific terms for one currency, pair or bond (Auction Rules 4.2), in one or more identical units.

    With a `maximum_spread` bids are two-way: for portfolios A and B, of which `secret_side` is the real one.
    """

    class Status(models.TextChoices):
        ANNOUNCED = "announced"
        AWARDED = "awarded"
        FAILED = "failed"
        CANCELLED = "cancelled"
        SETTLED = "settled"

    TIMES = ("commences_at", "expires_at", "accepts_at", "settles_at")
    LIVE = (Status.ANNOUNCED, Status.AWARDED)

    case = models.ForeignKey(Case, models.PROTECT, related_name="auctions")
    group = models.CharField("liquidation group", max_length=15, choices=GROUPS)
    unit = models.CharField(max_length=12, help_text="The currency, the pair or the ISIN.")
    transactions = models.ManyToManyField(Transaction, related_name="+")
    bond = models.ForeignKey(Bond, models.PROTECT, null=True, related_name="auctions")
    unit_nominal = amount_field(null=True)
    units = models.PositiveIntegerField()
    currency = currency_field()
    unit_margin = amount_field()
    maximum_spread = amount_field(null=True)
    secret_side = models.CharField(max_length=1, default="A")
    further_terms = models.TextField(blank=True)
    commences_at = models.DateTimeField("commencement")
    expires_at = models.DateTimeField("expiration")
    accepts_at = models.DateTimeField("acceptance")
    settles_at = models.DateTimeField("settlement")
    revision = models.PositiveIntegerField(default=0)
    prejudicial_revision = models.PositiveIntegerField(default=0, help_text="Earlier bids may be revoked.")
    status = models.CharField(max_length=10, choices=Status, default=Status.ANNOUNCED)

    member_paths = ("participants__member",)

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(
                fields=["case", "unit"],
                condition=Q(status__in=["announced", "awarded"]),
                name="one_auction_of_a_unit_at_a_time",
            ),
            models.CheckConstraint(
                name="auction_times_in_order",
                condition=Q(
                    commences_at__lt=F("expires_at"),
                    expires_at__lt=F("accepts_at"),
                    accepts_at__lte=F("settles_at"),
                ),
            ),
            models.CheckConstraint(name="auctions_have_units", condition=Q(units__gt=0)),
        ]
        triggers = [
            *only_these_change(
                *(
                    "commences_at",
                    "expires_at",
                    "accepts_at",
                    "settles_at",
                    "maximum_spread",
                    "further_terms",
                ),
                *("revision", "prejudicial_revision", "status"),
            ),
            *announce_arrival("auction", "announced", "api:defaults:auction"),
        ]

    def __str__(self) -> str:
        return f"Auction {self.pk}: {self.unit}"

    def get_absolute_url(self) -> str:
        return reverse("defaults:auction", args=[self.pk])

    @property
    def is_two_way(self) -> bool:
        return self.maximum_spread is not None

    @property
    def format(self) -> str:
        return f"{'Multi' if self.units > 1 else 'Single'} unit, pay as you bid"

    def takes_bids(self, now: datetime) -> bool:
        return self.status == self.Status.ANNOUNCED and self.commences_at <= now <= self.expires_at

    def is_sealed(self, now: datetime) -> bool:
        """The bids of an auction that was called off are never opened."""
        if self.status == self.Status.ANNOUNCED:
            return now <= self.expires_at
        return self.status == self.Status.CANCELLED

    def stage(self, now: datetime) -> str:
        """As bidders may know it, which leaves open whether anybody won."""
        if self.status == self.Status.ANNOUNCED:
            return "open" if self.takes_bids(now) else "scheduled" if now < self.commences_at else "expired"
        return "cancelled" if self.status == self.Status.CANCELLED else "decided"


class Participant(models.Model):
    """A member that has the terms. One with a `minimum` must bid for that many units."""

    class Duty(models.TextChoices):
        MANDATORY = "mandatory"
        RELEASED = "released"
        INVITED = "invited"
        SUSPENDED = "suspended"

    auction = models.ForeignKey(Auction, models.PROTECT, related_name="participants")
    member = models.ForeignKey(Member, models.PROTECT, related_name="+")
    duty = models.CharField(max_length=10, choices=Duty)
    minimum = models.PositiveIntegerField(default=0)
    note = models.TextField(blank=True, help_text="Why it is, or may be, released or suspended.")
    fund_part = amount_field(default=0, help_text="Its contribution for this unit, in euros.")
    fund_whole = amount_field(default=0, help_text="That of all members.")

    member_paths = ("member",)

    class Meta:
        ordering = ["member__code"]
        constraints = [
            models.UniqueConstraint(fields=["auction", "member"], name="takes_part_once"),
            models.CheckConstraint(
                name="only_mandatory_participants_must_bid",
                condition=Q(duty="mandatory", minimum__gt=0) | ~Q(duty="mandatory") & Q(minimum=0),
            ),
        ]
        triggers = only_these_change("duty", "minimum", "note")

    def __str__(self) -> str:
        return f"{self.member} in auction {self.auction_id}"


class Invitee(models.Model):
    """A customer that the house has invited. It bids through its member, whom the bid binds (3.2)."""

    participant = models.ForeignKey(Participant, models.PROTECT, related_name="invitees")
    name = models.CharField(max_length=140)
    lei = models.CharField("LEI", max_length=20)
    suspended = models.BooleanField(default=False)

    member_paths = ("participant__member",)

    class Meta:
        ordering = ["name"]
        constraints = [models.UniqueConstraint(fields=["participant", "lei"], name="invited_once")]
        triggers = only_these_change("suspended")

    def __str__(self) -> str:
        return self.name


class Bid(models.Model):
    """A price for each of some units, positive where the bidder pays. Ids are the order of receipt.

    Guarantees: its terms never change, and nobody else reads it but through `auctions.sealing`.
    """

    class Status(models.TextChoices):
        STANDING = "standing"
        REVOKED = "revoked"
        REJECTED = "rejected"

    participant = models.ForeignKey(Participant, models.PROTECT, related_name="bids")
    invitee = models.ForeignKey(Invitee, models.PROTECT, null=True, related_name="+")
    units = models.PositiveIntegerField()
    price = amount_field(help_text="In a two-way bid, for portfolio A.")
    price_b = amount_field(null=True)
    revision = models.PositiveIntegerField(help_text="Of the terms on which it was made.")
    received_at = models.DateTimeField()
    status = models.CharField(max_length=10, choices=Status, default=Status.STANDING)

    member_paths = ("participant__member",)

    class Meta:
        ordering = ["id"]
        constraints = [models.CheckConstraint(name="bids_are_for_units", condition=Q(units__gt=0))]
        triggers = [*only_these_change("status"), final_unless(status="standing")]

    def __str__(self) -> str:
        return f"Bid in auction {self.participant.auction_id}"

    @property
    def binding_price(self) -> Decimal:
        real_b = self.participant.auction.secret_side == "B"
        return self.price_b if real_b and self.price_b is not None else self.price

    @property
    def offer(self) -> Offer:
        return Offer(self.pk, self.participant.member.code, self.binding_price, self.units)


class Award(models.Model):
    bid = models.OneToOneField(Bid, models.PROTECT, related_name="award")
    units = models.PositiveIntegerField()

    class Meta:
        ordering = ["id"]
        triggers = append_only()

    def __str__(self) -> str:
        return f"Award {self.pk}"

    @property
    def amount(self) -> Decimal:
        """Positive where the winner pays."""
        return self.bid.binding_price * self.units


class Verdict(models.Model):
    """How a mandatory participant did. It is not told `used_first`, which would show the price."""

    participant = models.OneToOneField(Participant, models.PROTECT, related_name="verdict")
    grade = models.CharField(max_length=12, choices=[(each.value, each.capitalize()) for each in Grade])
    missed = models.PositiveIntegerField(default=0, help_text="Mandatory units without a bid.")
    used_first = models.DecimalField(max_digits=SHARE_PLACES + 1, decimal_places=SHARE_PLACES, default=0)
    penalty = amount_field(default=0, help_text="In euros, before any used contribution comes off it.")
    residual_share = models.DecimalField(max_digits=SHARE_PLACES + 1, decimal_places=SHARE_PLACES, default=0)
    credits = amount_field(default=0)
    debits = amount_field(default=0)

    class Meta:
        ordering = ["id"]
        triggers = append_only()

    def __str__(self) -> str:
        return f"Verdict on {self.participant}"
