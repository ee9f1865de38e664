"""Filters, which a list page and its endpoint share."""

from functools import reduce
from operator import or_
from typing import Any

import django_filters
from django import forms
from django.db import models
from django.db.models import Q, QuerySet

from backoffice.approvals.fields import DayField


class DayFilter(django_filters.DateFilter):
    """An ISO date. For a moment's Frankfurt day, give a `lookup_expr` of "date" or "date__gte"."""

    field_class = DayField


class IdFilter(django_filters.NumberFilter):
    """A record's number."""

    field_class = forms.IntegerField

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **{"min_value": 1, "max_value": 2**63 - 1, **options})

    def get_max_validator(self) -> None:
        return None


class MemberFilter(django_filters.CharFilter):
    """A member's code. It is typed, since a list to choose from would show one firm all the others."""

    def __init__(self, path: str = "member", **options: Any) -> None:
        super().__init__(f"{path}__code", "iexact", **{"label": "Member", "max_length": 12, **options})


class SearchFilter(django_filters.CharFilter):
    """Text that any of the named fields holds."""

    def __init__(self, *searched: str, label: str = "Search") -> None:
        super().__init__(label=label, max_length=200, widget=forms.SearchInput)
        self.searched = searched

    def filter(self, records: QuerySet[Any], text: str) -> QuerySet[Any]:
        if not text:
            return records
        return records.filter(reduce(or_, (Q(**{f"{name}__icontains": text}) for name in self.searched)))


class Filters(django_filters.FilterSet):
    FILTER_DEFAULTS = django_filters.FilterSet.FILTER_DEFAULTS | {
        models.DateField: {"filter_class": DayFilter}
    }
