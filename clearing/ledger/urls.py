from django.urls import path

from clearing.ledger import views

urlpatterns = [
    path("ledger/", views.Entries.as_view(), name="list"),
    path("ledger/balances/", views.Balances.as_view(), name="balances"),
    path("ledger/<int:pk>/", views.EntryPage.as_view(), name="detail"),
]
