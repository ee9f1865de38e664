from django.db import models
from django.db.models.functions import Now

from backoffice.db.guards import only_these_change


class FeedEvent(models.Model):
    """A record has come about, or changed its status. A trigger writes this in the same transaction.

    Guarantee: `position` is given after the commit, and is higher than any that was given before.
    """

    topic = models.CharField(max_length=30)
    change = models.CharField(max_length=30)
    record = models.BigIntegerField()
    recorded_at = models.DateTimeField(db_default=Now())
    position = models.BigIntegerField(null=True)

    class Meta:
        ordering = ["-id"]
        indexes = [models.Index(fields=["id"], condition=models.Q(position=None), name="events_to_place")]
        constraints = [
            models.UniqueConstraint(
                fields=["position"], condition=models.Q(position__isnull=False), name="one_event_per_position"
            )
        ]
        triggers = only_these_change("position")

    def __str__(self) -> str:
        return f"{self.topic} {self.record}: {self.change}"
