"""Reading a table of securities' prices."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from django.core.exceptions import ValidationError

from backoffice.files.code_pages import legible
from backoffice.files.conventions import Conventions
from backoffice.files.rows import as_text
from backoffice.files.tables import read_table
from backoffice.files.text import key, quoted
from clearing.collateral.identifiers import validate_isin
from rulebook.errors import Unreadable

HEADINGS = ("date", "isin", "price")
LOWEST_PRICE, HIGHEST_PRICE = Decimal("0.000001"), Decimal(999)


class Quote(NamedTuple):
    isin: str
    day: date
    percent: Decimal


def read_prices(content: bytes, conventions: Conventions) -> list[Quote]:
    table = read_table(legible(content, conventions), _is_header)
    if table is None or not table.rows:
        raise Unreadable(f"there is no table of prices with the headings {', '.join(HEADINGS)}")
    table.require(HEADINGS)
    (days,) = table.dates([table.column("date")], conventions)
    (prices,) = table.numbers([table.column("price").in_percent()], conventions)
    quotes = []
    for line, day, cell, price in zip(table.lines, days, table.column("isin").cells, prices, strict=True):
        isin = as_text(cell).upper()
        if day is None or price is None:
            raise Unreadable("is missing", line=line, field="date" if day is None else "price")
        try:
            validate_isin(isin)
        except ValidationError as error:
            raise Unreadable(f"{quoted(isin)}: {error.message}", line=line, field="isin") from error
        if not LOWEST_PRICE <= price <= HIGHEST_PRICE or price % LOWEST_PRICE:
            cause = f"{quoted(price)} is no percentage up to {HIGHEST_PRICE} with at most six decimals"
            raise Unreadable(cause, line=line, field="price")
        quotes.append(Quote(isin, day, price))
    return quotes


def _is_header(cells: Sequence[str]) -> bool:
    """Two headings are enough, so that the third can be asked for by name."""
    return len(set(map(key, cells)).intersection(HEADINGS)) >= 2
