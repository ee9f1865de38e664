"""Charts, drawn on the server by pygal. static/console/charts.css colours their parts."""

from typing import Any

import pygal
from django.utils.safestring import SafeString, mark_safe
from lxml import etree


def chart_options(**changes: Any) -> dict[str, Any]:
    """Arguments for any of pygal's charts. The legend is left to the template, as `span.key` elements."""
    usual = {"width": 560, "height": 210, "margin": 10, "max_scale": 5, "truncate_label": -1}
    return {"css": [], "js": [], "show_legend": False} | usual | changes


def drawn(chart: "pygal.Graph", description: str) -> SafeString:
    """The chart as SVG, to be placed in an element of the class `chart`."""
    drawing = etree.fromstring(chart.render())
    # The content security policy allows no inline style or script.
    etree.strip_elements(drawing, "{*}defs", "{*}title", "{*}desc")
    etree.strip_attributes(drawing, "style")
    drawing.set("role", "img")
    drawing.set("aria-label", description)
    return mark_safe(etree.tostring(drawing, encoding="unicode"))


def short(amount: float) -> str:
    """For an axis or a caption: 1,250,000 is 1.25m."""
    for unit, suffix in ((1e6, "m"), (1e3, "k")):
        if abs(amount) >= unit:
            return f"{amount / unit:,.6g}{suffix}"
    return f"{amount:.6g}"
