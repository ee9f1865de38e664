from django.db import models
from django.db.models.functions import RPad
from django.urls import reverse

from backoffice.db.effective import one_at_a_time
from backoffice.db.fields import currency_field
from backoffice.db.guards import only_these_change
from members.identifiers import validate_account, validate_bic, validate_code
from members.models.firms import Member
from members.models.guards import accounts_cover_licences
from members.models.term import Term


class NostroBank(models.Model):
    """A bank through which members pay and are paid (3.1.3 (4))."""

    code = models.CharField(max_length=12, unique=True, validators=[validate_code])
    name = models.CharField(max_length=140)
    bic = models.CharField("BIC", max_length=11, validators=[validate_bic])
    recognised_on = models.DateField(null=True, blank=True)

    class Meta:
        ordering = ["code"]
        constraints = [
            models.UniqueConstraint(
                RPad("bic", 11, models.Value("X")),
                name="one_bank_per_bic",
                violation_error_message="Another bank has this BIC.",
            )
        ]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("members:bank", args=[self.code])


class NostroNomination(Term):
    """A member's cash account in one currency: for CLS payments, and for the house's direct debits.

    Guarantee: on each day of a currency licence there is exactly one for EUR, USD, GBP and the member's
    clearing currency.
    """

    member = models.ForeignKey(Member, models.PROTECT, related_name="nominations")
    currency = currency_field()
    bank = models.ForeignKey(NostroBank, models.PROTECT, related_name="nominations")
    account = models.CharField(max_length=34, validators=[validate_account])

    member_paths = ("member",)

    class Meta:
        ordering = ["member", "currency", "valid_from"]
        constraints = [one_at_a_time("one_nostro_bank_at_a_time", ids=("member",), texts=("currency",))]
        triggers = [*only_these_change("valid_to"), accounts_cover_licences("member_id")]

    def __str__(self) -> str:
        return f"{self.member}: {self.currency} at {self.bank}"
