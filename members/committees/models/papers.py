"""What is said and decided at a meeting. Only the secretary and those who sit on the committee see it."""

import pgtrigger
from django.conf import settings
from django.db import models
from django.db.models import Q

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.db.guards import append_only, only_these_change
from members.committees.models.meetings import Invitation, Meeting
from members.committees.models.people import Delegate

# The house is each committee's secretary (1.2), and acts through its risk managers.
SECRETARY = Right.MANAGE_RISK


def _readers(user: User, meeting: str = "meeting") -> Q:
    """Even the agenda is handed out only once the meeting has been opened (3.1.3)."""
    if user.may(SECRETARY):
        return Q()
    opened = Invitation.held_by(user).filter(meeting__opened_at__isnull=False)
    return Q(**{f"{meeting}__in": opened.values("meeting")})


def reads_papers(user: User, meeting: Meeting) -> bool:
    return Meeting.objects.filter(_readers(user, "pk"), pk=meeting.pk).exists()


class Paper(models.Model):
    """One entry in the record of a meeting, under its author's name (3.4.1)."""

    class Kind(models.TextChoices):
        AGENDA = "agenda"
        BRIEFING = "briefing"
        GUEST = "guest", "Guest, who has signed the undertaking"
        REMARK = "remark"
        STATEMENT = "statement", "Statement of the committee"

    meeting = models.ForeignKey(Meeting, models.PROTECT, related_name="papers")
    kind = models.CharField(max_length=10, choices=Kind)
    text = models.TextField()
    file_name = models.CharField(max_length=200, blank=True)
    content = models.BinaryField(default=bytes)
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    added_at = models.DateTimeField()

    class Meta:
        ordering = ["id"]
        triggers = append_only()

    def __str__(self) -> str:
        return f"{self.get_kind_display()} for {self.meeting}"

    @classmethod
    def shown_to(cls, user: User) -> Q:
        return _readers(user)


class Motion(models.Model):
    """A question that is put to the vote. Guarantee: it is decided once."""

    class Status(models.TextChoices):
        OPEN = "open"
        TIED = "tied"
        CARRIED = "carried"
        LOST = "lost"

    UNDECIDED = (Status.OPEN, Status.TIED)

    meeting = models.ForeignKey(Meeting, models.PROTECT, related_name="motions")
    text = models.TextField()
    mover = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    moved_at = models.DateTimeField()
    status = models.CharField(max_length=10, choices=Status, default=Status.OPEN)
    result = models.TextField(blank=True, help_text="The count, in words.")
    decided_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["id"]
        triggers = [
            *only_these_change("status", "result", "decided_at"),
            pgtrigger.Protect(
                name="final", operation=pgtrigger.Update, condition=pgtrigger.Q(old__decided_at__isnull=False)
            ),
        ]

    def __str__(self) -> str:
        return f"Motion {self.pk}"

    def get_absolute_url(self) -> str:
        return self.meeting.get_absolute_url()

    @classmethod
    def shown_to(cls, user: User) -> Q:
        return _readers(user)


class Vote(models.Model):
    """Guarantee: each person votes once, a motion has one casting vote at most, and no vote is taken back."""

    class Choice(models.TextChoices):
        FOR = "for"
        AGAINST = "against"
        ABSTAIN = "abstain"

    motion = models.ForeignKey(Motion, models.PROTECT, related_name="votes")
    voter = models.ForeignKey(Delegate, models.PROTECT, related_name="+")
    choice = models.CharField(max_length=10, choices=Choice)
    casting = models.BooleanField(default=False)
    cast_at = models.DateTimeField()

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(fields=["motion", "voter", "casting"], name="one_vote_each"),
            models.UniqueConstraint(fields=["motion"], condition=Q(casting=True), name="one_casting_vote"),
        ]
        triggers = append_only()

    def __str__(self) -> str:
        return f"{self.voter}: {self.choice}" + (" (casting vote)" if self.casting else "")

    @classmethod
    def shown_to(cls, user: User) -> Q:
        return _readers(user, "motion__meeting")


class Minutes(models.Model):
    """The whole record of a meeting as the secretary signed it. Guarantee: it is never altered."""

    meeting = models.OneToOneField(Meeting, models.PROTECT, related_name="minutes")
    text = models.TextField()
    digest = models.CharField("SHA-256", max_length=64)
    signed_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    signed_at = models.DateTimeField()

    class Meta:
        verbose_name_plural = "minutes"
        triggers = append_only()

    def __str__(self) -> str:
        return f"Minutes of {self.meeting}"

    @classmethod
    def shown_to(cls, user: User) -> Q:
        return _readers(user)
