"""Putting parameters in force for a test that is about their effect. A `House` has `set_parameters` too."""

from backoffice.rules.models import ParameterValue
from rulebook.parameters import format_value, parse_value


def set_parameters(day, **values):
    for name, value in values.items():
        text = value if isinstance(value, str) else format_value(value)
        ParameterValue.objects.supersede(day, {"name": name}, value=format_value(parse_value(name, text)))
