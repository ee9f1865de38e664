"""Curves and histories as lines."""

from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any

import numpy as np
import pygal
from django.utils.safestring import SafeString

from backoffice.pages.charts import chart_options, drawn
from rulebook.curves import DiscountCurve

_MOST_POINTS = 400
_DATE_LABELS = 6


def curve_chart(curve: DiscountCurve, description: str) -> SafeString:
    """Zero rates, and the forward rates between the curve's points, in percent."""
    ends = np.array([0, *curve.terms])
    terms = np.union1d(ends, np.linspace(0, ends[-1], 100))
    forwards = 100 * np.diff(curve.rates_at(ends) * ends) / np.diff(ends)
    chart = _lines(
        x_value_formatter=lambda years: f"{years:.3g}y", value_formatter=lambda rate: f"{rate:.4g} %"
    )
    chart.add(
        "Zero rate", list(zip(terms.tolist(), (100 * curve.rates_at(terms)).round(8).tolist(), strict=True))
    )
    steps = zip(np.repeat(ends, 2)[1:-1].tolist(), np.repeat(forwards, 2).round(8).tolist(), strict=True)
    chart.add("Forward rate", list(steps))
    return drawn(chart, description)


def history_chart(
    days: Sequence[date], lines: Mapping[str, Sequence[float]], description: str, **options: Any
) -> SafeString | None:
    if len(days) < 2:
        return None
    ordinals = np.array([day.toordinal() for day in days])
    chart = _lines(
        x_labels=np.unique(np.linspace(ordinals[0], ordinals[-1], _DATE_LABELS).round()).tolist(),
        x_value_formatter=lambda ordinal: date.fromordinal(int(ordinal)).isoformat(),
        value_formatter=lambda value: f"{value:,.6g}",
        margin_right=30,
        **options,
    )
    for name, values in lines.items():
        chart.add(name, [(int(ordinals[row]), values[row]) for row in _outline(values)])
    return drawn(chart, description)


def _lines(**options: Any) -> "pygal.XY":
    return pygal.XY(**chart_options(show_dots=False, max_scale=7, **options))


def _outline(values: Sequence[float]) -> list[int]:
    """Few enough rows to draw. Each stretch keeps its highest and lowest, so that a spike still shows."""
    levels = np.array(values)
    stretches = np.array_split(np.arange(len(levels)), min(len(levels), _MOST_POINTS // 2))
    extremes = (rows[pick(levels[rows])] for rows in stretches for pick in (np.argmin, np.argmax))
    return sorted({0, len(levels) - 1, *map(int, extremes)})
