from datetime import date

from django.conf import settings
from django.db import models
from django.db.models import Q
from django.urls import reverse

from backoffice.access.models import User
from backoffice.db.guards import append_only, only_these_change
from backoffice.feed.topics import announce_status
from members.models import Member
from rulebook.parameters import DEFINITIONS, Definition, readable


class Circular(models.Model):
    """The change of one parameter, as every member is told of it. What befalls it later is a supplement."""

    class Kind(models.TextChoices):
        ORDINARY = "ordinary", "Ordinary change"
        SPECIAL = "special", "Special provision"
        EMERGENCY = "emergency", "Emergency resolution"

    class Status(models.TextChoices):
        ANNOUNCED = "announced"
        IN_FORCE = "in-force", "In force"
        WITHDRAWN = "withdrawn"
        REVOKED = "revoked"

    STANDING = (Status.ANNOUNCED, Status.IN_FORCE)
    UNRATIFIED = Q(kind="emergency", status__in=STANDING, ratified_on=None)

    number = models.CharField(max_length=10, unique=True)
    kind = models.CharField(max_length=10, choices=Kind)
    parameter = models.CharField(max_length=60)
    old_value = models.CharField(max_length=40)
    new_value = models.CharField(max_length=40)
    explanation = models.TextField(blank=True)
    published_at = models.DateTimeField()
    consultation_ends_on = models.DateField(null=True)
    prolonged = models.BooleanField(default=False)
    effective_on = models.DateField()
    status = models.CharField(max_length=10, choices=Status, default=Status.ANNOUNCED)
    ratified_on = models.DateField(null=True)

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.CheckConstraint(
                name="special_provisions_follow_a_consultation",
                condition=Q(
                    kind="special",
                    consultation_ends_on__isnull=False,
                    effective_on__gt=models.F("consultation_ends_on"),
                )
                | ~Q(kind="special") & Q(consultation_ends_on=None),
            )
        ]
        triggers = [
            *only_these_change("new_value", "prolonged", "effective_on", "status", "ratified_on"),
            *announce_status("circular", "api:circulars:detail"),
        ]

    def __str__(self) -> str:
        return f"Circular {self.number}: {self.definition.title}"

    def get_absolute_url(self) -> str:
        return reverse("circulars:detail", args=[self.pk])

    @classmethod
    def shown_to(cls, user: User) -> Q:
        return Q()

    @property
    def definition(self) -> Definition:
        return DEFINITIONS[self.parameter]

    @property
    def change(self) -> str:
        return f"{readable(self.old_value)} to {readable(self.new_value)}"

    @property
    def awaits_ratification(self) -> bool:
        return self.kind == self.Kind.EMERGENCY and self.status in self.STANDING and not self.ratified_on

    def is_under_notice(self, day: date) -> bool:
        """Published, with its consultation or its notice still running."""
        return self.kind != self.Kind.EMERGENCY and self.status in self.STANDING and day < self.effective_on

    def is_in_consultation(self, day: date) -> bool:
        return self.is_under_notice(day) and day <= (self.consultation_ends_on or date.min)

    def state(self, day: date) -> str:
        if self.status not in self.STANDING:
            return self.status
        if self.awaits_ratification:
            return "not yet ratified"
        if self.is_in_consultation(day):
            return "in consultation"
        return "under notice" if self.is_under_notice(day) else "adopted"


class Supplement(models.Model):
    """A further publication on a circular: a longer notice, an amended version, a withdrawal."""

    circular = models.ForeignKey(Circular, models.PROTECT, related_name="supplements")
    title = models.CharField(max_length=60)
    text = models.TextField()
    published_at = models.DateTimeField()

    class Meta:
        ordering = ["id"]
        triggers = append_only()

    def __str__(self) -> str:
        return self.title


class Spokesperson(models.Model):
    """A user whom the firm has appointed to speak for it in consultations."""

    user = models.OneToOneField(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    appointed_at = models.DateTimeField()

    member_paths = ("user__member",)

    class Meta:
        ordering = ["user__member__code", "user__name"]

    def __str__(self) -> str:
        return str(self.user)

    def get_absolute_url(self) -> str:
        return reverse("circulars:spokespeople")


class Response(models.Model):
    """What a firm says to a circular. Guarantee: a firm's request, or its objection, counts once."""

    class Kind(models.TextChoices):
        COMMENT = "comment"
        PROLONGATION = "prolongation", "Request for a prolonged notice"
        OBJECTION = "objection"

    circular = models.ForeignKey(Circular, models.PROTECT, related_name="responses")
    member = models.ForeignKey(Member, models.PROTECT, related_name="+")
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    kind = models.CharField(max_length=12, choices=Kind)
    text = models.TextField(blank=True)
    sent_at = models.DateTimeField()
    answer = models.TextField(blank=True)
    answered_at = models.DateTimeField(null=True)

    member_paths = ("member",)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(
                fields=["circular", "member", "kind"], condition=~Q(kind="comment"), name="one_request_a_firm"
            )
        ]
        triggers = only_these_change("answer", "answered_at")

    def __str__(self) -> str:
        return f"{self.get_kind_display()}, from {self.member}"

    def get_absolute_url(self) -> str:
        return self.circular.get_absolute_url()
