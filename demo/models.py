from django.db import models

from backoffice.db.fields import amount_field, currency_field
from members.models import Member


class SampleHouse(models.Model):
    """Marks the database as the demo's own. Without this row no prices or trades are simulated."""

    id = models.PositiveSmallIntegerField(primary_key=True, default=1)
    scenes_played = models.PositiveSmallIntegerField(default=0)
    quoted_until = models.DateTimeField()
    traded_until = models.DateTimeField()
    destination = models.DateTimeField(null=True, help_text="Where the clock is being moved to.")
    last_seen_at = models.DateTimeField(null=True, help_text="When the demo last ran, in real time.")

    class Meta:
        constraints = [models.CheckConstraint(name="one_sample_house", condition=models.Q(id=1))]

    def __str__(self) -> str:
        return "Sample house"


class PlannedFailure(models.Model):
    """Tells the simulated banks to pay only so much of one kind of payment by one member on one day."""

    day = models.DateField()
    member = models.ForeignKey(Member, models.CASCADE, related_name="+")
    currency = currency_field()
    purpose = models.CharField(max_length=40)
    pays = amount_field(default=0)
    silently = models.BooleanField(default=False, help_text="A debit gets no answer instead of a refusal.")

    def __str__(self) -> str:
        return f"{self.member} fails its {self.currency} {self.purpose} on {self.day}"


class BankBooking(models.Model):
    """The simulated banks' memory of a payment that they have dealt with."""

    reference = models.CharField(max_length=60, unique=True)

    def __str__(self) -> str:
        return self.reference
