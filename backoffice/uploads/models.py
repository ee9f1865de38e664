from django.conf import settings
from django.db import models
from django.db.models import Q
from django.urls import reverse

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.uploads.kinds import KINDS


class Status(models.TextChoices):
    READING = "reading"
    AMBIGUOUS = "ambiguous", "Needs a choice"
    READY = "ready", "Ready to load"
    LOADING = "loading"
    LOADED = "loaded"
    REFUSED = "refused"
    DISCARDED = "discarded"


WITH_WORKER = (Status.READING, Status.LOADING)
WITH_SENDER = (Status.AMBIGUOUS, Status.READY)
OPEN = (*WITH_WORKER, *WITH_SENDER)


class UploadRun(models.Model):
    """A file on its way in.

    Guarantee: the file itself is kept only while the run is open, since it may hold terms that the house
    must not store (VIII 3.1.2 (2)).
    """

    kind = models.CharField(max_length=40)
    subject_id = models.BigIntegerField(null=True)
    name = models.CharField(max_length=200)
    content = models.BinaryField(null=True)
    size = models.PositiveIntegerField(help_text="In bytes, unpacked.")
    # The kind's options and the conventions, as a form would send them.
    options = models.JSONField(default=dict)
    sent_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    sent_at = models.DateTimeField()
    status = models.CharField(max_length=10, choices=Status, default=Status.READING)
    attempts = models.PositiveSmallIntegerField(default=0)
    preview = models.JSONField(null=True)
    choice = models.JSONField(null=True)
    faults = models.JSONField(default=list)
    message = models.TextField(blank=True)
    needs_attention = models.BooleanField(default=False)
    link = models.CharField(max_length=200, blank=True)

    class Meta:
        ordering = ["-id"]
        indexes = [models.Index(name="open_uploads", fields=["id"], condition=Q(status__in=OPEN))]
        constraints = [
            models.CheckConstraint(
                name="a_file_is_kept_only_while_open",
                condition=Q(status__in=OPEN, content__isnull=False) | ~Q(status__in=OPEN) & Q(content=None),
            )
        ]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("uploads:detail", args=[self.pk])

    @classmethod
    def shown_to(cls, user: User) -> Q:
        return Q() if user.may(Right.READ_HOUSE) else Q(sent_by=user)

    @property
    def title(self) -> str:
        return KINDS[self.kind].title if self.kind in KINDS else self.kind

    @property
    def is_with_worker(self) -> bool:
        return self.status in WITH_WORKER


RUNS = UploadRun.objects.defer("content")
