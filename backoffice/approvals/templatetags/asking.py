"""The way to a four-eyes request from any page. Every template has it without loading it."""

from typing import Any

from django import template
from django.template import RequestContext
from django.urls import reverse

from backoffice.approvals.registry import ACTIONS

register = template.Library()


@register.inclusion_tag("pages/button.html", takes_context=True)
def ask_button(context: RequestContext, action: str, label: str = "", **initial: object) -> dict[str, Any]:
    """For those who may ask: {% ask_button "change-parameter" "Change" name="cls_cut_off" %}."""
    if action not in ACTIONS or not context["user"].may(ACTIONS[action].right):
        return {}
    url = reverse("approvals:ask", args=[action], query={name: str(value) for name, value in initial.items()})
    return {"url": url, "label": label or ACTIONS[action].title}
