"""Writing parameter values. Only `members.circulars` may, since it knows what notice members are due."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date, time
from itertools import product
from typing import Any

from backoffice.rules.in_force import parameters_on
from backoffice.rules.models import ParameterValue
from rulebook.calendars import ONE_DAY
from rulebook.errors import Refused
from rulebook.parameters import DEFINITIONS, format_value, parse_value


def value_on(name: str, day: date) -> str:
    return format_value(getattr(parameters_on(day), name))


def first_open_day(name: str, today: date) -> date:
    """Today's timetable is fixed, so a time changes tomorrow at the earliest."""
    return today + ONE_DAY if isinstance(DEFINITIONS[name].default, time) else today


def check_order(name: str, value: str, start: date, *, uncertain: Mapping[str, str]) -> None:
    """Refuse a value with which the day's times would be out of order, on that day or any later one.

    `uncertain` holds the present values of parameters whose scheduled change may yet be put off.
    """
    later = ParameterValue.objects.from_day(start).filter(valid_from__gt=start)
    cases: list[dict[str, Any]] = [{}, *({each: parse_value(each, old)} for each, old in uncertain.items())]
    for day, case in product((start, *later.values_list("valid_from", flat=True)), cases):
        if clash := replace(parameters_on(day), **case | {name: parse_value(name, value)}).out_of_order():
            earlier, next_one = (DEFINITIONS[each].title for each in clash)
            condition = ", if the change that is in consultation were put off" if case else ""
            raise Refused(f"From {day}, “{earlier}” would no longer come before “{next_one}”{condition}.")


def schedule(name: str, value: str, start: date) -> ParameterValue:
    return ParameterValue.objects.supersede(start, {"name": name}, value=value)


def unschedule(name: str, start: date) -> None:
    """Drop a change that has not begun, so that the value before it goes on."""
    values = ParameterValue.objects.filter(name=name)
    values.end(start)
    values.filter(valid_from__lt=start, valid_to=start).update(valid_to=None)
