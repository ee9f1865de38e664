"""Putting parameters in force for a test that is about their effect. A `House` has `set_parameters` too."""

from backoffice.rules.scheduling import schedule
from rulebook.parameters import format_value, parse_value


def set_parameters(day, **values):
    for name, value in values.items():
        text = value if isinstance(value, str) else format_value(value)
        schedule(name, format_value(parse_value(name, text)), day)
