"""The parts of a page. Every template has these without loading them."""

from functools import cache
from typing import Any

from django import template
from django.template import RequestContext
from django.urls import reverse
from lucide.templatetags.lucide import lucide

from backoffice.pages import navigation
from backoffice.pages.sidebar import Sidebar
from backoffice.pages.tables import Table
from backoffice.timetable.models import JobRun
from backoffice.timetable.registry import JOBS
from backoffice.timetable.schedule import next_run

register = template.Library()


@register.simple_tag
def icon(name: str, size: int = 16) -> str:
    """One of Lucide's icons."""
    return _drawn(name, size)


@cache
def _drawn(name: str, size: int) -> str:
    return lucide(name, size=size, aria_hidden="true", **{"class": "icon"})


@register.simple_tag(takes_context=True)
def sidebar(context: RequestContext) -> Sidebar:
    return Sidebar(context["user"], context.request.path)


@register.simple_tag(takes_context=True)
def next_cut_off(context: RequestContext) -> JobRun | None:
    has_one = any(job.cut_off for job in JOBS.values())
    return next_run(context["now"], cut_off=True) if has_one else None


@register.inclusion_tag("pages/slot.html", takes_context=True)
def panels(context: RequestContext, slot: str, *arguments: object) -> dict[str, Any]:
    """The panels that the apps have registered for a slot: {% panels "member" record.code %}."""
    return {"panels": navigation.panels(slot, context["user"], arguments)}


@register.inclusion_tag("pages/button.html", takes_context=True)
def button(
    context: RequestContext,
    label: str,
    url_name: str,
    *arguments: object,
    icon: str = "",
    primary: bool = False,
) -> dict[str, Any]:
    """A link to a page, for those who may open it: {% button "Dismiss" "notices:dismiss" alert.pk %}."""
    url = reverse(url_name, args=arguments)
    shown = navigation.may_open(context["user"], url)
    return {"url": url if shown else None, "label": label, "icon_name": icon, "primary": primary}


@register.inclusion_tag("pages/table.html", takes_context=True)
def table(context: RequestContext, rows: Table, empty: str = "There is nothing to show.") -> dict[str, Any]:
    rows.context = context
    return {"table": rows, "empty": empty, "request": context.request}
