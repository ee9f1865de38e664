"""The cells of an XLSX workbook, streamed a row at a time.

A library such as calamine hands back a rectangle of bare values, in which `#REF!` looks like an empty cell
and 4.25% looks like 0.0425. The first would drop a fee and the second misstate a rate, both in silence.
"""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from datetime import date
from functools import lru_cache

from lxml import etree

from backoffice.files import cell_formats, xml
from backoffice.files.cell_formats import Shown
from backoffice.files.dates import SPREADSHEET_EPOCH
from backoffice.files.limits import MAXIMUM_COLUMNS, MAXIMUM_FILE_BYTES, MAXIMUM_LINES, check_count
from backoffice.files.rows import Cell, Row, filled_rows
from rulebook.errors import Unreadable

_WORKBOOK = "xl/workbook.xml"
_RELATIONSHIPS = "xl/_rels/workbook.xml.rels"
_OLD_MAC_EPOCH = date(1904, 1, 1)
_ESCAPED_CHARACTER = re.compile("_x([0-9A-Fa-f]{4})_")
_DAMAGED = "the workbook is damaged; open it and save it again"


def is_workbook(archive: zipfile.ZipFile) -> bool:
    return _WORKBOOK in archive.namelist()


class Workbook:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        if not is_workbook(archive):
            raise Unreadable("this archive is not an XLSX workbook; unpack it first")
        self._archive = archive
        self._book = self._parse(_WORKBOOK)
        self._paths: dict[str, str] = {}
        self._strings: list[str] = []
        self._styles: dict[str, Shown] = {}
        for link in xml.find_all(self._parse(_RELATIONSHIPS), "Relationship"):
            path = posixpath.normpath(posixpath.join("/xl", link.get("Target", ""))).lstrip("/")
            self._paths[link.get("Id", "")] = path
            self._paths[posixpath.basename(link.get("Type", ""))] = path
        if "sharedStrings" in self._paths:
            self._strings = [_rich_text(item) for item in self._stream(self._paths["sharedStrings"], "si")]
        if "styles" in self._paths:
            self._styles = cell_formats.by_style(self._parse(self._paths["styles"]))
        from_1904 = any(
            each.get("date1904") in ("1", "true") for each in xml.find_all(self._book, "workbookPr")
        )
        self._epoch = _OLD_MAC_EPOCH if from_1904 else SPREADSHEET_EPOCH

    def visible_sheets(self) -> Iterator[tuple[str, Iterator[Row]]]:
        """Each sheet's name and rows."""
        for sheet in xml.find_all(self._book, "sheets/sheet"):
            link = next((str(value) for name, value in sheet.items() if str(name).endswith("}id")), "")
            if sheet.get("state", "visible") == "visible":
                yield sheet.get("name", ""), filled_rows(self._lines(self._paths.get(link, "")))

    def _lines(self, path: str) -> Iterator[tuple[int, list[Cell]]]:
        line = 0
        for count, row in enumerate(self._stream(path, "row"), start=1):
            check_count(count, MAXIMUM_LINES, "lines")
            line = int(row.get("r", line + 1))
            yield line, self._cells(row, line)

    def _cells(self, row: xml.Element, line: int) -> list[Cell]:
        cells: list[Cell] = []
        column = 0
        for element in row.iterchildren("{*}c"):
            column = _column_number(element.get("r", "").rstrip("0123456789")[:4]) or column + 1
            if len(element) and (value := self._value(element)) != "":
                check_count(column, MAXIMUM_COLUMNS, "columns", line=line)
                cells += [""] * (column - len(cells))
                cells[column - 1] = value
        return cells

    def _value(self, cell: xml.Element) -> Cell:
        kind = cell.get("t", "n")
        if kind == "inlineStr":
            return "".join(_rich_text(item) for item in xml.find_all(cell, "is"))
        stored = next((part.text for part in cell.iterchildren("{*}v")), None)
        if not stored:
            formula = xml.text(cell, "f") if kind == "n" else ""
            return f"={formula}" if formula else ""
        if kind == "s":
            if not stored.isdigit() or int(stored) >= len(self._strings):
                raise Unreadable(_DAMAGED)
            return self._strings[int(stored)]
        if kind == "b":
            return "FALSE" if stored == "0" else "TRUE"
        if kind == "n":
            return cell_formats.as_shown(
                stored, self._styles.get(cell.get("s", "0"), Shown.NUMBER), self._epoch
            )
        return stored

    def _parse(self, path: str) -> xml.Element:
        try:
            with self._archive.open(path) as part:
                return xml.parse(part.read(MAXIMUM_FILE_BYTES + 1))
        except (KeyError, Unreadable) as error:
            raise Unreadable(_DAMAGED) from error

    def _stream(self, path: str, name: str) -> Iterator[xml.Element]:
        try:
            with self._archive.open(path) as part:
                events = etree.iterparse(
                    part, tag=f"{{*}}{name}", resolve_entities=False, no_network=True, remove_comments=True
                )
                for _, element in events:
                    yield element
                    element.clear()
                    while element.getprevious() is not None and element.getparent() is not None:
                        del element.getparent()[0]
        except (KeyError, etree.XMLSyntaxError) as error:
            raise Unreadable(_DAMAGED) from error


def _rich_text(item: xml.Element) -> str:
    text = "".join(run.text or "" for run in (*xml.find_all(item, "t"), *xml.find_all(item, "r/t")))
    return _ESCAPED_CHARACTER.sub(lambda match: chr(int(match[1], 16)), text)


@lru_cache(maxsize=MAXIMUM_COLUMNS)
def _column_number(letters: str) -> int:
    """A is 1 and AA is 27. A cell that does not say where it is gives 0."""
    number = 0
    for letter in letters:
        if not "A" <= letter <= "Z":
            raise Unreadable(_DAMAGED)
        number = number * 26 + ord(letter) - ord("A") + 1
    return number
