from django.db import models

from backoffice.db.fields import currency_field
from backoffice.db.guards import only_these_change
from clearing.ledger.models import Kind
from clearing.ledger.places import Place
from members.identifiers import validate_account, validate_bic


class HouseAccount(models.Model):
    """One of the house's cash accounts. Once replaced it takes no new payments, but is still reconciled."""

    class Use(models.TextChoices):
        CLS = "cls", "At CLS"
        BANK = "bank", "Outside CLS"

    use = models.CharField(max_length=4, choices=Use)
    currency = currency_field()
    bank_bic = models.CharField("BIC of the bank", max_length=11, validators=[validate_bic])
    number = models.CharField(max_length=34, validators=[validate_account])
    current = models.BooleanField(default=True)

    class Meta:
        ordering = ["use", "currency"]
        constraints = [
            models.UniqueConstraint(
                fields=["use", "currency"], condition=models.Q(current=True), name="one_current_house_account"
            ),
            models.UniqueConstraint(fields=["number", "currency"], name="house_account_numbers_differ"),
        ]
        triggers = only_these_change("current")

    def __str__(self) -> str:
        return f"{self.number} at {self.bank_bic}"

    @property
    def place(self) -> Place:
        return Place(Kind(self.use))
