"""A list page: a declaration of queryset, filters and table. Its address holds all that is chosen."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any
from urllib.parse import urlencode

from django import forms
from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponseBase

from backoffice.pages import errors
from backoffice.pages.exports import downloads, workbooks
from backoffice.pages.exports.listings import sheet_of
from backoffice.pages.filters import Filters
from backoffice.pages.models import ColumnChoice, SavedView
from backoffice.pages.tables import Table
from backoffice.pages.views import Page

PAGE_SIZES = (50, 100, 250)


class ListPage(Page):
    """The same URL gives htmx only the table. A member's user sees no column or filter called `member`."""

    template_name = "pages/list.html"
    table_class: type[Table]
    filterset_class: type[Filters] | None = None
    empty_text = "There is nothing here yet."
    per_page = 50

    def rows(self) -> QuerySet[Any]:
        """The rows before they are filtered. Override it to list what belongs to `record`."""
        return self.records()

    def get(self, request: HttpRequest, *arguments: Any, **options: Any) -> Any:
        if "export" in request.GET:
            return self._export(request.GET["export"])
        return super().get(request, *arguments, **options)

    def get_template_names(self) -> list[str]:
        only_results = self.request.headers.get("HX-Target") == "results"
        return ["pages/results.html"] if only_results else super().get_template_names()

    def get_context_data(self, **given: Any) -> dict[str, Any]:
        table = self._table()
        # Only a table that knows its paginator has the database count. Any other loads every row.
        table.paginator = paginator = Paginator(table.rows, self._page_size())
        table.page = paginator.get_page(self.request.GET.get("page"))
        query = self._query()
        saved_views = list(SavedView.objects.filter(owner=self.user, path=self.request.path))
        listing = {
            "page_numbers": list(
                paginator.get_elided_page_range(table.page.number, on_each_side=1, on_ends=1)
            ),
            "page_sizes": PAGE_SIZES,
            "layout": self._chosen(("sort", "per_page", "columns")),
            "filtered_by": self._chosen(self._filter_names),
            "query": query,
            "saved_views": saved_views,
            "saved_view": next((saved for saved in saved_views if saved.query == query), None),
            "workbook_rows": workbooks.MAXIMUM_ROWS,
        }
        return super().get_context_data(table=table, filters=self._filters, listing=listing, **given)

    @property
    def _hidden(self) -> tuple[str, ...]:
        return ("member",) if self.user.member_id else ()

    @cached_property
    def _filterset(self) -> Filters | None:
        if self.filterset_class is None:
            return None
        filterset = self.filterset_class(self.request.GET, self.rows(), request=self.request)
        for name in self._hidden:
            filterset.filters.pop(name, None)
        return filterset

    @property
    def _filters(self) -> forms.Form | None:
        return self._filterset.form if self._filterset else None

    @property
    def _filter_names(self) -> list[str]:
        return list(self._filters.fields) if self._filters else []

    def _chosen(self, names: Sequence[str]) -> list[tuple[str, str]]:
        return [(name, value) for name in names for value in self.request.GET.getlist(name) if value]

    def _query(self) -> str:
        """What a saved view keeps, spelt alike however the address was."""
        return urlencode(self._chosen([*self._filter_names, "sort", "per_page", "columns"]), safe=",")

    def _page_size(self) -> int:
        asked = self.request.GET.get("per_page")
        return next((size for size in PAGE_SIZES if str(size) == asked), self.per_page)

    def _table(self) -> Table:
        if filterset := self._filterset:
            rows = filterset.qs if filterset.is_valid() else filterset.queryset.none()
        else:
            rows = self.rows()
        table = self.table_class(rows, exclude=self._hidden, request=None)
        table.request = self.request
        table.sort_by(self.request.GET.get("sort", ""))
        table.show_only(self._columns())
        return table

    def _columns(self) -> list[str]:
        if named := self.request.GET.get("columns"):
            return named.split(",")
        assert self.request.resolver_match
        kept = ColumnChoice.objects.filter(
            owner=self.user, page=self.request.resolver_match.view_name
        ).first()
        return kept.columns if kept else []

    def _export(self, extension: str) -> HttpResponseBase:
        _ = self.record  # Another firm's record is not found, whatever else the address holds.
        if self._filters and self._filters.errors:
            faults = (f"{field.label}: {error}" for field in self._filters for error in field.errors)
            return errors.not_exported(self.request, " ".join(faults))
        table, title = self._table(), self.get_title()
        context = super().get_context_data(table=table)
        return downloads.spreadsheet(
            self.request,
            extension,
            f"{title} {self.today}",
            table.data.data.count,
            lambda: [sheet_of(table, title, context)],
        )
