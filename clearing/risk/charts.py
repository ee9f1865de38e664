"""Charts of scenarios and backtests."""

from collections.abc import Sequence
from math import floor, log10

import pygal
from django.utils.safestring import SafeString

from backoffice.pages.charts import chart_options, drawn, short
from clearing.risk.explaining import GroupRisk
from clearing.risk.models import Backtest
from rulebook.money import ZERO

_MOST_BARS = 60
_LABEL_EVERY = 5
_LEAST_DAYS = 30
_WIDE = {"width": 1100, "height": 230, "show_minor_x_labels": False}


def distribution_chart(risk: GroupRisk) -> SafeString:
    """How many scenarios gain or lose how much. Losses are on the left."""
    gains = [-float(each.loss.amount) for each in risk.outcomes]
    width = _round_up((gains[-1] - gains[0]) / _MOST_BARS)
    bars = range(round(gains[0] / width), round(gains[-1] / width) + 1)
    counts = {name: dict.fromkeys(bars, 0) for name in ("Recent", "Stressed", "Beyond the value at risk")}
    for outcome, gain in zip(risk.outcomes, gains, strict=True):
        usual = "Stressed" if outcome.stressed else "Recent"
        counts["Beyond the value at risk" if outcome.loss > risk.value_at_risk else usual][
            round(gain / width)
        ] += 1
    labels = [short(bar * width) for bar in bars]
    major = [short(bar * width) for bar in bars if bar % _LABEL_EVERY == 0]
    chart = pygal.StackedBar(**chart_options(**_WIDE, x_labels=labels, x_labels_major=major))
    for name, by_bar in counts.items():
        chart.add(name, [count or None for count in by_bar.values()])
    return drawn(chart, f"Gains and losses of {risk.group.label} in the scenarios")


def backtest_chart(tests: Sequence[Backtest]) -> SafeString:
    """A bar for each day, as tall as its margin and filled with its loss."""
    losses = [(max(each.loss, ZERO), each.margin) for each in tests]
    series = {
        "Lost": [min(loss, margin) for loss, margin in losses],
        "Margin left": [max(margin - loss, ZERO) for loss, margin in losses],
        "Lost beyond margin": [max(loss - margin, ZERO) for loss, margin in losses],
    }
    labels = [f"{each.day.day} {each.day:%b %y}" for each in tests]
    major = labels[:: max(len(tests) // 10, 2)]
    # A few days alone would each be drawn as wide as a hand.
    labels += [""] * (_LEAST_DAYS - len(tests))
    chart = pygal.StackedBar(
        **chart_options(**_WIDE, x_labels=labels, x_labels_major=major, value_formatter=short)
    )
    for name, amounts in series.items():
        chart.add(name, [float(amount) or None for amount in amounts])
    return drawn(chart, "Five-day losses against Additional Margin")


def _round_up(width: float) -> float:
    """To 1, 2 or 5 times a power of ten, and at least a cent."""
    width = max(width, 0.01)
    unit = 10.0 ** floor(log10(width))
    return next(step * unit for step in (1, 2, 5, 10) if step * unit >= width)
