"""The parameters and calendars that apply."""

from datetime import date

from backoffice.db.compiled import compiled
from backoffice.rules.models import ClosingDay, ParameterValue
from rulebook.calendars import Calendars
from rulebook.parameters import Parameters, parse_value

_changed_by = compiled(lambda day: ParameterValue.objects.on(day).values_list("name", "value"))
_closing_days = compiled(lambda: ClosingDay.objects.values_list("centre", "day"))


def parameters_on(day: date) -> Parameters:
    return Parameters(**{name: parse_value(name, value) for name, value in _changed_by(day)})


def calendars() -> Calendars:
    return Calendars(frozenset(_closing_days()))
