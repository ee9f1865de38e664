"""The panels of one side of a swap."""

from typing import Any

from backoffice.access.roles import Right
from backoffice.pages.views import PanelView
from clearing.trades.swap_sides import SWAP_SIDES, SwapSide
from rulebook.errors import MissingMarketData


class SwapValue(PanelView):
    right = Right.READ
    title = "Value and sensitivities"
    queryset = SWAP_SIDES
    template_name = "trades/swap_value.html"

    def context(self) -> dict[str, Any]:
        try:
            worth = SwapSide(self.record, self.now).worth()
        except MissingMarketData as missing:
            return {"missing": str(missing)}
        by_tenor: dict[str, dict[str, Any]] = {}
        for curve in worth.curves:
            for tenor, gain in curve.by_tenor.items():
                by_tenor.setdefault(tenor, {})[curve.curve] = gain
        return {
            "worth": worth,
            "by_tenor": {tenor: row for tenor, row in by_tenor.items() if any(row.values())},
        }


class SwapPayments(PanelView):
    right = Right.READ
    title = "Cash flows"
    queryset = SWAP_SIDES
    template_name = "trades/swap_payments.html"

    def context(self) -> dict[str, Any]:
        side = SwapSide(self.record, self.now)
        return {"lines": side.lines, "missing": side.missing}
