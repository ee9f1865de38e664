from django.db import models
from django.db.models import F, Q

from backoffice.db.fields import amount_field, currency_field
from backoffice.db.guards import only_these_change
from members.models import Member
from rulebook.money import Money
from settlement.models.cycles import Cycle


class Failure(models.Model):
    """A pay-in that was not made in full by the cut-off (3.3.2)."""

    cycle = models.ForeignKey(Cycle, models.PROTECT, related_name="failures")
    member = models.ForeignKey(Member, models.PROTECT, related_name="failures")
    currency = currency_field()
    due = amount_field()
    unpaid = amount_field()
    recorded_at = models.DateTimeField()

    member_paths = ("member",)

    class Meta:
        ordering = ["-cycle", "member", "currency"]
        constraints = [
            models.UniqueConstraint(fields=["cycle", "member", "currency"], name="one_failure_per_pay_in"),
            models.CheckConstraint(
                name="unpaid_within_due", condition=Q(unpaid__gte=0, unpaid__lte=F("due"))
            ),
        ]
        triggers = only_these_change("unpaid")

    def __str__(self) -> str:
        return f"{self.member} did not pay {self.money} on {self.cycle.day}"

    @property
    def money(self) -> Money:
        return Money(self.unpaid, self.currency)
