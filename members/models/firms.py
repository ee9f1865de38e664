from django.db import models
from django.db.models.functions import RPad
from django.urls import reverse

from backoffice.db.fields import currency_field
from members.identifiers import validate_bic, validate_code, validate_lei, validate_phone
from members.models.guards import accounts_cover_licences
from rulebook.currencies import CLEARING_CURRENCIES


class Member(models.Model):
    """A firm that clears with the house. What it may clear on a given day is in its licences."""

    code = models.CharField(max_length=12, unique=True, validators=[validate_code])
    name = models.CharField(max_length=140)
    lei = models.CharField("LEI", max_length=20, unique=True, validators=[validate_lei])
    bic = models.CharField("BIC", max_length=11, validators=[validate_bic])
    clearing_currency = currency_field(among=CLEARING_CURRENCIES)

    member_paths = ("pk",)

    class Meta:
        ordering = ["code"]
        constraints = [
            models.UniqueConstraint(
                RPad("bic", 11, models.Value("X")),
                name="one_member_per_bic",
                violation_error_message="Another member has this BIC.",
            ),
            models.CheckConstraint(
                name="known_clearing_currency", condition=models.Q(clearing_currency__in=CLEARING_CURRENCIES)
            ),
        ]
        triggers = [accounts_cover_licences("id")]

    def __str__(self) -> str:
        return self.code

    def get_absolute_url(self) -> str:
        return reverse("members:detail", args=[self.code])


class Contact(models.Model):
    """Someone at a member whom the house can reach. Guarantee: one coordinator and one deputy at most."""

    class Role(models.TextChoices):
        COORDINATOR = "coordinator", "Default management coordinator"
        DEPUTY = "deputy", "Deputy coordinator"
        OPERATIONS = "operations"
        TREASURY = "treasury"
        RISK = "risk"
        LEGAL = "legal"

    member = models.ForeignKey(Member, models.PROTECT, related_name="contacts")
    role = models.CharField(max_length=12, choices=Role)
    name = models.CharField(max_length=120)
    email = models.EmailField()
    phone = models.CharField(max_length=30, validators=[validate_phone])

    member_paths = ("member",)

    class Meta:
        ordering = ["member", "role", "name"]
        constraints = [
            models.UniqueConstraint(
                fields=["member", "role"],
                condition=models.Q(role__in=["coordinator", "deputy"]),
                name="one_coordinator_and_one_deputy",
            )
        ]

    def __str__(self) -> str:
        return f"{self.name} <{self.email}>, {self.phone}"

    def get_absolute_url(self) -> str:
        return self.member.get_absolute_url()
