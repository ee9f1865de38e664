"""The pages from which all others are declared. docs/pages.md has an example of each."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime
from functools import cached_property
from typing import Any, ClassVar, Protocol, cast

from django import forms
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.views.generic import TemplateView
from django_htmx.http import HttpResponseClientRedirect

from backoffice.access.declarations import Need
from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import visible
from backoffice.audit import trail
from backoffice.clock import clock
from backoffice.files.faults import Several
from rulebook.errors import HouseError
from rulebook.frankfurt import day_of

HISTORY_LENGTH = 50


class HasPage(Protocol):
    def get_absolute_url(self) -> str: ...


Outcome = HasPage | str | HttpResponse


@dataclass(frozen=True, slots=True)
class Button:
    """A link at the head of a page, shown to those who may follow it."""

    label: str
    url_name: str
    icon: str = ""


class Page(TemplateView):
    """Any page. With a `queryset` and `lookup_field` in its URL it is about one `record`, or is not found."""

    right: ClassVar[Need | None] = None
    write_right: ClassVar[Need | None] = None
    queryset: ClassVar[QuerySet[Any] | None] = None
    lookup_field = "pk"
    title = ""
    lead = ""
    buttons: Sequence[Button] = ()
    asks: Sequence[str] = ()

    @property
    def user(self) -> User:
        return cast(User, self.request.user)

    @cached_property
    def now(self) -> datetime:
        return clock.now()

    @property
    def today(self) -> date:
        return day_of(self.now)

    def records(self) -> QuerySet[Any]:
        """As much of `queryset` as the user may see."""
        assert self.queryset is not None
        return visible(self.queryset.all(), self.user)

    @cached_property
    def record(self) -> Any:
        if self.queryset is None or self.lookup_field not in self.kwargs:
            return None
        return get_object_or_404(self.records(), **{self.lookup_field: self.kwargs[self.lookup_field]})

    def get_title(self) -> str:
        return self.title or str(self.record or "")

    def context(self) -> dict[str, Any]:
        """What the template needs beyond `record`, `title`, `now` and `may`."""
        return {}

    def get_context_data(self, **given: Any) -> dict[str, Any]:
        common = {"view": self, "record": self.record, "title": self.get_title(), "now": self.now}
        return common | self.context() | given


class PanelView(Page):
    """A fragment that htmx pulls into a page. Its template extends pages/panel.html."""


class DetailPage(Page):
    """One record and, for staff, its history. Its template extends pages/detail.html."""

    def get_context_data(self, **given: Any) -> dict[str, Any]:
        if self.user.may(Right.READ_HOUSE):
            given["history"] = trail.history(self.record)[:HISTORY_LENGTH]
        return super().get_context_data(**given)


class FormPage(Page):
    """A form that calls one service. What the service refuses is shown on the form."""

    template_name = "pages/form.html"
    form_class: type[forms.BaseForm] = forms.Form
    submit_label = "Save"
    done_message = ""

    def perform(self, data: dict[str, Any]) -> Outcome:
        """Call the service. Returns the record or address to go to next, or a whole response."""
        raise NotImplementedError

    def form_options(self) -> dict[str, Any]:
        """More arguments for the form's constructor."""
        return {}

    def get_form(self) -> forms.BaseForm:
        if self.request.method == "POST":
            return self.form_class(self.request.POST, self.request.FILES, **self.form_options())
        return self.form_class(**{"initial": self.request.GET.dict(), **self.form_options()})

    def get(self, request: HttpRequest, *arguments: Any, **options: Any) -> HttpResponse:
        return self.render_to_response(self.get_context_data(form=self.get_form()))

    def post(self, request: HttpRequest, *arguments: Any, **options: Any) -> HttpResponse:
        _ = self.record  # Another firm's record is not found, whatever the form holds.
        form = self.get_form()
        if form.is_valid():
            try:
                return self._go_to(self.perform(form.cleaned_data))
            except Several as refusal:
                form.add_error(None, ValidationError([str(fault) for fault in refusal.faults]))
            except HouseError as refusal:
                form.add_error(None, str(refusal))
            except ValidationError as faults:
                form.add_error(None, ValidationError(faults.messages))
        return self.render_to_response(self.get_context_data(form=form))

    def _go_to(self, outcome: Outcome) -> HttpResponse:
        if isinstance(outcome, HttpResponse):
            return outcome
        if self.done_message:
            messages.success(self.request, self.done_message)
        response = redirect(outcome)
        return HttpResponseClientRedirect(response.url) if "HX-Request" in self.request.headers else response
