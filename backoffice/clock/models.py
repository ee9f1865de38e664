from django.db import models


class ClockSetting(models.Model):
    """Where a movable clock was last put. It is in the database so that every process reads the same time."""

    id = models.BooleanField(primary_key=True, default=True)
    set_to = models.DateTimeField()
    running_since = models.DateTimeField(null=True, help_text="In real time. Empty while the clock stands.")

    class Meta:
        constraints = [models.CheckConstraint(name="one_clock", condition=models.Q(id=True))]

    def __str__(self) -> str:
        return f"Clock set to {self.set_to}"
