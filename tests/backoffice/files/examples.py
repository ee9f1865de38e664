"""Small files made on the spot, and ways to damage them."""

import io
import random
import zipfile
from contextlib import contextmanager
from pathlib import Path

import pytest
import xlsxwriter

from rulebook.errors import Unreadable

EXAMPLES = Path(__file__).parents[3] / "static" / "examples"

_SPLINTERS = (
    *(b"\x00", b"\xff\xfe", b"\xc3", b'"', b",", b";", b"\n", b"<", b"&", b"[", b"{", b"-", b"%", b"(", b"/"),
    *(b"9" * 60, b"1e9999", b"NaN", b"0001-01-01", b"9999-12-31", b"\\ud800", b"null", "²٣".encode()),
)


def example(name):
    return (EXAMPLES / name).read_bytes()


def zipped(files):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def unzipped(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def workbook(*sheets, hidden=(), **options):
    """Each sheet is a list of rows. A cell is a value, or a value and its number format."""
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"default_date_format": "dd/mm/yyyy", **options}) as book:
        for index, rows in enumerate(sheets):
            sheet = book.add_worksheet()
            if index in hidden:
                sheet.hide()
            for row, cells in enumerate(rows):
                for column, cell in enumerate(cells):
                    value, shown = cell if isinstance(cell, tuple) else (cell, None)
                    sheet.write(row, column, value, shown and book.add_format({"num_format": shown}))
    return stream.getvalue()


def damaged_copies(content, count):
    """Always the same copies, each with a few bytes cut, repeated or replaced."""
    chance = random.Random(1)
    for _ in range(count):
        copy = content
        for _ in range(chance.randint(1, 3)):
            start = chance.randrange(len(copy) + 1)
            end = start + chance.choice((0, 1, 2, 10, 80))
            patch = chance.choice(
                (b"", copy[start:end] * 2, chance.randbytes(1), *chance.sample(_SPLINTERS, 4))
            )
            copy = copy[:start] + patch + copy[end:]
        yield copy


@contextmanager
def refused(cause, *, line=None, field=None):
    with pytest.raises(Unreadable) as caught:
        yield
    assert cause in caught.value.cause
    assert line in (None, caught.value.line)
    assert field in (None, caught.value.field)
