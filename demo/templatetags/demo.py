from typing import Any

from django import template
from django.template import RequestContext

from backoffice.clock import clock
from demo.bar.state import bar_state
from demo.models import SampleHouse
from demo.sample import logins

register = template.Library()


@register.inclusion_tag("demo/bar.html", takes_context=True)
def demo_bar(context: RequestContext) -> dict[str, Any]:
    return bar_state(context["user"], clock.now())


@register.inclusion_tag("demo/logins.html")
def demo_logins() -> dict[str, Any]:
    return {"logins": logins.LOGINS, "password": logins.PASSWORD} if SampleHouse.objects.exists() else {}
