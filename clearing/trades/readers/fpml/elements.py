"""Typed values from FpML elements. Each refusal names the element and its line."""

import re
from collections.abc import Iterator, Mapping
from contextlib import AbstractContextManager
from datetime import date
from decimal import Decimal
from typing import TypeVar

from backoffice.files import dates, numbers, xml
from backoffice.files.faults import at
from backoffice.files.text import abridged, clean, quoted
from clearing.trades.readers import records, swaps
from rulebook.errors import Unreadable
from rulebook.money import Money

T = TypeVar("T")
D = TypeVar("D")

_FLAGS = {"true": True, "1": True, "false": False, "0": False}


def refusal(element: xml.Element, cause: str) -> Unreadable:
    return Unreadable(cause, line=xml.line(element), field=abridged(xml.name(element)))


def optional(parent: xml.Element, name: str) -> xml.Element | None:
    """A second element is refused, because reading only the first would drop a term."""
    found = list(parent.iterchildren(f"{{*}}{name}"))
    if len(found) > 1:
        raise refusal(found[1], "is given twice")
    return found[0] if found else None


def required(parent: xml.Element, name: str) -> xml.Element:
    found = optional(parent, name)
    return xml.require(parent, name) if found is None else found


def text(element: xml.Element) -> str:
    return clean(element.text or "")


def optional_text(parent: xml.Element, name: str) -> str:
    found = optional(parent, name)
    return "" if found is None else text(found)


def at_fault(element: xml.Element) -> AbstractContextManager[None]:
    return at(line=xml.line(element), field=abridged(xml.name(element)))


def target(reference: xml.Element) -> str:
    return reference.get("href", "").strip().removeprefix("#")


def day(element: xml.Element) -> date:
    with at_fault(element):
        return dates.iso_date(text(element))


def optional_day(parent: xml.Element, name: str) -> date | None:
    found = optional(parent, name)
    return None if found is None else day(found)


def number(element: xml.Element) -> Decimal:
    with at_fault(element):
        return numbers.plain_number(text(element))


def optional_number(parent: xml.Element, name: str) -> Decimal | None:
    found = optional(parent, name)
    return None if found is None else number(found)


def whole_number(element: xml.Element) -> int:
    with at_fault(element):
        return swaps.offset(number(element))


def choice(parent: xml.Element, name: str, choices: Mapping[str, T], default: D) -> T | D:
    found = optional(parent, name)
    if found is None:
        return default
    for code, value in choices.items():
        if code.upper() == text(found).upper():
            return value
    raise refusal(found, f"{quoted(text(found))} is not one of {', '.join(choices)}")


def flag(parent: xml.Element, name: str) -> bool:
    return choice(parent, name, _FLAGS, False)


def currency(parent: xml.Element, name: str = "currency") -> str:
    element = required(parent, name)
    with at_fault(element):
        return records.currency_code(text(element), name)


def money(element: xml.Element) -> Money:
    code, amount = currency(element), required(element, "amount")
    with at_fault(amount):
        return Money(records.stated_amount(number(amount), "amount"), code)


def business_centres(holder: xml.Element) -> Iterator[str]:
    for element in xml.descendants(holder, "businessCenter"):
        with at_fault(element):
            centre = records.business_centre(text(element))
        yield centre


def in_words(element: xml.Element) -> str:
    """`fxDigitalOption` is an "FX digital option"."""
    words = re.sub("(?<=[a-z])(?=[A-Z])", " ", abridged(xml.name(element))).lower()
    return re.sub(r"\bfx\b", "FX", words)
