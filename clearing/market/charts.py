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
_TERM_LABELS = (0, 0.25, 1, 2, 5, 10, 20, 30, 50)


def curve_chart(curve: DiscountCurve, description: str) -> SafeString:
    """Zero rates and forward rates in percent, by the root of the term so that the short end has room."""
    ends = np.array([0, *curve.terms])
    terms = np.union1d(ends, np.linspace(0, np.sqrt(ends[-1]), 100) ** 2)
    forwards = np.diff(curve.rates_at(ends) * ends) / np.diff(ends)
    chart = _lines(
        x_labels=np.sqrt([each for each in _TERM_LABELS if each <= ends[-1] * 1.01]).tolist(),
        x_value_formatter=lambda root: f"{root**2:.3g}y",
        value_formatter=lambda rate: f"{rate:.4g} %",
    )
    for name, years, rates in (
        ("Zero rate", terms, curve.rates_at(terms)),
        ("Forward rate", np.repeat(ends, 2)[1:-1], np.repeat(forwards, 2)),
    ):
        chart.add(name, list(zip(np.sqrt(years).tolist(), (100 * rates).round(8).tolist(), strict=True)))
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
