"""The flat forms of a trade, which a table's row and a JSON object share."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from backoffice.files.text import key
from clearing.trades.readers import swap_tickets, tickets
from rulebook.errors import Unreadable
from rulebook.trades import TradeRecord

# Every object of a JSON file asks for the same few names.
field_key = lru_cache(key)


@dataclass(frozen=True)
class Form:
    texts: tuple[str, ...]
    dates: tuple[str, ...]
    numbers: tuple[str, ...]
    required: tuple[str, ...]
    build: Callable[[dict[str, Any]], TradeRecord]

    @cached_property
    def fields(self) -> dict[str, str]:
        """By their keys, so that any case and spacing finds them."""
        return {key(field): field for field in (*self.texts, *self.dates, *self.numbers)}

    def record(self, values: Mapping[str, Any]) -> TradeRecord:
        """From values that already have their field's type. None is a value that was not given."""
        given = {field: value for field, value in values.items() if value is not None}
        for field in self.required:
            if field not in given:
                raise Unreadable("is missing", field=field)
        return self.build(given)


FX = Form(
    *(tickets.TEXT_FIELDS, tickets.DATE_FIELDS, tickets.NUMBER_FIELDS, tickets.REQUIRED_FIELDS),
    build=lambda given: tickets.to_record(tickets.Ticket(**given)),
)
SWAP = Form(
    *(swap_tickets.TEXT_FIELDS, swap_tickets.DATE_FIELDS, swap_tickets.NUMBER_FIELDS),
    required=swap_tickets.REQUIRED_FIELDS,
    build=swap_tickets.to_record,
)


def form_for(names: Iterable[str]) -> Form:
    """The one that knows more of these names."""
    keys = set(map(field_key, names))
    return (
        SWAP if len(keys & SWAP.fields.keys()) > len(keys & FX.fields.keys()) and "pair" not in keys else FX
    )
