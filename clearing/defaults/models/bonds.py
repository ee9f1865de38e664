from decimal import Decimal
from fractions import Fraction

from django.db import models
from django.db.models import Q
from django.urls import reverse

from backoffice.db.fields import amount_field, currency_field
from backoffice.db.guards import append_only
from clearing.defaults.models.cases import Case
from members.models import Member
from rulebook.defaults.bonds import PRICE_PLACES, risk_parameter
from rulebook.money import to_cents


class Bond(models.Model):
    """The defaulter's purchases, or its sales, of one bond. An upload replaces it until it is acted on."""

    class Side(models.TextChoices):
        BUYER = "buyer", "The house must sell"
        SELLER = "seller", "The house must buy"

    case = models.ForeignKey(Case, models.PROTECT, related_name="bonds")
    isin = models.CharField("ISIN", max_length=12)
    side = models.CharField(max_length=6, choices=Side)
    cluster = models.CharField(max_length=40)
    currency = currency_field()
    price = models.DecimalField(
        max_digits=12, decimal_places=PRICE_PLACES, help_text="In percent, on the day before the termination."
    )
    nominal = amount_field()
    margin = amount_field("Additional Margin")

    class Meta:
        ordering = ["isin", "side"]
        constraints = [
            models.UniqueConstraint(fields=["case", "isin", "side"], name="each_bond_once_a_side"),
            models.CheckConstraint(
                name="bonds_have_size", condition=Q(price__gt=0, nominal__gt=0, margin__gt=0)
            ),
        ]

    def __str__(self) -> str:
        return f"{self.isin}, which {self.case.member} {'bought' if self.is_for_sale else 'sold'}"

    def get_absolute_url(self) -> str:
        return reverse("defaults:bonds", args=[self.case_id])

    @property
    def is_for_sale(self) -> bool:
        return self.side == self.Side.BUYER

    @property
    def risk(self) -> Fraction:
        return risk_parameter(self.margin, self.nominal, self.price)

    def margin_of(self, nominal: Decimal) -> Decimal:
        return to_cents(Fraction(self.margin) * Fraction(nominal) / Fraction(self.nominal))


class BondContract(models.Model):
    """The other side of the defaulter's transactions in a bond. `amount` is the price that was agreed."""

    bond = models.ForeignKey(Bond, models.CASCADE, related_name="contracts")
    member = models.ForeignKey(Member, models.PROTECT, related_name="+")
    nominal = amount_field()
    amount = amount_field()

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["bond", "member"], name="one_bond_contract_each")]

    def __str__(self) -> str:
        return f"{self.member} in {self.bond.isin}"


class BondDealer(models.Model):
    """A member that did business in a cluster of bonds before the termination."""

    case = models.ForeignKey(Case, models.PROTECT, related_name="dealers")
    member = models.ForeignKey(Member, models.PROTECT, related_name="+")
    cluster = models.CharField(max_length=40)
    margin = amount_field("average Additional Margin", help_text="In euros.")
    cash_provider_only = models.BooleanField()
    on_trading_sheet = models.BooleanField()

    class Meta:
        ordering = ["cluster", "member__code"]
        constraints = [models.UniqueConstraint(fields=["case", "member", "cluster"], name="each_dealer_once")]

    def __str__(self) -> str:
        return f"{self.member} in {self.cluster}"


class BondDeal(models.Model):
    """Bonds that the house has sold, bought or settled in cash. `credit` is as for a good bid."""

    class Way(models.TextChoices):
        AUCTION = "auction"
        TRADE = "trade", "Independent trade"
        CASH = "cash", "Cash settlement"

    bond = models.ForeignKey(Bond, models.PROTECT, related_name="deals")
    way = models.CharField(max_length=8, choices=Way)
    member = models.ForeignKey(Member, models.PROTECT, related_name="+")
    nominal = amount_field()
    amount = amount_field()
    credit = amount_field(default=0)
    made_at = models.DateTimeField()

    class Meta:
        ordering = ["id"]
        triggers = append_only()

    def __str__(self) -> str:
        return f"{self.get_way_display()} in {self.bond.isin}"
