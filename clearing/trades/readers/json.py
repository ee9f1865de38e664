"""Trades as JSON: one object, a list of them, or such a list under `trades`."""

from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal

from backoffice.files import dates, json, numbers
from backoffice.files.faults import at
from backoffice.files.text import abridged, clean
from clearing.trades.readers.forms import Form, field_key, form_for
from clearing.trades.readers.records import Found
from rulebook.errors import Unreadable
from rulebook.trades import TradeRecord


def read(content: bytes) -> Iterator[Found]:
    for position, trade in enumerate(_trades(json.parse(content)), start=1):
        if not isinstance(trade, json.Object):
            raise Unreadable(f"trade {position} is not a JSON object")
        with at(line=trade.line):
            record = record_from_fields(trade)
        yield Found(trade.line, record)


def record_from_fields(fields: Mapping[str, object]) -> TradeRecord:
    """One trade from its named fields. A value is text, or a number or date of Python's own."""
    form = form_for(fields)
    values: dict[str, object] = {}
    for name, value in fields.items():
        field = form.fields.get(field_key(name))
        if field is None:
            cause = f"is not a field of a trade; the fields are {', '.join(sorted(form.fields.values()))}"
            raise Unreadable(cause, field=abridged(name) or '""')
        if field in values:
            raise Unreadable("is given twice", field=field)
        try:
            values[field] = _typed(form, field, value)
        except Unreadable as error:
            raise Unreadable(error.cause, field=field) from error
    return form.record(values)


def _trades(document: object) -> list[object]:
    if not (isinstance(document, json.Object) and "trades" in document):
        return document if isinstance(document, list) else [document]
    for name in document:
        if name != "trades":
            raise Unreadable(
                'is not known; only "trades" belongs here', line=document.line, field=abridged(name)
            )
    trades = document["trades"]
    if not isinstance(trades, list):
        raise Unreadable("must be a list", line=document.line, field="trades")
    return trades


def _typed(form: Form, field: str, value: object) -> str | date | Decimal | None:
    text = _text(value)
    if not text:
        return None
    if field in form.dates:
        return dates.iso_date(text)
    return numbers.plain_number(text) if field in form.numbers else text


def _text(value: object) -> str:
    match value:
        case None:
            return ""
        case str():
            return clean(value)
        case date():
            return value.isoformat()
        case int() | float() | Decimal() if not isinstance(value, bool):
            # A float's shortest form is what its author typed.
            number = Decimal(repr(value) if isinstance(value, float) else value)
            if not number.is_finite():
                raise Unreadable(f"{number} is not a number")
            return str(number)
    raise Unreadable("must be text or a number")
