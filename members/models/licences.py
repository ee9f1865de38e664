from collections.abc import Iterable

from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.db.models import Q

from backoffice.db.effective import one_at_a_time
from backoffice.db.guards import only_these_change
from members.models.firms import Member
from members.models.guards import accounts_cover_licences
from members.models.term import Term


def describe_scope(currencies: Iterable[str], cross_currency_swaps: bool) -> str:
    return ", ".join(sorted(currencies)) + (", with cross-currency swaps" if cross_currency_swaps else "")


class Licence(Term):
    """Leave to clear one group of products (1.1.1). A trade needs all its currencies to be listed.

    A restriction, and the return from one, are rows of their own that point to the row as granted.
    """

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
    varies = models.ForeignKey("self", models.PROTECT, null=True, blank=True, related_name="+")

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
        triggers = [*only_these_change("valid_to"), accounts_cover_licences("member_id")]

    def __str__(self) -> str:
        return f"{self.member}: {self.get_products_display()}"

    @property
    def granted(self) -> "Licence":
        return self.varies or self

    @property
    def scope(self) -> str:
        return describe_scope(self.currencies, self.cross_currency_swaps)

    @property
    def is_restricted(self) -> bool:
        return self.scope != self.granted.scope


class Suspension(Term):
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
