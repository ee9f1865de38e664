from decimal import Decimal

from django.db import models
from django.db.models import Q
from django.urls import reverse

from backoffice.access.models import User
from backoffice.db.fields import currency_field
from backoffice.db.guards import final_unless, only_these_change
from clearing.lifecycle.models.events import Event
from rulebook.events.cessation import Cessation

_SWITCH = Q(procedure="discounting-switch")


class IndexChange(models.Model):
    """What the house has announced about an index. Every member may read it.

    Guarantee: an index ceases once, and a currency has one switch ahead of it at most.
    """

    class Procedure(models.TextChoices):
        CONVERSION = "index-conversion", "Index conversion"
        SUCCESSION = "successor-index", "Successor index"
        CASH_SETTLEMENT = "index-cash-settlement", "Cash settlement"
        SWITCH = "discounting-switch", "Discounting switch"

    class Status(models.TextChoices):
        ANNOUNCED = "announced"
        EFFECTIVE = "effective"
        WITHDRAWN = "withdrawn"

    procedure = models.CharField(max_length=30, choices=Procedure)
    currency = currency_field()
    index = models.CharField(max_length=30, help_text="The series that ceases, or that stops discounting.")
    successor = models.CharField(max_length=30, blank=True)
    stored_spreads = models.JSONField(default=dict)
    ceases_on = models.DateField(null=True, help_text="The first day for which the index is not fixed.")
    day = models.DateField(help_text="The business day at whose end it takes effect.")
    statement = models.TextField(help_text="The grounds, in words for every member.")
    announced_at = models.DateTimeField()
    status = models.CharField(max_length=10, choices=Status, default=Status.ANNOUNCED)
    note = models.TextField(blank=True, help_text="Why it was last postponed, or withdrawn.")
    event = models.OneToOneField(Event, models.PROTECT, null=True, related_name="index_change")

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(
                fields=["index"], condition=~_SWITCH & ~Q(status="withdrawn"), name="an_index_ceases_once"
            ),
            models.UniqueConstraint(
                fields=["currency"], condition=_SWITCH & Q(status="announced"), name="one_switch_at_a_time"
            ),
            models.CheckConstraint(
                name="only_a_switch_has_no_cessation",
                condition=_SWITCH & Q(ceases_on=None) | ~_SWITCH & Q(ceases_on__isnull=False),
            ),
        ]
        triggers = [*only_these_change("day", "status", "note", "event"), final_unless(status="announced")]

    def __str__(self) -> str:
        indices = f"{self.index} to {self.successor}" if self.successor else self.index
        return f"{self.get_procedure_display()}, {indices}"

    def get_absolute_url(self) -> str:
        return reverse("lifecycle:index-change", args=[self.pk])

    @classmethod
    def shown_to(cls, user: User) -> Q:
        return Q()

    @property
    def is_switch(self) -> bool:
        return self.procedure == self.Procedure.SWITCH

    @property
    def is_announced(self) -> bool:
        return self.status == self.Status.ANNOUNCED

    @property
    def may_be_postponed(self) -> bool:
        """The others follow the index's own dates."""
        return self.procedure in (self.Procedure.CONVERSION, self.Procedure.SWITCH)

    @property
    def cessation(self) -> Cessation:
        assert self.ceases_on
        return Cessation(self.index, self.ceases_on)

    @property
    def spreads(self) -> dict[str, Decimal]:
        """Fractions by tenor."""
        return {tenor: Decimal(spread) for tenor, spread in self.stored_spreads.items()}
