"""A pool's requirement against its collateral, assessment by assessment."""

from collections.abc import Sequence

import pygal
from django.utils.safestring import SafeString

from backoffice.pages.charts import chart_options, drawn, short
from clearing.margin.models import Assessment
from members.models import MarginPool

_MOST_LABELS = 6


def cover_chart(pool: MarginPool, assessments: Sequence[Assessment]) -> SafeString:
    """Those in an earlier clearing currency are left out. The scale starts at nothing."""
    shown = [each for each in assessments if each.currency == assessments[-1].currency]
    first_of = {each.day: place for place, each in reversed(list(enumerate(shown)))}
    days = sorted(first_of)[:: len(first_of) // _MOST_LABELS + 1]
    chart = pygal.XY(
        **chart_options(
            x_labels=[{"value": first_of[day], "label": f"{day.day} {day:%b}"} for day in days],
            value_formatter=short,
            include_x_axis=True,
            show_dots=False,
            margin_right=24,
        )
    )
    chart.add(
        "Requirement",
        [(place, float(each.cover.requirement.total.amount)) for place, each in enumerate(shown)],
    )
    chart.add("Collateral", [(place, float(each.collateral)) for place, each in enumerate(shown)])
    return drawn(chart, f"The margin requirement of {pool} against its collateral, from {shown[0].day}")
