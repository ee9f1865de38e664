from django.urls import path

from clearing.trades import swap_views, views

urlpatterns = [
    path("trades/", views.Trades.as_view(), name="list"),
    path("trades/<int:pk>/", views.TradePage.as_view(), name="detail"),
    path("trades/submissions/", views.Submissions.as_view(), name="submissions"),
    path("trades/submissions/<int:pk>/", views.SubmissionPage.as_view(), name="submission"),
    path("transactions/<int:pk>/value/", swap_views.SwapValue.as_view(), name="swap-value"),
    path("transactions/<int:pk>/payments/", swap_views.SwapPayments.as_view(), name="swap-payments"),
    path("members/<slug:code>/recent-trades/", views.RecentTrades.as_view(), name="recent"),
]
