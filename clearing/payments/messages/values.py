"""The values that every format has in common, checked so that whatever is read can be stored."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal

from backoffice.files.text import clean, quoted
from rulebook.errors import Unreadable
from rulebook.frankfurt import FRANKFURT
from rulebook.money import AMOUNT_LIMIT, CENT

TEXT_LIMIT = 140

_PLACEHOLDERS = {"", "NOTPROVIDED", "NOT PROVIDED", "NONREF"}
_FINEST_FRACTION = Decimal("0.00001")
_NUMBER = re.compile(r"\+?([0-9]+(\.[0-9]*)?|\.[0-9]+)")
_DATE = r"(19|2[0-9])[0-9]{2}-[0-9]{2}-[0-9]{2}"
_ZONE = r"(Z|[+-](0[0-9]|1[0-4]):?[0-5][0-9])?"
_DAY = re.compile(_DATE + _ZONE)
_MOMENT = re.compile(_DATE + r"[T ][0-9]{2}:[0-9]{2}(:[0-9]{2}(\.[0-9]+)?)?" + _ZONE)


def references(candidates: Iterable[str]) -> tuple[str, ...]:
    """The candidates in their order, without repeats and without the words that stand for "none"."""
    texts = (clean(candidate)[:TEXT_LIMIT].rstrip() for candidate in candidates)
    return tuple(dict.fromkeys(text for text in texts if text.upper() not in _PLACEHOLDERS))


def first_reference(*candidates: str) -> str:
    return next(iter(references(candidates)), "")


@dataclass(frozen=True, slots=True)
class Value:
    """A piece of text that knows its place in the file, and can therefore say where it is wrong."""

    text: str
    line: int | None
    field: str

    def unreadable(self, complaint: str) -> Unreadable:
        return Unreadable(f"{quoted(self.text)} {complaint}", line=self.line, field=self.field)

    def account(self) -> str:
        number = clean(self.text)
        if not 0 < len(number) <= TEXT_LIMIT:
            raise self.unreadable(f"is not an account of 1 to {TEXT_LIMIT} characters")
        return number

    def currency(self) -> str:
        if not re.fullmatch("[A-Za-z]{3}", self.text):
            raise self.unreadable("is not a three-letter currency code")
        return self.text.upper()

    def amount(self, *, decimal_mark: str = ".") -> Decimal:
        """An amount without a sign, with two decimals unless that would lose a digit."""
        digits = self.text.replace(decimal_mark, ".")
        if not _NUMBER.fullmatch(digits) or digits.replace(".", decimal_mark) != self.text:
            raise self.unreadable(f"is not an amount such as 1250{decimal_mark}75")
        amount = Decimal(digits)
        if amount >= AMOUNT_LIMIT:
            raise self.unreadable(f"is too large: an amount must be below {AMOUNT_LIMIT:,}")
        if amount != amount.quantize(_FINEST_FRACTION):
            raise self.unreadable("has more than five decimals")
        cents = amount.quantize(CENT)
        return cents if cents == amount else amount.normalize()

    def day(self) -> date:
        """The date as the bank wrote it, whatever time or zone follows."""
        try:
            if _DAY.fullmatch(self.text) or _MOMENT.fullmatch(self.text):
                return date.fromisoformat(self.text[:10])
        except ValueError:
            raise self.unreadable("is not a day of the calendar") from None
        raise self.unreadable("is not a date such as 2026-03-17")

    def moment(self) -> datetime | None:
        """The point in time, in Frankfurt if no zone is given. None for a bare date."""
        if _DAY.fullmatch(self.text):
            return None
        try:
            if _MOMENT.fullmatch(self.text):
                moment = datetime.fromisoformat(self.text)
                return moment if moment.tzinfo else moment.replace(tzinfo=FRANKFURT)
        except ValueError:
            raise self.unreadable("is not a time that exists") from None
        raise self.unreadable("is not a time such as 2026-03-17T07:15:00+01:00")
