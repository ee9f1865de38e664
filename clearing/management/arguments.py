"""Reading the arguments that several commands take."""

from argparse import ArgumentParser
from datetime import date
from pathlib import Path
from typing import Any

from backoffice.files.conventions import CodePage, Conventions, DateOrder, DecimalMark
from backoffice.files.dates import iso_date
from backoffice.files.faults import at
from backoffice.files.limits import MAXIMUM_FILE_BYTES
from rulebook.errors import Unreadable


def day(text: str, argument: str) -> date:
    with at(field=argument):
        return iso_date(text)


def content(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(MAXIMUM_FILE_BYTES + 1)
    except IsADirectoryError as error:
        raise Unreadable(f"{path} is a folder; name one file") from error
    except OSError as error:
        raise Unreadable(f"{path} cannot be opened: {error.strerror}") from error


def add_conventions(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--date-order", type=DateOrder, choices=list(DateOrder), help="how a table means 03/04/2026"
    )
    parser.add_argument(
        "--decimal-mark",
        type=DecimalMark,
        choices=list(DecimalMark),
        metavar=".|,",
        help="how a table means 1,250",
    )
    parser.add_argument(
        "--code-page",
        type=CodePage,
        choices=list(CodePage),
        help="for a table that is not Unicode or Western",
    )


def conventions(options: dict[str, Any]) -> Conventions:
    return Conventions(options["date_order"], options["decimal_mark"], options["code_page"])
