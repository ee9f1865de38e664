from django.db import models
from django.urls import reverse

from backoffice.db.fields import amount_field
from backoffice.db.guards import append_only, only_these_change
from clearing.market.models import Snapshot
from clearing.trades.models import InSegment, Transaction
from members.models import MarginPool
from members.models.accounts import pool_paths


class Valuation(InSegment):
    """The close of one business day of one pair or rate currency."""

    day = models.DateField()
    settles_on = models.DateField()
    snapshot = models.ForeignKey(Snapshot, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["-day", "pair", "currency"]
        constraints = [models.UniqueConstraint(fields=["pair", "currency", "day"], name="valued_once")]
        triggers = only_these_change("settles_on")

    def __str__(self) -> str:
        return f"{self.segment} on {self.day}"


class Figures(models.Model):
    """Those of a `Variation`: in the valuation's currency, positive where the member gains."""

    present_value = amount_field()
    mark = amount_field()
    variation_margin = amount_field()
    interest = amount_field("price alignment interest")
    interest_base = amount_field()

    class Meta:
        abstract = True


class Mark(Figures):
    valuation = models.ForeignKey(Valuation, models.PROTECT, related_name="marks", db_index=False)
    transaction = models.ForeignKey(Transaction, models.PROTECT, related_name="marks")

    member_paths = pool_paths("transaction__pool")

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["valuation", "transaction"], name="marked_once")]
        triggers = append_only()

    def __str__(self) -> str:
        return f"{self.transaction}, {self.valuation.day}"


class PoolVariation(Figures):
    """The sum of a pool's marks in one valuation, which is what the ledger posts."""

    valuation = models.ForeignKey(Valuation, models.PROTECT, related_name="pools")
    pool = models.ForeignKey(MarginPool, models.PROTECT, related_name="+", db_index=False)
    transactions = models.PositiveIntegerField()
    settled_to_market = amount_field(help_text="The part of the variation margin that is a settlement.")

    member_paths = pool_paths()

    class Meta:
        ordering = ["-id"]
        constraints = [models.UniqueConstraint(fields=["pool", "valuation"], name="pool_valued_once")]
        triggers = append_only()

    def __str__(self) -> str:
        return f"{self.pool}, {self.valuation}"

    def get_absolute_url(self) -> str:
        return reverse("margin:variation", args=[self.pk])
