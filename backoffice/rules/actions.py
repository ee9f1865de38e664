"""Changing a parameter."""

from dataclasses import replace
from datetime import datetime, time

from django import forms

from backoffice.access.roles import Right
from backoffice.approvals.fields import DayField
from backoffice.approvals.registry import Action, Approval, Change, Preview, register
from backoffice.db.locks import lock_until_commit
from backoffice.rules.in_force import parameters_on
from backoffice.rules.models import ParameterValue
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.parameters import DEFINITIONS, format_value, parse_value


class ParameterForm(forms.Form):
    name = forms.ChoiceField(
        label="Parameter", choices=[(name, definition.title) for name, definition in DEFINITIONS.items()]
    )
    value = forms.CharField(max_length=40)
    valid_from = DayField(label="Applies from")


@register
class ChangeParameter(Action):
    name = "change-parameter"
    title = "Change a parameter"
    right = Right.MANAGE_RISK
    form = ParameterForm

    def preview(self, now: datetime) -> Preview:
        lock_until_commit("parameters")
        name, start = self.arguments["name"], self.arguments["valid_from"]
        value = parse_value(name, self.arguments["value"])
        if start < day_of(now):
            raise Refused("A parameter cannot be changed for days that are past.")
        if isinstance(value, time) and start == day_of(now):
            raise Refused("Today's timetable is fixed. Change a time from tomorrow at the earliest.")

        later_changes = ParameterValue.objects.filter(valid_from__gt=start).values_list(
            "valid_from", flat=True
        )
        for day in (start, *later_changes):
            if clash := replace(parameters_on(day), **{name: value}).out_of_order():
                earlier, later = (DEFINITIONS[each].title for each in clash)
                raise Refused(f"From {day}, “{earlier}” would no longer come before “{later}”.")

        title = DEFINITIONS[name].title
        before = format_value(getattr(parameters_on(start), name))
        dropped = ParameterValue.objects.from_day(start).filter(name=name, valid_from__gt=start)
        return Preview(
            summary=f"{title}: {format_value(value)} from {start}",
            changes=(Change(title, before, format_value(value)),),
            notes=tuple(
                f"This replaces the change to {each.value} from {each.valid_from}." for each in dropped
            ),
        )

    def apply(self, approval: Approval) -> ParameterValue:
        name = self.arguments["name"]
        value = format_value(parse_value(name, self.arguments["value"]))
        return ParameterValue.objects.supersede(self.arguments["valid_from"], {"name": name}, value=value)
