from django.db import models
from django.urls import reverse

from backoffice.db.guards import append_only
from backoffice.feed.topics import announce_arrival
from backoffice.reports.content import KINDS


class Report(models.Model):
    """A report as one member received it. Guarantee: it never changes, and needs nothing else to be read."""

    kind = models.CharField(max_length=40)
    member = models.ForeignKey("members.Member", models.PROTECT, related_name="reports")
    day = models.DateField("business day", db_index=True)
    due_time = models.TimeField(help_text="Its place in the timetable.")
    published_at = models.DateTimeField()
    headline = models.TextField()
    sections = models.JSONField()

    member_paths = ("member",)

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(fields=["member", "kind", "day", "due_time"], name="published_once")
        ]
        triggers = [*append_only(), *announce_arrival("report", "published", "api:reports:detail")]

    def __str__(self) -> str:
        return f"{self.title}, {self.day} {self.due_time:%H:%M}"

    def get_absolute_url(self) -> str:
        return reverse("reports:detail", args=[self.pk])

    @property
    def title(self) -> str:
        return KINDS[self.kind].title

    @property
    def clause(self) -> str:
        return KINDS[self.kind].clause
