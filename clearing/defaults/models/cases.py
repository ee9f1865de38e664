from datetime import datetime

from django.db import models
from django.db.models import Q
from django.urls import reverse

from backoffice.db.fields import amount_field
from backoffice.db.guards import append_only, final_unless, only_these_change
from members.models import Member, StandardAgreement
from rulebook.defaults.groups import GROUP_LABELS

GROUPS = list(GROUP_LABELS.items())


class Case(models.Model):
    """One member's default. Members see none of it, since its figures would give auction prices away."""

    class Ground(models.TextChoices):
        FAILURE_TO_PAY = "failure-to-pay", "Failure to pay"
        MARGIN = "margin", "Failure to deliver margin"
        INSOLVENCY = "insolvency"
        OTHER = "other", "Another termination event"

    member = models.OneToOneField(Member, models.PROTECT, related_name="default_case")
    ground = models.CharField(max_length=15, choices=Ground)
    circumstances = models.TextField()
    election_cut_off = models.DateTimeField()
    acceptance_cut_off = models.DateTimeField(help_text="For a replacement member to take a client on.")
    closed_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-id"]
        triggers = [*only_these_change("closed_at"), final_unless(closed_at__isnull=True)]

    def __str__(self) -> str:
        return f"Default of {self.member}"

    def get_absolute_url(self) -> str:
        return reverse("defaults:case", args=[self.pk])

    @property
    def terminated_at(self) -> datetime:
        return self.member.termination.at

    @property
    def status(self) -> str:
        return "closed" if self.closed_at else "open"


class FrozenUnit(models.Model):
    """What one agreement held in one currency or pair at the termination. Figures are in dollars."""

    case = models.ForeignKey(Case, models.PROTECT, related_name="frozen")
    agreement = models.ForeignKey(StandardAgreement, models.PROTECT, related_name="+")
    group = models.CharField("liquidation group", max_length=15, choices=GROUPS)
    unit = models.CharField(max_length=12)
    transactions = models.PositiveIntegerField()
    value = amount_field(null=True, help_text="Empty if there was no market to value it in.")
    margin = amount_field("Additional Margin", null=True)

    class Meta:
        ordering = ["id"]
        triggers = append_only()

    def __str__(self) -> str:
        return f"{self.agreement}: {self.unit}"


class Election(models.Model):
    """A segregated client's choice, for all its sub pools (Part 3 Subpart A 11).

    Guarantee: a client has one at a time. It may choose again only after a replacement has declined.
    """

    class Choice(models.TextChoices):
        REPLACEMENT = "replacement", "Move to a replacement member"
        INTERIM = "interim", "Take part itself in the interim"
        CLOSE_OUT = "close-out", "Be closed out"

    class Status(models.TextChoices):
        ASKED = "asked", "Waiting for the replacement"
        FIRM = "firm"
        DECLINED = "declined"

    case = models.ForeignKey(Case, models.PROTECT, related_name="elections")
    agreement = models.ForeignKey(StandardAgreement, models.PROTECT, related_name="+")
    choice = models.CharField(max_length=12, choices=Choice)
    replacement = models.ForeignKey(Member, models.PROTECT, null=True, related_name="+")
    received_at = models.DateTimeField()
    status = models.CharField(max_length=10, choices=Status)
    answered_at = models.DateTimeField(null=True)

    member_paths = ("replacement",)

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(
                fields=["agreement"], condition=~Q(status="declined"), name="one_election_at_a_time"
            ),
            models.CheckConstraint(
                name="only_a_replacement_is_asked",
                condition=Q(choice="replacement", replacement__isnull=False)
                | ~Q(choice="replacement") & Q(replacement=None, status="firm"),
            ),
        ]
        triggers = [*only_these_change("status", "answered_at"), final_unless(status="asked")]

    def __str__(self) -> str:
        return f"Election of {self.agreement.client_name}"

    def get_absolute_url(self) -> str:
        return reverse("defaults:election", args=[self.pk])
