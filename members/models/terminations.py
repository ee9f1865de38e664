from django.db import models

from backoffice.db.guards import append_only
from members.models.firms import Member


class Termination(models.Model):
    """The end of a member's clearing agreement (Chapter I 7.2). Guarantee: it is never undone."""

    member = models.OneToOneField(Member, models.PROTECT, related_name="termination")
    at = models.DateTimeField()

    member_paths = ("member",)

    class Meta:
        ordering = ["-id"]
        triggers = append_only()

    def __str__(self) -> str:
        return f"Termination of {self.member}"
