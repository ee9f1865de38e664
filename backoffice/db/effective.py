"""Terms that change over time. A row is never overwritten: it is ended, and another takes over."""

from datetime import date
from typing import Any, Self, TypeVar

from django.contrib.postgres.constraints import ExclusionConstraint
from django.contrib.postgres.fields import BigIntegerRangeField, DateRangeField, RangeOperators
from django.db import models
from django.db.models import F, Func, Q, Value
from django.db.models.expressions import Combinable
from django.db.models.functions import Greatest

Term = TypeVar("Term", bound="EffectiveDated")


class EffectiveQuerySet(models.QuerySet[Term]):
    def on(self, day: date) -> Self:
        """The rows that apply on that day."""
        return self.from_day(day).filter(valid_from__lte=day)

    def from_day(self, day: date) -> Self:
        """The rows that apply on that day or on any later one."""
        return self.filter(Q(valid_to=None) | Q(valid_to__gt=day) & Q(valid_to__gt=F("valid_from")))

    def end(self, day: date) -> None:
        """Let these rows stop before that day. One that had not begun stays on record with no days."""
        self.from_day(day).update(valid_to=Greatest(F("valid_from"), Value(day)))

    def supersede(self, day: date, key: dict[str, Any], **values: Any) -> Term:
        """From that day on, these values replace whatever was to apply for the key."""
        self.filter(**key).end(day)
        return self.create(valid_from=day, **key, **values)


class EffectiveDated(models.Model):
    valid_from = models.DateField()
    valid_to = models.DateField(
        null=True, blank=True, help_text="The first day on which it no longer applies."
    )

    objects = EffectiveQuerySet.as_manager()

    class Meta:
        abstract = True


def one_at_a_time(
    name: str, *, ids: tuple[str, ...] = (), texts: tuple[str, ...] = ()
) -> ExclusionConstraint:
    """No two rows with the same key apply on the same day.

    Each key column is wrapped in a one-point range, since a GiST index can only test plain columns
    for equality with the btree_gist extension, which not every PostgreSQL has.
    """
    keys = [*(F(field) for field in ids), *(Func(F(field), function="hashtext") for field in texts)]
    points = [
        Func(key, key, Value("[]"), function="int8range", output_field=BigIntegerRangeField()) for key in keys
    ]
    days = Func(F("valid_from"), F("valid_to"), function="daterange", output_field=DateRangeField())
    ranges: list[Combinable] = [*points, days]
    return ExclusionConstraint(
        name=name,
        expressions=[(each, RangeOperators.OVERLAPS) for each in ranges],
        violation_error_message="Another entry already applies on some of these days.",
    )
