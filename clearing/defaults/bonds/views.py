"""A case's bond positions."""

from typing import Any

from backoffice.access.roles import Right
from backoffice.pages.views import Page
from clearing.defaults.bonds import dealing, loading
from clearing.defaults.models import BondDeal, Case


class BondsPage(Page):
    right = Right.READ_HOUSE
    queryset = Case.objects.select_related("member")
    template_name = "defaults/bonds.html"
    lead = "Bonds come as tables. The house moves their cash, and delivery is arranged elsewhere."

    def get_title(self) -> str:
        return f"Bonds of {self.record.member}"

    def context(self) -> dict[str, Any]:
        case = self.record
        bonds = case.bonds.prefetch_related("contracts__member")
        return {
            "bonds": [(bond, dealing.undealt(bond), f"{float(bond.risk):.2%}") for bond in bonds],
            "dealers": case.dealers.select_related("member"),
            "deals": BondDeal.objects.filter(bond__case=case).select_related("bond", "member"),
            "replaceable": not (loading.is_in_use(case) or hasattr(case, "waterfall")),
        }
