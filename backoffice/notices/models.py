from django.db import models
from django.urls import reverse

from backoffice.db.guards import append_only, only_these_change
from backoffice.feed.topics import announce_arrival


class Alert(models.Model):
    """Something that needs an operator. Guarantee: a cause, named by `key`, has one open alert at most."""

    key = models.CharField(max_length=200)
    title = models.TextField()
    detail = models.TextField(blank=True)
    link = models.CharField(max_length=200, blank=True)
    raised_at = models.DateTimeField()
    cleared_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(
                fields=["key"], condition=models.Q(cleared_at=None), name="one_open_alert"
            )
        ]
        triggers = only_these_change("cleared_at")

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("notices:alert", args=[self.pk])

    @property
    def state(self) -> str:
        return "cleared" if self.cleared_at else "open"


class Notice(models.Model):
    """Something that the house has told a member."""

    member = models.ForeignKey("members.Member", models.PROTECT, related_name="notices")
    subject = models.TextField()
    body = models.TextField()
    link = models.CharField(max_length=200, blank=True)
    sent_at = models.DateTimeField()

    member_paths = ("member",)

    class Meta:
        ordering = ["-id"]
        triggers = [*append_only(), *announce_arrival("notice", "sent", "api:notices:detail")]

    def __str__(self) -> str:
        return self.subject

    def get_absolute_url(self) -> str:
        return reverse("notices:detail", args=[self.pk])


class Mail(models.Model):
    """A mail that waits to be sent. It is deleted once it has gone, since it may hold a one-time link."""

    to = models.EmailField()
    subject = models.TextField()
    # The admin shows no column with "secret" in its name.
    secret_body = models.TextField()

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.subject
