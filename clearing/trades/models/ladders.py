from django.db import models

from backoffice.db.fields import amount_field, currency_field
from clearing.trades.models.segments import PAIRS, InSegment
from members.models import MarginPool
from rulebook.money import Money


class ProjectedPayment(models.Model):
    """The sum of a pool's cash flows for one pair, currency and day, kept up under the pool's lock."""

    pool = models.ForeignKey(MarginPool, models.PROTECT, related_name="+", db_index=False)
    day = models.DateField(db_index=True)
    pair = models.CharField(max_length=6, choices=PAIRS)
    currency = currency_field()
    amount = amount_field()

    member_paths = ("pool__agreement__member",)

    class Meta:
        ordering = ["day", "pair", "currency"]
        constraints = [
            models.UniqueConstraint(fields=["pool", "day", "pair", "currency"], name="one_rung_each")
        ]

    def __str__(self) -> str:
        return f"{Money(self.amount, self.currency)} on {self.day}"


class LadderPart(InSegment):
    """Netted `Rungs`. A pool's parts add up to the rungs of its open swaps.

    A booking adds a part under the pool's lock and reads no other. Each close merges them.
    """

    pool = models.ForeignKey(MarginPool, models.PROTECT, related_name="+")
    first_day = models.DateField()
    rungs = models.BinaryField()

    def __str__(self) -> str:
        return f"{self.pool}, {self.segment} from {self.first_day}"
