from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.db.models import Q

from backoffice.db.effective import EffectiveDated, one_at_a_time
from backoffice.db.guards import only_these_change
from members.models.firms import Member


class Licence(EffectiveDated):
    """Leave to clear one group of products (1.1.1). A trade needs all its currencies to be listed."""

    class Products(models.TextChoices):
        CURRENCY = "currency", "Currency products"
        INTEREST_RATE = "interest-rate", "Interest rate derivatives"

    class Kind(models.TextChoices):
        GENERAL = "general"
        DIRECT = "direct"
        BASIC = "basic"
        FCM = "fcm", "FCM"

    member = models.ForeignKey(Member, models.PROTECT, related_name="licences")
    products = models.CharField(max_length=15, choices=Products)
    kind = models.CharField(max_length=10, choices=Kind)
    currencies = ArrayField(models.CharField(max_length=3))
    cross_currency_swaps = models.BooleanField(default=False)

    member_paths = ("member",)

    class Meta:
        ordering = ["member", "products", "valid_from"]
        constraints = [
            one_at_a_time("one_licence_at_a_time", ids=("member",), texts=("products",)),
            models.CheckConstraint(
                name="currency_licences_are_direct", condition=~Q(products="currency") | Q(kind="direct")
            ),
            models.CheckConstraint(
                name="cross_currency_swaps_are_currency_products",
                condition=Q(products="currency") | Q(cross_currency_swaps=False),
            ),
        ]
        triggers = only_these_change("valid_to")

    def __str__(self) -> str:
        return f"{self.member}: {self.get_products_display()}"


class Suspension(EffectiveDated):
    """A period in which no new trades are cleared under a licence (3.12; Chapter I Part 2 6.2)."""

    member = models.ForeignKey(Member, models.PROTECT, related_name="suspensions")
    products = models.CharField(max_length=15, choices=Licence.Products)
    ground = models.TextField()

    member_paths = ("member",)

    class Meta:
        ordering = ["member", "products", "valid_from"]
        constraints = [one_at_a_time("one_suspension_at_a_time", ids=("member",), texts=("products",))]
        triggers = only_these_change("valid_to")

    def __str__(self) -> str:
        return f"{self.member}: {self.get_products_display()} suspended"
