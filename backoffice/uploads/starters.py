"""The templates that an upload page offers: its examples, as CSV and as a workbook."""

import csv
import re
from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from django.contrib.staticfiles import finders
from django.http import Http404, HttpRequest, HttpResponseBase
from django.templatetags.static import static

from backoffice.pages.exports.downloads import spreadsheet
from backoffice.pages.exports.sheets import Heading, Plain, Sheet

_DATE = re.compile(r"\d{4}-\d\d-\d\d")
_NUMBER = re.compile(r"-?(0|[1-9]\d*)(\.\d+)?")


class Starter(NamedTuple):
    label: str
    addresses: dict[str, str]


def starters(templates: Mapping[str, str]) -> list[Starter]:
    """Each template's addresses by format. Those of a table are relative to its upload page."""
    listed = []
    for label, name in templates.items():
        stem, _, extension = name.rpartition(".")
        if extension == "csv":
            addresses = {each.upper(): f"?template={stem}.{each}" for each in ("csv", "xlsx")}
        else:
            addresses = {extension.upper(): static(f"examples/{name}")}
        listed.append(Starter(label, addresses))
    return listed


def download(request: HttpRequest, templates: Mapping[str, str], wanted: str) -> HttpResponseBase:
    stem, _, extension = wanted.rpartition(".")
    if f"{stem}.csv" not in templates.values():
        raise Http404
    text = Path(str(finders.find(f"examples/{stem}.csv"))).read_text("utf-8")
    names, *rows = csv.reader(text.splitlines())
    sheet = Sheet(stem, [Heading(name) for name in names], [list(map(_typed, row)) for row in rows])
    return spreadsheet(request, extension, stem, lambda: len(rows), lambda: [sheet])


def _typed(text: str) -> Plain:
    if _DATE.fullmatch(text):
        return date.fromisoformat(text)
    return Decimal(text) if _NUMBER.fullmatch(text) else text
