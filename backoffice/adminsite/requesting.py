"""Terms in the admin: saving makes a four-eyes request, and writes nothing else."""

from typing import Any, ClassVar

from django import forms
from django.contrib import messages
from django.contrib.admin.utils import unquote
from django.core.exceptions import PermissionDenied
from django.db.models import Model
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.response import TemplateResponse
from django.urls import URLPattern

from backoffice.access.models import User
from backoffice.adminsite.reading import ReadOnlyAdmin, may
from backoffice.approvals import four_eyes
from backoffice.approvals.asking import ReasonForm
from backoffice.approvals.registry import ACTIONS, Action
from backoffice.clock import clock
from rulebook.errors import HouseError


class RequestingAdmin(ReadOnlyAdmin):
    """Shows an action's form in place of the model's. Django's own saving stays switched off.

    `adding` and `changing` name the actions on offer for a new and for an existing record.
    """

    adding: ClassVar[tuple[str, ...]] = ()
    changing: ClassVar[tuple[str, ...]] = ()

    def get_urls(self) -> list[URLPattern]:
        return [*super().get_urls(), self.route("add/", self.add_view, "add")]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return bool(_offered(request, self.adding))

    def add_view(self, request: HttpRequest, form_url: str = "", extra_context: Any = None) -> HttpResponse:
        if not self.has_add_permission(request):
            raise PermissionDenied("Your roles do not let you ask for this.")
        return self._ask(request, _offered(request, self.adding), None)

    def change_view(
        self, request: HttpRequest, object_id: str, form_url: str = "", extra_context: Any = None
    ) -> HttpResponse:
        offered = _offered(request, self.changing)
        record = self.get_object(request, unquote(object_id)) if offered else None
        return self._ask(request, offered, record) if record else super().change_view(request, object_id)

    def _ask(
        self, request: HttpRequest, offered: dict[str, type[Action]], record: Model | None
    ) -> HttpResponse:
        action = offered.get(request.GET.get("action") or next(iter(offered)))
        if action is None or not isinstance(request.user, User):
            raise Http404("There is no such change to ask for here.")
        sent = request.POST if request.method == "POST" else None
        form, why = action.form_for(request.user, sent), ReasonForm(sent)
        form.initial = _initial(form, record)
        if form.is_valid() and why.is_valid():
            reason = why.cleaned_data["reason"]
            try:
                asked = four_eyes.ask(
                    action.name, request.POST, reason=reason, maker=request.user, now=clock.now()
                )
            except HouseError as refusal:
                form.add_error(None, str(refusal))
            else:
                messages.success(request, "Nothing has changed yet. Your request waits for an approver.")
                return redirect(asked)

        context = self.admin_site.each_context(request) | {
            "title": action.title,
            "opts": self.opts,
            "original": record,
            "offered": [(name, each.title) for name, each in offered.items()],
            "action": action.name,
            "form": form,
            "fields": [*form, *why],
        }
        return TemplateResponse(request, "admin/request.html", context)


def _offered(request: HttpRequest, names: tuple[str, ...]) -> dict[str, type[Action]]:
    return {name: ACTIONS[name] for name in names if may(request, ACTIONS[name].right)}


def _initial(form: forms.Form, record: Model | None) -> dict[str, Any]:
    """The record's values, in the fields of the same names, to apply from today."""
    initial: dict[str, Any] = {}
    for name, field in form.fields.items():
        names_the_record = getattr(getattr(field, "queryset", None), "model", None) is type(record)
        initial[name] = record if names_the_record else getattr(record, name, None)
    return initial | {"valid_from": clock.today()}
