from django.urls import path

from clearing.ledger import views
from clearing.ledger.past import PastBalances

urlpatterns = [
    path("ledger/", views.Entries.as_view(), name="list"),
    path("ledger/balances/", views.Balances.as_view(), name="balances"),
    path("ledger/<int:pk>/", views.EntryPage.as_view(), name="detail"),
    path("past/<str:day>/balances/", PastBalances.as_view(), name="past-balances"),
]
