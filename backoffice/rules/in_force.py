"""The parameters and calendars that apply."""

from datetime import date

from backoffice.rules.models import ClosingDay, ParameterValue
from rulebook.calendars import Calendars
from rulebook.parameters import Parameters, parse_value


def parameters_on(day: date) -> Parameters:
    changed = ParameterValue.objects.on(day).values_list("name", "value")
    return Parameters(**{name: parse_value(name, value) for name, value in changed})


def calendars() -> Calendars:
    return Calendars(frozenset(ClosingDay.objects.values_list("centre", "day")))
