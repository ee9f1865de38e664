"""The pages of packages, and what a trade's page says about its package and its acceptances."""

from typing import Any

from django.db.models import QuerySet

from backoffice.access.roles import Right
from backoffice.access.scope import visible
from backoffice.pages.lists import ListPage
from backoffice.pages.views import PanelView
from clearing.novation.acceptances.answering import ACCEPTANCES
from clearing.novation.filters import PackageFilters
from clearing.novation.models import Acceptance, Package
from clearing.novation.tables import AcceptanceTable, PackageTable
from clearing.trades.models import Trade
from clearing.trades.tables import TradeTable
from clearing.trades.views import TRADES

PACKAGES = Package.objects.select_related("last_trade")


class Packages(ListPage):
    right = Right.READ
    title = "Packages"
    lead = "Trades that pass or fail as one, and are margined net."
    queryset = PACKAGES
    table_class = PackageTable
    filterset_class = PackageFilters
    empty_text = "No package has come in yet."


class PackagePage(ListPage):
    right = Right.READ
    queryset = PACKAGES
    table_class = TradeTable
    template_name = "novation/package.html"

    def get_title(self) -> str:
        return f"Package {self.record}"

    def rows(self) -> QuerySet[Trade]:
        return visible(TRADES, self.user).filter(part__package=self.record).order_by("pk")

    def context(self) -> dict[str, Any]:
        return {"package": self.record}


class OfTrade(PanelView):
    right = Right.READ
    queryset = TRADES
    template_name = "novation/of_trade.html"

    def context(self) -> dict[str, Any]:
        acceptances = ACCEPTANCES.filter(trade=self.record)
        return {
            "package": PACKAGES.filter(parts__trade=self.record).first(),
            "acceptances": AcceptanceTable(list(visible(acceptances, self.user))),
            "is_awaited": acceptances.filter(status__in=Acceptance.OPEN).exists(),
        }
