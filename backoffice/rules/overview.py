"""Each parameter with its value on a day, and the changes that are still to come."""

from dataclasses import dataclass
from datetime import date

from backoffice.rules.in_force import parameters_on
from backoffice.rules.models import ParameterValue
from rulebook.amendments import is_special
from rulebook.parameters import DEFINITIONS, format_value


@dataclass(frozen=True, slots=True)
class Standing:
    name: str
    title: str
    clause: str
    special: bool
    default: str
    value: str
    scheduled: list[ParameterValue]


def standings(day: date) -> list[Standing]:
    in_force = parameters_on(day)
    to_come = list(ParameterValue.objects.from_day(day).filter(valid_from__gt=day))
    return [
        Standing(
            name=name,
            title=definition.title,
            clause=definition.clause,
            special=is_special(definition.clause),
            default=format_value(definition.default),
            value=format_value(getattr(in_force, name)),
            scheduled=[change for change in to_come if change.name == name],
        )
        for name, definition in DEFINITIONS.items()
    ]
