"""Projected payments against the maximum amount, drawn on the server."""

from collections.abc import Sequence

import pygal
from django.utils.safestring import SafeString, mark_safe
from lxml import etree

from rulebook.maximum_amounts import Projection
from rulebook.money import Money

_MILLION = 1_000_000


def payments_chart(projections: Sequence[Projection]) -> SafeString:
    """A bar for each day, in millions, as tall as the maximum. static/console/parts.css colours its parts."""
    currency = projections[0].maximum.currency
    nothing = Money.zero(currency)
    owed = [min(max(each.obligation, nothing), each.maximum) for each in projections]
    series = {
        "Owed": owed,
        "Left under the maximum": [each.maximum - used for each, used in zip(projections, owed, strict=True)],
        "Over the maximum": [each.excess for each in projections],
        "Prefunded": [each.prefunded for each in projections],
    }
    chart = pygal.StackedBar(
        css=[],
        js=[],
        width=560,
        height=210,
        margin=10,
        max_scale=5,
        show_legend=False,
        truncate_label=-1,
        x_labels=[f"{each.day.day} {each.day:%b}" for each in projections],
        value_formatter=lambda millions: f"{millions:,.10g}m",
    )
    for name, amounts in series.items():
        chart.add(name, [float(each.amount) / _MILLION or None for each in amounts])
    drawing = etree.fromstring(chart.render())
    # The content security policy allows no inline style or script.
    etree.strip_elements(drawing, "{*}defs", "{*}title", "{*}desc")
    etree.strip_attributes(drawing, "style")
    drawing.set("role", "img")
    drawing.set("aria-label", f"Projected {currency} payments against the maximum amount")
    return mark_safe(etree.tostring(drawing, encoding="unicode"))
