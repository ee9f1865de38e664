"""Showing any model in the admin, without a way to write to it."""

import re
from collections.abc import Callable
from functools import cached_property
from typing import Any

from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.db import models
from django.http import HttpRequest, HttpResponse
from django.urls import URLPattern, path

from backoffice.access.models import User
from backoffice.access.roles import Right, Rights

_SECRET = re.compile("password|secret|hash|digest")
_LONG_FIELDS = (models.TextField, models.JSONField)
_COLUMNS = 9


def may(request: HttpRequest, right: Rights) -> bool:
    return isinstance(request.user, User) and request.user.may(right)


def shown_fields(model: type[models.Model]) -> list["models.Field[Any, Any]"]:
    """Every column but secrets and the contents of files."""
    return [
        field
        for field in model._meta.fields
        if not (_SECRET.search(field.name) or isinstance(field, models.BinaryField))
    ]


def _shown_records(model: type[models.Model]) -> models.QuerySet[Any]:
    """What is not shown is not read either, since a stored file can be large."""
    return model._base_manager.only(*(field.name for field in shown_fields(model)))


class ReadOnlyAdmin(admin.ModelAdmin):  # type: ignore[type-arg]
    """A list and a record page. There is no route to add or delete, and no bulk action."""

    actions = None
    ordering = ["-pk"]
    list_per_page = 50
    list_select_related = ()
    list_max_show_all = 0
    show_full_result_count = False
    show_facets = admin.ShowFacets.NEVER
    view_on_site = False
    change_form_template = "admin/record.html"

    @cached_property
    def columns(self) -> list["models.Field[Any, Any]"]:
        short = [each for each in shown_fields(self.model) if not isinstance(each, _LONG_FIELDS)]
        return short[:_COLUMNS]

    def get_fields(self, request: HttpRequest, obj: Any = None) -> list[Any]:
        return [each.name for each in shown_fields(self.model)]

    def get_list_display(self, request: HttpRequest) -> list[Any]:
        return [each.name for each in self.columns]

    def get_list_filter(self, request: HttpRequest | None) -> list[Any]:
        return [each.name for each in self.columns if each.choices]

    def get_urls(self) -> list[URLPattern]:
        return [
            self.route("", self.changelist_view, "changelist"),
            self.route("<str:object_id>/change/", self.change_view, "change"),
        ]

    def route(self, pattern: str, view: Callable[..., HttpResponse], name: str) -> URLPattern:
        full_name = f"{self.opts.app_label}_{self.opts.model_name}_{name}"
        return path(pattern, self.admin_site.admin_view(view), name=full_name)

    def get_queryset(self, request: HttpRequest) -> models.QuerySet[Any]:
        related = [
            models.Prefetch(each.name, _shown_records(each.related_model))
            for each in self.columns
            if isinstance(each.related_model, type)
        ]
        return _shown_records(self.model).prefetch_related(*related).order_by("-pk")

    def lookup_allowed(self, lookup: str, value: str, request: HttpRequest | None = None) -> bool:
        """Only the offered filters: a free lookup would reveal a hidden column letter by letter."""
        offered = {
            f"{name}__{test}" for name in self.get_list_filter(request) for test in ("exact", "isnull")
        }
        return lookup in offered

    def to_field_allowed(self, request: HttpRequest, to_field: str) -> bool:
        return False

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        if request.method == "POST":
            raise PermissionDenied("Records cannot be changed from a list.")
        return super().changelist_view(request, {"title": str(self.opts.verbose_name_plural).capitalize()})

    def has_module_permission(self, request: HttpRequest) -> bool:
        return may(request, Right.READ_HOUSE)

    def has_view_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return may(request, Right.READ_HOUSE)

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False
