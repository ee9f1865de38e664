"""What is drawn and free on the swap lines."""

from typing import Any

from backoffice.access.roles import Right
from backoffice.explaining.addresses import HOUSE
from backoffice.pages.views import Page
from members.charts import capacity_bars
from members.models import Member
from members.swap_lines import totals, use_of_lines


class SwapLines(Page):
    right = Right.READ
    title = "Swap lines"
    lead = "What the house can draw when a member fails to pay. It is free again once the far leg settles."
    queryset = Member.objects.all()
    template_name = "members/swap_lines.html"
    asks = ("change-swap-line",)

    def context(self) -> dict[str, Any]:
        uses = use_of_lines(self.records(), self.today)
        return {
            "uses": uses,
            "totals": [(each, capacity_bars(uses, each.amount.currency)) for each in totals(uses)],
            "whose": self.user.member or HOUSE,
        }
