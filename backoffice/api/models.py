from django.conf import settings
from django.db import models
from rest_framework.utils.encoders import JSONEncoder


class FirstAnswer(models.Model):
    """What a POST with an `Idempotency-Key` was answered. Guarantee: a caller's key has one answer."""

    caller = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+", db_index=False)
    key = models.CharField(max_length=200)
    fingerprint = models.CharField(max_length=64)
    status = models.PositiveSmallIntegerField()
    body = models.JSONField(null=True, encoder=JSONEncoder)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["caller", "key"], name="one_answer_per_key")]

    def __str__(self) -> str:
        return self.key
