"""What the actions on parameters and circulars have in common."""

from abc import abstractmethod
from datetime import date, datetime

from django import forms

from backoffice.access.roles import Right
from backoffice.approvals.registry import Action, Preview
from backoffice.rules.models import ParameterValue
from members.circulars import publishing
from members.circulars.models import Circular
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.parameters import DEFINITIONS, format_value, parse_value


class ValueForm(forms.Form):
    name = forms.ChoiceField(
        label="Parameter", choices=[(name, definition.title) for name, definition in DEFINITIONS.items()]
    )
    value = forms.CharField(max_length=40)


class RuleAction(Action):
    right = Right.MANAGE_RISK

    @abstractmethod
    def check(self, today: date) -> Preview:
        """Refuse the change, or describe it."""

    def preview(self, now: datetime) -> Preview:
        publishing.lock_rules()
        if "circular" in self.arguments:
            self.circular: Circular = Circular.objects.get(pk=self.arguments["circular"].pk)
        return self.check(day_of(now))

    def value_of(self, name: str) -> str:
        return format_value(parse_value(name, self.arguments["value"]))


def refuse_while_unratified(name: str) -> None:
    if resolution := Circular.objects.filter(Circular.UNRATIFIED, parameter=name).first():
        raise Refused(
            f"Circular {resolution.number} changed this parameter. Have it ratified or revoked first."
        )


def refuse_the_same(name: str, old: str, new: str) -> None:
    if parse_value(name, old) == parse_value(name, new):
        raise Refused(f"The value is {old} already.")


def replaced_changes(name: str, start: date) -> list[str]:
    dropped = ParameterValue.objects.from_day(start).filter(name=name, valid_from__gt=start)
    return [f"This replaces the change to {each.value} from {each.valid_from}." for each in dropped]
