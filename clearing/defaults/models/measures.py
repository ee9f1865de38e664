from django.db import models

from backoffice.db.fields import amount_field, currency_field
from backoffice.db.guards import append_only
from clearing.defaults.models.auctions import Auction
from clearing.defaults.models.cases import Case, Election
from clearing.lifecycle.models import Event
from members.models import Member, TransactionAccount
from rulebook.defaults.remainders import PriceSource


class Measure(models.Model):
    """Something that the house has done with one unit of the portfolio, and the unit's risk around it.

    Members read only their own part of its `event`. With an `auction`, it is that sale or of its residue.
    """

    case = models.ForeignKey(Case, models.PROTECT, related_name="measures")
    event = models.OneToOneField(Event, models.PROTECT, related_name="+")
    unit = models.CharField(max_length=12)
    auction = models.ForeignKey(Auction, models.PROTECT, null=True, related_name="measures")
    takers = models.ManyToManyField(Member, related_name="+")
    price_source = models.CharField(
        max_length=10, blank=True, choices=[(each.value, each.label) for each in PriceSource]
    )
    currency = currency_field()
    margin_before = amount_field(null=True, help_text="Empty if there was no market to work it out in.")
    margin_after = amount_field(null=True)

    class Meta:
        ordering = ["id"]
        triggers = append_only()

    def __str__(self) -> str:
        return f"{self.event.title} in {self.unit}"


class Porting(models.Model):
    """The account in which a client is re-established, with a replacement member or as its own."""

    election = models.OneToOneField(Election, models.PROTECT, related_name="porting")
    account = models.ForeignKey(TransactionAccount, models.PROTECT, related_name="+")
    made_at = models.DateTimeField()

    class Meta:
        ordering = ["id"]
        triggers = append_only()

    def __str__(self) -> str:
        return f"Porting of {self.election.agreement.client_name}"
