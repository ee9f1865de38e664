from datetime import timedelta

from django.db import models
from django.urls import reverse

from backoffice.db.guards import final_unless
from backoffice.timetable.registry import JOBS

# A tick comes every few seconds, so a job that starts later than this was kept waiting.
GRACE = timedelta(minutes=2)


class JobRun(models.Model):
    """One job on one business day. Guarantee: it is marked done in the transaction that does its work."""

    class Status(models.TextChoices):
        WAITING = "waiting"
        DONE = "done"
        FAILED = "failed"

    day = models.DateField()
    job = models.CharField(max_length=60)
    due_at = models.DateTimeField()
    status = models.CharField(max_length=10, choices=Status, default=Status.WAITING)
    started_at = models.DateTimeField(null=True)
    outcome = models.TextField(blank=True, help_text="What it did, or why it failed.")

    class Meta:
        ordering = ["due_at", "id"]
        constraints = [models.UniqueConstraint(fields=["day", "job"], name="one_run_per_day_and_job")]
        indexes = [
            models.Index(fields=["due_at"], condition=~models.Q(status="done"), name="unfinished_runs")
        ]
        triggers = [final_unless(status__in=["waiting", "failed"])]

    def __str__(self) -> str:
        return f"{self.title}, {self.day}"

    def get_absolute_url(self) -> str:
        return reverse("timetable:day", query={"day": self.day.isoformat()})

    @property
    def alert_key(self) -> str:
        return f"job:{self.day}:{self.job}"

    @property
    def title(self) -> str:
        return JOBS[self.job].title if self.job in JOBS else self.job

    @property
    def late(self) -> bool:
        return self.started_at is not None and self.started_at - self.due_at > GRACE
