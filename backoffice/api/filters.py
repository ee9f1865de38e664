"""Filtering an endpoint's list."""

from typing import Any

from django.db.models import Model, QuerySet
from django_filters import Filter
from django_filters.rest_framework import DjangoFilterBackend
from rest_framework.request import Request

from backoffice.files.text import abridged
from backoffice.pages.filters import Filters
from rulebook.errors import Unreadable


class StrictFilters(DjangoFilterBackend):
    """A misspelt filter is refused, since ignoring it would pass every record off as a match."""

    def filter_queryset(self, request: Request, queryset: QuerySet[Any], view: Any) -> Any:
        filters = self.get_filterset_class(view, queryset)
        if filters is None or request.method == "POST":
            return queryset
        known = [*filters.base_filters, "cursor", "limit"]
        if unknown := sorted(set(request.query_params) - set(known)):
            raise Unreadable(f"there is no such filter; use {', '.join(known)}", field=abridged(unknown[0]))
        return super().filter_queryset(request, queryset, view)


def filters_on(model: type[Model], *fields: str, **declared: Filter) -> type[Filters]:
    """For a list that shares its filters with no page: equality on `fields`, and the `declared` ones."""
    meta = type("Meta", (), {"model": model, "fields": fields})
    return type(f"{model.__name__}Filters", (Filters,), {"Meta": meta, **declared})
