"""The values of a swap's flat form, each of which must be used."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any, TypeVar

from backoffice.files.faults import at
from backoffice.files.numbers import EXACT
from backoffice.files.text import quoted
from rulebook.errors import Unreadable

T = TypeVar("T")


class Fields:
    """A field that the product has no use for is refused, since ignoring it might change a payment."""

    def __init__(self, given: dict[str, Any]) -> None:
        self._given, self._unused = given, dict.fromkeys(given)

    def get(self, name: str, parse: Callable[[Any], T], default: T) -> T:
        return self.require(name, parse) if name in self._given else default

    def require(self, name: str, parse: Callable[[Any], T]) -> T:
        if name not in self._given:
            raise Unreadable("is missing", field=name)
        self._unused.pop(name, None)
        with at(field=name):
            return parse(self._given[name])

    def refuse_unused(self, what: str) -> None:
        for name in self._unused:
            raise Unreadable(f"does not apply to this {what}; leave it empty", field=name)


def as_given(value: T) -> T:
    return value


def percent(number: Decimal) -> Decimal:
    return number.scaleb(-2, EXACT)


def basis_points(number: Decimal) -> Decimal:
    return number.scaleb(-4, EXACT)


def one_of(choices: dict[str, T]) -> Callable[[str], T]:
    def parse(text: str) -> T:
        if text.lower() not in choices:
            raise Unreadable(f"{quoted(text)} is not one of {', '.join(choices)}")
        return choices[text.lower()]

    return parse


yes_or_no = one_of({"yes": True, "no": False, "true": True, "false": False})
