from django.urls import path

from clearing.trades import views

urlpatterns = [
    path("trades/", views.Trades.as_view(), name="list"),
    path("trades/<int:pk>/", views.TradePage.as_view(), name="detail"),
]
