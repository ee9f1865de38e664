"""Tables, and the columns that most of them need."""

from collections.abc import Callable, Collection
from datetime import date, datetime
from decimal import Decimal
from typing import Any

import django_tables2 as tables
from django.core.exceptions import FieldError
from django.utils.html import format_html
from django_tables2.utils import Accessor

from backoffice.explaining.addresses import Why
from backoffice.explaining.registry import known
from backoffice.pages.templatetags import figures
from rulebook.money import Money

_RIGHT = {"cell": {"class": "figure"}}
_UNBROKEN = {"td": {"class": "text-nowrap"}}


class Table(tables.Table):
    """Show one with {% table rows %}. Only a list page's can be sorted."""

    sortable: frozenset[str] = frozenset()

    def sort_by(self, key: str) -> None:
        """Sort by a column if the database can, with the id as tie-break so that pages never overlap."""
        self.sortable = frozenset(column.name for column in self.columns.iterall() if self._can_sort(column))
        if key.removeprefix("-") in self.sortable:
            self.order_by = key
        rows = self.data.data
        if not (rows.query.values_select or rows.query.distinct_fields):
            self.data.data = rows.order_by(*(rows.query.order_by or rows.model._meta.ordering), "-pk")

    def show_only(self, names: Collection[str]) -> None:
        """Unless none of the names is a column's. A column declared with `visible=False` is on offer too."""
        columns = list(self.columns.iterall())
        if any(column.name in names for column in columns):
            for column in columns:
                column.column.visible = column.name in names

    def why(self, record: Any, column: str) -> Why | None:
        """What an amount opens: the record's figure of the column's name, or else the one that it reads."""
        path, _, figure = self.columns[column].accessor.rpartition(Accessor.SEPARATOR)
        holder = Accessor(path).resolve(record)
        return known(record, column) or known(holder, "amount" if figure == "money" else figure)

    def _can_sort(self, column: Any) -> bool:
        try:
            self.data.data.order_by(*(each.for_queryset() for each in column.order_by))
        except FieldError:
            return hasattr(self, f"order_{column.name}")
        return bool(column.orderable)


class MoneyColumn(tables.Column):
    """A `Money`, or an amount whose `currency` is a code such as "USD" or an accessor on the record."""

    def __init__(self, verbose_name: str | None = None, *, currency: str = "currency", **options: Any):
        super().__init__(verbose_name, attrs=_RIGHT, **options)
        self.currency, self._path = currency, Accessor(currency)

    def money_in(self, value: Money | Decimal, record: object) -> Money:
        if isinstance(value, Money):
            return value
        return Money(Decimal(value), self.currency if self.currency.isupper() else self._path.resolve(record))

    def render(self, value: Money | Decimal, record: object, bound_column: Any, table: Table) -> str:
        shown = figures.money(self.money_in(value, record))
        return figures.explained(shown, table.why(record, bound_column.name))


class NumberColumn(tables.Column):
    def __init__(self, verbose_name: str | None = None, **options: Any) -> None:
        super().__init__(verbose_name, attrs=_RIGHT, **options)

    def render(self, value: int | Decimal) -> str:
        return figures.number(value)


class StatusColumn(tables.Column):
    """`tones` gives the colour of any word that `figures.badge` does not know, in lower case."""

    def __init__(
        self, verbose_name: str | None = None, *, tones: dict[str, str] | None = None, **options: Any
    ):
        super().__init__(verbose_name, **options)
        self.tones = tones or {}

    def render(self, value: str) -> str:
        return figures.badge(value, self.tones.get(value.lower(), ""))


class TimeColumn(tables.Column):
    """A moment in Frankfurt time, or a day."""

    def __init__(self, verbose_name: str | None = None, **options: Any) -> None:
        super().__init__(verbose_name, attrs=_UNBROKEN, **options)

    def render(self, value: date | datetime) -> str:
        return figures.when(value)


class DeadlineColumn(tables.Column):
    """A moment, with a countdown for as long as the record `waits` for it."""

    def __init__(self, verbose_name: str | None = None, *, waits: Callable[[Any], bool], **options: Any):
        super().__init__(verbose_name, **options)
        self.waits = waits

    def render(self, value: datetime, record: object) -> str:
        left = figures.countdown(value) if self.waits(record) else ""
        return format_html("{} {}", figures.when(value), left)
