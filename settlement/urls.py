from django.urls import path

from settlement.incident_pages import urls as incident_urls
from settlement.views import cycles, liquidity, members, prefunding
from settlement.views.past import PastCycle

urlpatterns = [
    path("cycles/", cycles.Cycles.as_view(), name="cycles"),
    path("cycles/<int:pk>/", cycles.CyclePage.as_view(), name="cycle"),
    path("cycles/pay-ins/", cycles.PayIns.as_view(), name="pay-ins"),
    path("prefunding/", prefunding.Portions.as_view(), name="portions"),
    path("prefunding/<int:pk>/", prefunding.PortionPage.as_view(), name="prefunding"),
    path("liquidity/", liquidity.LiquidityPage.as_view(), name="liquidity"),
    path("usage/", members.Usage.as_view(), name="usage"),
    path("trades/<int:pk>/settlement/", cycles.TradeSettlement.as_view(), name="trade"),
    path("members/<slug:code>/dues/", members.Dues.as_view(), name="dues"),
    path("members/<slug:code>/headroom/", members.MemberHeadroom.as_view(), name="headroom"),
    path("members/<slug:code>/projected-payments/", members.Projected.as_view(), name="projected"),
    path("approvals/<int:pk>/days-over/", members.DaysOver.as_view(), name="days-over"),
    *incident_urls.urlpatterns,
    path("past/<str:day>/cycle/", PastCycle.as_view(), name="past-cycle"),
]
