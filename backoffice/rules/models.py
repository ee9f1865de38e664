from django.db import models

from backoffice.db.effective import EffectiveDated, one_at_a_time
from backoffice.db.guards import append_only, only_these_change
from rulebook.calendars import CENTRES


class ParameterValue(EffectiveDated):
    """A value that replaces the rulebook's default for one of `rulebook.parameters.Parameters`."""

    name = models.CharField(max_length=60)
    value = models.CharField(max_length=40)

    class Meta:
        ordering = ["name", "valid_from"]
        constraints = [one_at_a_time("one_parameter_value_at_a_time", texts=("name",))]
        triggers = only_these_change("valid_to")

    def __str__(self) -> str:
        return f"{self.name} = {self.value}"


class ClosingDay(models.Model):
    """A holiday that the published calendars do not know."""

    centre = models.CharField(max_length=4)
    day = models.DateField()

    class Meta:
        ordering = ["-day", "centre"]
        constraints = [
            models.UniqueConstraint(fields=["centre", "day"], name="one_closing_per_centre_and_day")
        ]
        triggers = append_only()

    def __str__(self) -> str:
        return f"{CENTRES[self.centre]} closed on {self.day}"
