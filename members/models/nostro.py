from django.db import models

from backoffice.db.effective import EffectiveDated, one_at_a_time
from backoffice.db.fields import currency_field
from backoffice.db.guards import only_these_change
from members.identifiers import validate_account, validate_bic, validate_code
from members.models.firms import Member


class NostroBank(models.Model):
    """A bank through which members pay and are paid (3.1.3 (4))."""

    code = models.CharField(max_length=12, unique=True, validators=[validate_code])
    name = models.CharField(max_length=140)
    bic = models.CharField("BIC", max_length=11, unique=True, validators=[validate_bic])
    recognised_on = models.DateField(null=True, blank=True)

    class Meta:
        ordering = ["code"]

    def __str__(self) -> str:
        return self.name


class NostroNomination(EffectiveDated):
    """A member's cash account in one currency: for CLS payments, and for the house's direct debits."""

    member = models.ForeignKey(Member, models.PROTECT, related_name="nominations")
    currency = currency_field()
    bank = models.ForeignKey(NostroBank, models.PROTECT, related_name="nominations")
    account = models.CharField(max_length=34, validators=[validate_account])

    member_paths = ("member",)

    class Meta:
        ordering = ["member", "currency", "valid_from"]
        constraints = [one_at_a_time("one_nostro_bank_at_a_time", ids=("member",), texts=("currency",))]
        triggers = only_these_change("valid_to")

    def __str__(self) -> str:
        return f"{self.member}: {self.currency} at {self.bank}"
