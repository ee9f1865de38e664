import pgtrigger
from django.db import models
from django.db.models import Q
from django.urls import reverse

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.db.guards import only_these_change
from members.committees.models.people import Delegate
from members.committees.models.seats import Committee, Seat
from members.models import Member


class Meeting(models.Model):
    """Staff see that it takes place. Of the members' users, only those who are invited do."""

    class Purpose(models.TextChoices):
        DEFAULT = "default", "A member's default"
        SIMULATION = "simulation", "A default simulation"
        ADVICE = "advice"

    class Status(models.TextChoices):
        CONVENED = "convened"
        OPEN = "open", "In session"
        CLOSED = "closed"
        CANCELLED = "cancelled"

    UNFINISHED = (Status.CONVENED, Status.OPEN)

    committee = models.ForeignKey(Committee, models.PROTECT, related_name="meetings")
    purpose = models.CharField(max_length=10, choices=Purpose)
    defaulter = models.ForeignKey(Member, models.PROTECT, null=True, related_name="+")
    place = models.CharField(max_length=200)
    convened_at = models.DateTimeField()
    starts_at = models.DateTimeField()
    status = models.CharField(max_length=10, choices=Status, default=Status.CONVENED)
    opened_at = models.DateTimeField(null=True)
    closed_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.CheckConstraint(
                name="a_default_has_a_defaulter",
                condition=Q(purpose="default", defaulter__isnull=False)
                | ~Q(purpose="default") & Q(defaulter=None),
            )
        ]
        triggers = [
            *only_these_change("status", "opened_at", "closed_at"),
            pgtrigger.Protect(
                name="final", operation=pgtrigger.Update, condition=pgtrigger.Q(old__closed_at__isnull=False)
            ),
        ]

    def __str__(self) -> str:
        return f"Committee meeting {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("committees:meeting", args=[self.pk])

    @classmethod
    def shown_to(cls, user: User) -> Q:
        return Q() if user.may(Right.READ_HOUSE) else Q(pk__in=Invitation.held_by(user).values("meeting"))


class Invitation(models.Model):
    """One person's call to a meeting, and their answer."""

    class Answer(models.TextChoices):
        AWAITED = "invited"
        PRESENT = "present"
        EXCUSED = "excused"

    # It lapses as soon as the person stops serving, or the firm loses its seat.
    VALID = Q(delegate__status=Delegate.Status.SERVING, delegate__user__is_active=True, seat__ended_on=None)

    meeting = models.ForeignKey(Meeting, models.PROTECT, related_name="invitations")
    seat = models.ForeignKey(Seat, models.PROTECT, related_name="+")
    delegate = models.ForeignKey(Delegate, models.PROTECT, related_name="invitations")
    answer = models.CharField(max_length=10, choices=Answer, default=Answer.AWAITED)
    excuse = models.TextField(blank=True)
    answered_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["seat", "-delegate__role"]
        constraints = [models.UniqueConstraint(fields=["meeting", "delegate"], name="one_invitation_each")]
        triggers = only_these_change("answer", "excuse", "answered_at")

    def __str__(self) -> str:
        return f"{self.delegate} at {self.meeting}"

    @classmethod
    def held_by(cls, user: User) -> "models.QuerySet[Invitation]":
        return cls.objects.filter(cls.VALID, delegate__user=user.pk)
