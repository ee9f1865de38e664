from decimal import Decimal

from django.db import models
from django.db.models import Q
from django.urls import reverse

from backoffice.db.fields import amount_field, currency_field
from backoffice.db.guards import append_only, only_these_change
from clearing.collateral.models import Delivery
from clearing.defaults.models.cases import GROUPS, Case
from clearing.ledger.causes import CAUSES, Cause
from clearing.market.models import Snapshot
from clearing.payments.models import Payment
from members.models import Member, StandardAgreement
from rulebook.defaults.waterfall import HOUSE, Cascade, Layer, Part
from rulebook.money import Money


class Amount(models.Model):
    case = models.ForeignKey(Case, models.PROTECT, related_name="%(class)ss")
    purpose = models.CharField(max_length=40)
    currency = currency_field()
    amount = amount_field()
    explanation = models.TextField()
    made_at = models.DateTimeField()

    class Meta:
        abstract = True

    def __str__(self) -> str:
        """Members read this in their ledger, so it gives nothing away."""
        return self.cause.title

    @property
    def cause(self) -> Cause:
        return CAUSES[self.purpose]

    @property
    def money(self) -> Money:
        return Money(self.amount, self.currency)


class Item(Amount):
    """A line of the close-out account, positive where it lessens the loss.

    One with a group is a result of closing out, and one with only an agreement is its collateral.
    """

    agreement = models.ForeignKey(StandardAgreement, models.PROTECT, null=True, related_name="+")
    group = models.CharField("liquidation group", max_length=15, choices=GROUPS, blank=True)

    class Meta:
        ordering = ["id"]
        triggers = append_only()


class Due(Amount):
    """What a default makes another member pay or, if positive, receive. It moves outside CLS."""

    member = models.ForeignKey(Member, models.PROTECT, related_name="+")
    payment = models.OneToOneField(Payment, models.PROTECT, null=True, related_name="default_due")

    member_paths = ("member",)

    class Meta:
        ordering = ["-id"]
        triggers = append_only()

    @property
    def state(self) -> str:
        return self.payment.status if self.payment else "set off"


class Sale(models.Model):
    """Securities from a defaulter's pool, sold in the market. The proceeds go into that pool."""

    case = models.ForeignKey(Case, models.PROTECT, related_name="sales")
    delivery = models.OneToOneField(Delivery, models.PROTECT, related_name="+")
    payment = models.OneToOneField(Payment, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["id"]
        triggers = append_only()

    def __str__(self) -> str:
        return f"Sale of {self.delivery.description}"


class Waterfall(models.Model):
    """How a default's loss was borne. It and the rows that belong to it are in the fund's currency."""

    case = models.OneToOneField(Case, models.PROTECT, related_name="waterfall")
    fix = models.ForeignKey(Snapshot, models.PROTECT, related_name="+", db_index=False)
    loss = amount_field()
    uncovered = amount_field()
    penalties_used = amount_field(help_text="The part of the dedicated amount that earlier penalties gave.")
    applied_at = models.DateTimeField()

    class Meta:
        ordering = ["-id"]
        triggers = append_only()

    def __str__(self) -> str:
        return f"Waterfall for {self.case.member}"

    @property
    def cascade(self) -> Cascade:
        return Cascade(self.loss, self._parts("available"), self._parts("used"))

    def _parts(self, column: str) -> list[Part]:
        rows = self.shares.values_list("layer", "member__code", "group", column)
        return [
            Part(Layer(layer), code or HOUSE, group, amount) for layer, code, group, amount in rows if amount
        ]


class Share(models.Model):
    """One payer in one layer and group. It can give more than it had for the group, from its other parts."""

    waterfall = models.ForeignKey(Waterfall, models.PROTECT, related_name="shares")
    layer = models.CharField(max_length=20, choices=[(layer.value, layer.label) for layer in Layer])
    member = models.ForeignKey(Member, models.PROTECT, null=True, related_name="+")
    group = models.CharField("liquidation group", max_length=15, choices=GROUPS, blank=True)
    available = amount_field()
    used = amount_field()

    class Meta:
        ordering = ["id"]
        triggers = append_only()

    def __str__(self) -> str:
        return f"{self.get_layer_display()}: {self.member or 'house'}"


class Burden(models.Model):
    """All that a waterfall asks of one surviving member."""

    waterfall = models.ForeignKey(Waterfall, models.PROTECT, related_name="burdens")
    member = models.ForeignKey(Member, models.PROTECT, related_name="+")
    contribution = amount_field("contribution used")
    assessment = amount_field()
    penalty = amount_field()
    penalty_due = models.OneToOneField(Due, models.PROTECT, null=True, related_name="+")

    member_paths = ("member",)

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["waterfall", "member"], name="one_burden_each")]
        triggers = append_only()

    def __str__(self) -> str:
        return f"Share of {self.member} in a default's loss"

    def get_absolute_url(self) -> str:
        return reverse("defaults:dues")


class Claim(models.Model):
    """The difference claim under one agreement (7.3), and what is to go back under it."""

    waterfall = models.ForeignKey(Waterfall, models.PROTECT, related_name="claims")
    agreement = models.OneToOneField(StandardAgreement, models.PROTECT, related_name="+")
    result = amount_field()
    collateral = amount_field()
    surplus = amount_field()
    payment = models.OneToOneField(Payment, models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["id"]
        constraints = [models.CheckConstraint(name="surplus_goes_back", condition=Q(surplus__gte=0))]
        triggers = only_these_change("payment")

    def __str__(self) -> str:
        return f"Difference claim, {self.agreement}"

    @property
    def amount(self) -> Decimal:
        """Positive where the house is owed."""
        return 0 - self.result - self.collateral
