"""Who asks for an explanation, and what else its address says."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.http import Http404

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.approvals.fields import DayField

_LARGEST_ID = 2**63 - 1


@dataclass(frozen=True, slots=True)
class Question:
    """An argument that is missing or senseless names no amount, so it is not found."""

    figure: str
    arguments: Mapping[str, str]
    user: User
    now: datetime

    def __contains__(self, name: str) -> bool:
        return name in self.arguments

    @property
    def by_staff(self) -> bool:
        return self.user.may(Right.READ_HOUSE)

    def require_staff(self) -> None:
        """For a figure that is kept from members, though they may see its record."""
        if not self.by_staff:
            raise Http404("There is no such amount.")

    @property
    def until(self) -> date | None:
        """The past day at whose end the amount is wanted, if any."""
        return self.day("until") if "until" in self else None

    def currency(self) -> str:
        return str(self._read("currency", forms.RegexField(r"\A[A-Z]{3}\Z")))

    def code(self, name: str) -> str:
        return str(self._read(name, forms.CharField(max_length=100)))

    def day(self, name: str = "day") -> date:
        day: date = self._read(name, DayField())
        return day

    def number(self, name: str) -> int:
        return int(self._read(name, forms.IntegerField(min_value=0, max_value=_LARGEST_ID)))

    def choice(self, name: str, among: Collection[str]) -> str:
        return str(self._read(name, forms.ChoiceField(choices=[(each, each) for each in among])))

    def _read(self, name: str, field: forms.Field) -> Any:
        try:
            return field.clean(self.arguments.get(name))
        except ValidationError as fault:
            raise Http404(f"The address has no usable “{name}”.") from fault
