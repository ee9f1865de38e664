from django.db import models


class Pulse(models.Model):
    """When a background process was last known to be at work, in real time."""

    class Source(models.TextChoices):
        TIMETABLE = "timetable"
        WORK = "work"
        WATCHDOG = "watchdog"

    source = models.CharField(max_length=10, choices=Source, unique=True)
    at = models.DateTimeField()

    class Meta:
        ordering = ["source"]

    def __str__(self) -> str:
        return f"Pulse of the {self.source}"
