"""Typed values from FpML elements. Each refusal names the element and its line."""

import re
from datetime import date

from backoffice.files import dates, numbers, xml
from backoffice.files.faults import at
from backoffice.files.text import abridged, clean
from clearing.trades.readers import records
from rulebook.errors import Unreadable
from rulebook.money import Money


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


def day(element: xml.Element) -> date:
    with at(line=xml.line(element), field=xml.name(element)):
        return dates.iso_date(text(element))


def money(element: xml.Element) -> Money:
    currency, amount = required(element, "currency"), required(element, "amount")
    with at(line=xml.line(currency)):
        code = records.currency_code(text(currency), "currency")
    with at(line=xml.line(amount), field="amount"):
        return Money(records.stated_amount(numbers.plain_number(text(amount)), "amount"), code)


def in_words(element: xml.Element) -> str:
    """`fxDigitalOption` is an "FX digital option"."""
    words = re.sub("(?<=[a-z])(?=[A-Z])", " ", abridged(xml.name(element))).lower()
    return re.sub(r"\bfx\b", "FX", words)
