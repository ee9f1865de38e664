"""The waterfall, drawn as steps down from the loss."""

from decimal import Decimal

import pygal
from django.utils.safestring import SafeString

from backoffice.pages.charts import chart_options, drawn
from rulebook.defaults.waterfall import DEFAULTERS, HOUSE, Cascade, Layer, total
from rulebook.money import ZERO

_MILLION = 1_000_000
_LABELS = (
    "Margin",
    "Own contribution",
    "Dedicated",
    "Put first",
    "Fund",
    "Assessed first",
    "Assessments",
    "Capital",
)
_SERIES = ("Still to cover", "Defaulter", "Loss", "House", "Other members")


def waterfall_chart(cascade: Cascade) -> SafeString:
    """In millions. The first series only lifts each step to its height, and is not coloured."""
    left = cascade.loss
    bars: list[dict[str, Decimal]] = [{"Loss": left}]
    for layer in Layer:
        used, house = total(cascade.used, layer), total(cascade.used, layer, payer=HOUSE)
        left -= used
        members = "Defaulter" if layer in DEFAULTERS else "Other members"
        bars.append({"Still to cover": left, "House": house, members: used - house})
    bars.append({"Loss": left})
    chart = pygal.StackedBar(
        **chart_options(
            width=1000,
            height=230,
            x_labels=["Loss", *_LABELS, "Uncovered"],
            value_formatter=lambda millions: f"{millions:,.10g}m",
        )
    )
    for name in _SERIES:
        chart.add(name, [float(bar.get(name, ZERO)) / _MILLION or None for bar in bars])
    return drawn(chart, "How each layer of the waterfall lessens the loss")
