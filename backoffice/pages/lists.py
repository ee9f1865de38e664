"""A list page: a declaration of queryset, filters and table."""

from typing import Any

from django.core.paginator import Paginator
from django.db.models import QuerySet

from backoffice.pages.filters import Filters
from backoffice.pages.tables import Table
from backoffice.pages.views import Page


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

    def get_template_names(self) -> list[str]:
        only_results = self.request.headers.get("HX-Target") == "results"
        return ["pages/results.html"] if only_results else super().get_template_names()

    def get_context_data(self, **given: Any) -> dict[str, Any]:
        rows = self.rows()
        hidden = ("member",) if self.user.member_id else ()
        filters = None
        if self.filterset_class:
            filterset = self.filterset_class(self.request.GET, rows, request=self.request)
            for name in hidden:
                filterset.filters.pop(name, None)
            filters = filterset.form
            rows = filterset.qs if filterset.is_valid() else rows.none()

        table = self.table_class(rows, exclude=hidden, request=None)
        table.request = self.request
        table.sort_by(self.request.GET.get("sort", ""))
        table.page = Paginator(table.rows, self.per_page).get_page(self.request.GET.get("page"))
        return super().get_context_data(table=table, filters=filters, **given)
