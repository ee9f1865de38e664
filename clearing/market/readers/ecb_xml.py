"""The ECB's euro reference rates as XML: a cube of days, each a cube of currencies."""

import re
from collections.abc import Iterator

from backoffice.files import xml
from backoffice.files.dates import iso_date
from backoffice.files.faults import at
from backoffice.files.numbers import plain_number
from backoffice.files.text import abridged, clean, quoted
from clearing.market.readers.values import Found, is_gap
from rulebook.errors import Unreadable
from rulebook.series import Reading

_CURRENCY = re.compile("[A-Z]{3}")


def is_reference_rates(content: bytes) -> bool:
    return _has_cubes(xml.parse(content))


def read(content: bytes) -> Iterator[Found]:
    root = xml.parse(content)
    if not _has_cubes(root):
        cause = f"this <{abridged(xml.name(root))}> document is not the ECB's file of reference rates"
        raise Unreadable(cause, line=xml.line(root))
    for day_cube in xml.find_all(root, "Cube/Cube"):
        with at(line=xml.line(day_cube), field="time"):
            day = iso_date(clean(day_cube.get("time", "")))
        for cube in xml.find_all(day_cube, "Cube"):
            currency, rate = clean(cube.get("currency", "")).upper(), clean(cube.get("rate", ""))
            if not _CURRENCY.fullmatch(currency):
                cause = f"{quoted(currency)} is not a currency code"
                raise Unreadable(cause, line=xml.line(cube), field="currency")
            if not is_gap(rate):
                with at(line=xml.line(cube), field=currency):
                    value = plain_number(rate)
                yield Found(xml.line(cube), Reading(day, f"EUR{currency}", value))


def _has_cubes(root: xml.Element) -> bool:
    return xml.find(root, "Cube") is not None
