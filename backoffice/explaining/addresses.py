"""Naming an amount, so that a page, a report or another explanation can lead to it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from django.db.models import Model
from django.urls import reverse

from rulebook.money import Money

# Stands in for the record where an amount is the whole house's. Only staff may ask about it.
HOUSE = "house"


def subject_of(model: type[Model] | None) -> str:
    return model._meta.label_lower if model else HOUSE


@dataclass(frozen=True, slots=True)
class Why:
    """One figure of one record. `arguments` narrow it further, as to a day or a currency."""

    model: type[Model] | None
    key: int
    figure: str = "amount"
    arguments: Mapping[str, object] = field(default_factory=dict)

    def get_absolute_url(self) -> str:
        query = {name: str(value) for name, value in self.arguments.items() if value not in (None, "")}
        path = [subject_of(self.model), self.key, self.figure]
        return reverse("explaining:why", args=path, query=query)


class Explained(NamedTuple):
    """An amount that knows where its explanation is."""

    money: Money
    why: Why


def why(record: Model | str, figure: str = "amount", **arguments: object) -> Why:
    if isinstance(record, str):
        return Why(None, 0, figure, arguments)
    return Why(record._meta.model, record.pk, figure, arguments)
