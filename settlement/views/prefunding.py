"""Portions of prefunding."""

from backoffice.access.roles import Right
from backoffice.pages.lists import ListPage
from backoffice.pages.views import DetailPage
from settlement.filters import PrefundingFilters
from settlement.models import Prefunding
from settlement.tables import PrefundingTable

PORTIONS = Prefunding.objects.select_related("payment__member", "payment__house_account", "snapshot")


class Portions(ListPage):
    right = Right.READ
    title = "Prefunding"
    lead = "What a member will owe above its maximum amount is debited beforehand, and credited in the cycle."
    queryset = PORTIONS
    table_class = PrefundingTable
    filterset_class = PrefundingFilters
    empty_text = "Nothing has had to be prefunded."


class PortionPage(DetailPage):
    right = Right.READ
    queryset = PORTIONS
    template_name = "settlement/prefunding.html"
