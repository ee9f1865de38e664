"""Snapshots, and the curves that were built for them."""

from datetime import date
from typing import Any

from backoffice.access.roles import Right
from backoffice.pages.views import DetailPage, Page
from clearing.market.charts import curve_chart, history_chart
from clearing.market.filters import SnapshotFilters
from clearing.market.history import tracks
from clearing.market.models import Curve, Snapshot
from clearing.market.snapshots import snapshot_at
from clearing.market.tables import CurveTable, FitTable, SnapshotTable
from clearing.market.views import BUTTONS
from clearing.market.views.values import MarketPage
from rulebook.curve_table import CURVES
from rulebook.scenarios import ALL_TERMS, HISTORY_NEEDED

SNAPSHOTS = Snapshot.objects.prefetch_related("fixes")

_PLOTTED_YEARS = (1, 10, 30)


def _curves_of(snapshot: Snapshot) -> dict[str, Any]:
    curves = sorted(
        snapshot.curves, key=lambda curve: (CURVES[curve.name].currency, list(CURVES).index(curve.name))
    )
    return {"snapshot": snapshot, "curves": CurveTable(curves)}


class Snapshots(MarketPage):
    title = "Market snapshots"
    lead = "The quotes and curves on which figures were worked out. A snapshot never changes."
    queryset = SNAPSHOTS.defer("quotes")
    table_class = SnapshotTable
    filterset_class = SnapshotFilters
    empty_text = "Nothing has been valued yet."


class SnapshotPage(DetailPage):
    right = Right.READ_HOUSE
    queryset = SNAPSHOTS
    template_name = "market/snapshot.html"

    def context(self) -> dict[str, Any]:
        return {"quotes": sorted(self.record.quotes.items()), **_curves_of(self.record)}


class Curves(Page):
    right = Right.READ_HOUSE
    title = "Curves"
    template_name = "market/curves.html"
    buttons = BUTTONS

    def context(self) -> dict[str, Any]:
        return _curves_of(snapshot_at(self.now))


class CurvePage(Page):
    right = Right.READ_HOUSE
    queryset = Curve.objects.all()
    template_name = "market/curve.html"

    def context(self) -> dict[str, Any]:
        curve = self.record
        days, lines = [], {}
        if track := tracks([curve.name]).get(curve.name):
            days = [date.fromordinal(day) for day in track.days]
            lines = {
                f"{each}Y": (100 * track.levels[:, ALL_TERMS.index(each)]).tolist() for each in _PLOTTED_YEARS
            }
        return {
            "spec": CURVES[curve.name],
            "chart": curve_chart(curve.shape, f"Zero and forward rates of the {curve}"),
            "history_chart": history_chart(days, lines, f"{curve.name} zero rates by day"),
            "lines": list(lines),
            "history_days": len(days),
            "history_needed": HISTORY_NEEDED,
            "fits": FitTable(curve.inputs),
        }
