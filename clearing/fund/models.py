from decimal import Decimal

from django.db import models
from django.db.models import F, Q
from django.urls import reverse

from backoffice.db.fields import amount_field, currency_field
from backoffice.db.guards import append_only
from clearing.risk.models import ScenarioResult
from members.models import Member
from rulebook.margin import Group
from rulebook.money import Money
from rulebook.shares import pro_rata


class Sizing(models.Model):
    """An approved size of the fund, in its currency. It applies from `due_on` until the next one does."""

    first_day = models.DateField(help_text="Of the stress tests behind it.")
    last_day = models.DateField()
    peak = models.ForeignKey(ScenarioResult, models.PROTECT, related_name="+")
    size = amount_field()
    minimum = amount_field("minimum contribution")
    approved_at = models.DateTimeField()
    due_on = models.DateField()

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.CheckConstraint(name="sizing_looks_back", condition=Q(first_day__lte=F("last_day"))),
        ]
        triggers = append_only()

    def __str__(self) -> str:
        return f"Default fund from {self.due_on}"

    def get_absolute_url(self) -> str:
        return reverse("fund:sizing", args=[self.pk])


class Contribution(models.Model):
    """What a sizing asks of one member. What the member has paid in is in the ledger.

    `share` is in the fund's currency. `amount` is that in the member's clearing currency, converted once.
    """

    sizing = models.ForeignKey(Sizing, models.PROTECT, related_name="contributions", db_index=False)
    member = models.ForeignKey(Member, models.PROTECT, related_name="+")
    average_margin = amount_field()
    share = amount_field()
    currency = currency_field()
    amount = amount_field()
    weights = models.JSONField(help_text="How it is divided among the liquidation groups.")
    joined_later = models.BooleanField(default=False, help_text="Its minimum comes on top of the size.")

    member_paths = ("member",)

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(fields=["sizing", "member"], name="one_contribution_each"),
            models.CheckConstraint(name="contributions_add", condition=Q(share__gte=0, amount__gte=0)),
        ]
        triggers = append_only()

    def __str__(self) -> str:
        return f"Contribution of {self.member} from {self.sizing.due_on}"

    @property
    def money(self) -> Money:
        return Money(self.amount, self.currency)

    def by_group(self, money: Money) -> dict[Group, Money]:
        """The contribution, or what is held of it, by liquidation group (Chapter I 7.5.3). It adds up."""
        weights = {group: Decimal(weight) for group, weight in self.weights.items()}
        shares = pro_rata(money.amount, weights)
        return {Group(group): Money(share, money.currency) for group, share in shares.items()}
