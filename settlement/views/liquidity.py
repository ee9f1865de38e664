"""The liquidity view."""

from typing import Any

from backoffice.access.roles import Right
from rulebook.currencies import CLS_CURRENCIES
from settlement.liquidity import liquidity_outlook
from settlement.views.members import PricedPanel


class LiquidityPage(PricedPanel):
    right = Right.READ_HOUSE
    title = "Liquidity"
    lead = "Could the house pay everyone else, if the two largest payers failed, or the largest nostro bank?"
    template_name = "settlement/liquidity.html"
    asks = ("add-own-funds",)

    def figures(self) -> dict[str, Any]:
        snapshot, days = liquidity_outlook(self.now)
        currencies = []
        for code in reversed(CLS_CURRENCIES):
            own = [each for each in days if each.currency == code]
            currencies.append((code, own, max(own, key=lambda each: each.shortfall)))
        currencies.sort(key=lambda each: not each[2].shortfall)
        return {"snapshot": snapshot, "currencies": currencies}
