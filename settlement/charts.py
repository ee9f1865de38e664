"""Projected payments against the maximum amount, drawn on the server."""

from collections.abc import Sequence

import pygal
from django.utils.safestring import SafeString

from backoffice.pages.charts import chart_options, drawn
from rulebook.maximum_amounts import Projection
from rulebook.money import Money

_MILLION = 1_000_000


def payments_chart(projections: Sequence[Projection]) -> SafeString:
    """A bar for each day, in millions, as tall as the maximum."""
    currency = projections[0].maximum.currency
    nothing = Money.zero(currency)
    owed = [min(max(each.obligation, nothing), each.maximum) for each in projections]
    series = {
        "Owed": owed,
        "Left under the maximum": [each.maximum - used for each, used in zip(projections, owed, strict=True)],
        "Over the maximum": [each.excess for each in projections],
        "Prefunded": [each.prefunded for each in projections],
    }
    labels = [f"{each.day.day} {each.day:%b}" for each in projections]
    chart = pygal.StackedBar(
        **chart_options(x_labels=labels, value_formatter=lambda millions: f"{millions:,.10g}m")
    )
    for name, amounts in series.items():
        chart.add(name, [float(each.amount) / _MILLION or None for each in amounts])
    return drawn(chart, f"Projected {currency} payments against the maximum amount")
