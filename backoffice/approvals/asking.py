"""The page on which any registered action is asked for: fill it in, look at the preview, send it."""

import hashlib
from functools import cached_property
from typing import Any

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect

from backoffice.access.roles import Right
from backoffice.access.scope import require
from backoffice.approvals import four_eyes
from backoffice.approvals.registry import ACTIONS, Action, Preview
from backoffice.pages.forms import NoteField
from backoffice.pages.views import Page
from rulebook.errors import HouseError


class ReasonForm(forms.Form):
    prefix = "request"
    reason = NoteField(help_text="The approver reads this, and it stays in the audit trail.")


class Ask(Page):
    right = Right.READ  # And the action's own.
    template_name = "approvals/ask.html"

    @cached_property
    def action(self) -> type[Action]:
        if self.kwargs["action"] not in ACTIONS:
            raise Http404
        action = ACTIONS[self.kwargs["action"]]
        require(self.user, action.right)
        return action

    def get_title(self) -> str:
        return self.action.title

    def get(self, request: HttpRequest, *arguments: Any, **options: Any) -> HttpResponse:
        form = self.action.form_for(self.user)
        for name in form.fields.keys() & request.GET.keys():
            many = getattr(form.fields[name].widget, "allow_multiple_selected", False)
            form.initial[name] = request.GET.getlist(name) if many else request.GET[name]
        return self._show(form, ReasonForm())

    def post(self, request: HttpRequest, *arguments: Any, **options: Any) -> HttpResponse:
        form, reason = self.action.form_for(self.user, request.POST), ReasonForm(request.POST)
        if not (form.is_valid() and reason.is_valid()):
            return self._show(form, reason)
        try:
            preview = four_eyes.try_out(self.action.name, request.POST, maker=self.user, now=self.now)
            # Only what the maker has seen is sent. If the form or the facts have changed, they look again.
            if request.POST.get("previewed") != _digest(preview):
                return self._show(form, reason, preview=preview, digest=_digest(preview))
            made = four_eyes.ask(
                self.action.name,
                request.POST,
                reason=reason.cleaned_data["reason"],
                maker=self.user,
                now=self.now,
            )
        except HouseError as refusal:
            form.add_error(None, str(refusal))
            return self._show(form, reason)
        messages.success(request, "Your request is waiting for an approver.")
        return redirect(made)

    def _show(self, form: forms.Form, reason: ReasonForm, **more: object) -> HttpResponse:
        return self.render_to_response(self.get_context_data(form=form, reason=reason, **more))


def _digest(preview: Preview) -> str:
    return hashlib.sha256(repr(preview).encode()).hexdigest()
