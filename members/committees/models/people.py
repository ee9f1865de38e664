from django.conf import settings
from django.db import models
from django.db.models import Q
from django.urls import reverse

from backoffice.db.guards import append_only, only_these_change
from members.committees.models.seats import GROUPS, Committee
from members.identifiers import validate_phone
from members.models import Member


class Delegate(models.Model):
    """Someone whom a firm has nominated for a liquidation group: to its seat, or as a market advisor.

    They serve for as long as the firm has a seat, so across terms (2.6.2).
    Guarantee: a firm has one committee member and one deputy in a group at most.
    """

    class Role(models.TextChoices):
        MEMBER = "member", "Committee member"
        DEPUTY = "deputy"
        ADVISOR = "advisor", "Market advisor"

    class Status(models.TextChoices):
        NOMINATED = "nominated"
        ACCEPTED = "accepted"  # and waiting for the predecessor to leave, or for an advisor to sign
        SERVING = "serving"
        SUSPENDED = "suspended"
        REJECTED = "rejected"
        ENDED = "ended"

    WAITING = (Status.NOMINATED, Status.ACCEPTED)
    APPOINTED = (Status.SERVING, Status.SUSPENDED)
    CURRENT = (*WAITING, *APPOINTED)

    member = models.ForeignKey(Member, models.PROTECT, related_name="+")
    group = models.CharField("liquidation group", max_length=15, choices=GROUPS)
    role = models.CharField(max_length=10, choices=Role)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    phone = models.CharField(max_length=30, validators=[validate_phone])
    affiliate = models.CharField(max_length=140, blank=True, help_text="The employer, if it is not the firm.")
    experience = models.TextField(help_text="A short CV that shows how the criteria are met.")
    compliance_email = models.EmailField(
        "compliance officer's address", blank=True, help_text="Is told the time and place of each meeting."
    )
    nominated_at = models.DateTimeField()
    status = models.CharField(max_length=10, choices=Status, default=Status.NOMINATED)
    leaves_on = models.DateField(null=True, help_text="The first day on which they need not serve.")
    awaits_successor = models.BooleanField(default=False)
    note = models.TextField(blank=True, help_text="Why they were rejected or suspended, or why they leave.")

    member_paths = ("member",)

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(
                fields=["member", "group", "role"],
                condition=Q(status__in=["serving", "suspended"]) & ~Q(role="advisor"),
                name="one_member_and_one_deputy",
            )
        ]
        triggers = only_these_change(
            "phone", "compliance_email", "status", "leaves_on", "awaits_successor", "note"
        )

    def __str__(self) -> str:
        return f"{self.user} ({self.member})"

    def get_absolute_url(self) -> str:
        return reverse("committees:delegate", args=[self.pk])

    @property
    def is_advisor(self) -> bool:
        return self.role == self.Role.ADVISOR


class AdvisorCall(models.Model):
    """The house's decision that market advisors may be nominated for a group (7.1)."""

    group = models.CharField("liquidation group", max_length=15, choices=GROUPS, unique=True)
    made_at = models.DateTimeField()

    class Meta:
        triggers = append_only()

    def __str__(self) -> str:
        return f"Market advisors: {self.get_group_display()}"


class Office(models.TextChoices):
    CHAIR = "chair"
    DEPUTY_CHAIR = "deputy_chair"


class Ballot(models.Model):
    """A committee member's choice in an election that is still open (3.2.3)."""

    committee = models.ForeignKey(Committee, models.PROTECT, related_name="ballots")
    office = models.CharField(max_length=12, choices=Office)
    voter = models.ForeignKey(Delegate, models.PROTECT, related_name="+")
    candidate = models.ForeignKey(Delegate, models.PROTECT, related_name="+")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["committee", "office", "voter"], name="one_ballot_each")
        ]

    def __str__(self) -> str:
        return f"Ballot of {self.voter}"
