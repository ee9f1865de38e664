from django.urls import path

from clearing.margin.views import calls, cash, pools, variation
from clearing.margin.views.history import MemberHistory, PastCalls, PastCover, PoolHistory

urlpatterns = [
    path("margin/calls/", calls.Calls.as_view(), name="calls"),
    path("margin/calls/assessments/", calls.Assessments.as_view(), name="assessments"),
    path("margin/calls/<int:pk>/", calls.CallPage.as_view(), name="call"),
    path("margin/pools/", pools.Pools.as_view(), name="pools"),
    path("margin/pools/<slug:code>/", pools.PoolPage.as_view(), name="pool"),
    path("margin/requests/<int:pk>/cover/", pools.RequestCover.as_view(), name="request-cover"),
    path("margin/swap-cash/", cash.DailyCashList.as_view(), name="cash-list"),
    path("margin/swap-cash/<int:pk>/", cash.DailyCashPage.as_view(), name="cash"),
    path("margin/variation/", variation.Variations.as_view(), name="variations"),
    path("margin/variation/<int:pk>/", variation.VariationPage.as_view(), name="variation"),
    path("trades/<int:pk>/marks/", variation.TradeMarks.as_view(), name="marks"),
    path("trades/<int:pk>/marks/latest/", variation.TradeMarksPanel.as_view(), name="latest-marks"),
    path("members/<slug:code>/recent-calls/", calls.RecentCalls.as_view(), name="recent"),
    path("past/<str:day>/margin/", PastCover.as_view(), name="past-margin"),
    path("past/<str:day>/calls/", PastCalls.as_view(), name="past-calls"),
    path("margin/pools/<slug:code>/history/", PoolHistory.as_view(), name="pool-history"),
    path("members/<slug:code>/margin-history/", MemberHistory.as_view(), name="member-history"),
]
