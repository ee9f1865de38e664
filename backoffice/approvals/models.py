from django.conf import settings
from django.db import models
from django.db.models import F, Q
from django.urls import reverse

from backoffice.approvals.registry import ACTIONS
from backoffice.db.guards import final_unless, only_these_change
from backoffice.db.searching import Words
from backoffice.feed.topics import announce_status


class Request(models.Model):
    """A change that waits for a second person.

    Guarantees: its maker never approves it, it is decided once, and it is never deleted.
    """

    class Status(models.TextChoices):
        PENDING = "pending"
        APPROVED = "approved"
        REJECTED = "rejected"
        WITHDRAWN = "withdrawn"
        RETURNED = "returned"
        EXPIRED = "expired"

    action = models.CharField(max_length=60)
    arguments = models.JSONField()
    reason = models.TextField()
    summary = models.TextField()
    preview = models.JSONField()
    member = models.ForeignKey("members.Member", models.PROTECT, null=True, related_name="+")
    maker = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    made_at = models.DateTimeField()
    expires_at = models.DateTimeField()
    status = models.CharField(max_length=10, choices=Status, default=Status.PENDING, db_index=True)
    decided_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    decided_at = models.DateTimeField(null=True)
    decision_note = models.TextField(blank=True)

    # A member sees what its own users asked for, not what the house is considering about it.
    member_paths = ("maker__member",)

    class Meta:
        ordering = ["-id"]
        indexes = [Words("summary").index("requests_by_words")]
        constraints = [
            models.CheckConstraint(
                name="four_eyes",
                condition=~Q(status="approved") | Q(decided_by__isnull=False) & ~Q(decided_by=F("maker")),
            )
        ]
        triggers = [
            *only_these_change("status", "decided_by", "decided_at", "decision_note"),
            final_unless(status="pending"),
            *announce_status("request", "api:approvals:detail"),
        ]

    def __str__(self) -> str:
        return self.summary

    def get_absolute_url(self) -> str:
        return reverse("approvals:detail", args=[self.pk])

    @property
    def title(self) -> str:
        return ACTIONS[self.action].title if self.action in ACTIONS else self.action
