from django.urls import path

from clearing.lifecycle.api import asking, events, netting, transactions
from clearing.lifecycle.cessation import api as cessation
from clearing.lifecycle.compression import api as compression

urlpatterns = [
    path("events/", events.Events.as_view(), name="list"),
    path("events/<int:pk>/", events.OneEvent.as_view(), name="event"),
    path("events/<int:pk>/consent/", events.Consent.as_view(), name="consent"),
    path("events/<int:pk>/refuse/", events.Refuse.as_view(), name="refuse"),
    path("events/<int:pk>/cancel/", events.Cancel.as_view(), name="cancel"),
    *cessation.urlpatterns,
    path("open-swaps/", transactions.Swaps.as_view(), name="swaps"),
    path("transactions/<int:pk>/", transactions.OneTransaction.as_view(), name="transaction"),
    path("transfers/", asking.Transfer.as_view(), name="transfer"),
    path("transactions/<int:pk>/lineage/", transactions.Lineage.as_view(), name="lineage"),
    path("transactions/<int:pk>/terminate/", asking.Terminate.as_view(), name="terminate"),
    path("transactions/<int:pk>/split/", asking.Split.as_view(), name="split"),
    path("transactions/<int:pk>/allocate/", asking.Allocate.as_view(), name="allocate"),
    path("transactions/<int:pk>/convert/", asking.Convert.as_view(), name="convert"),
    path(
        "transaction-accounts/<slug:code>/transfer/",
        asking.TransferAccount.as_view(),
        name="transfer-account",
    ),
    path("transaction-accounts/<slug:code>/netting/", netting.Choose.as_view(), name="choose"),
    path("netting-agreements/", netting.Agreements.as_view(), name="agreements"),
    path("netting-agreements/<int:pk>/notice/", netting.GiveNotice.as_view(), name="notice"),
    path("netting-choices/", netting.Choices.as_view(), name="choices"),
    path("netting-designations/", netting.Designations.as_view(), name="designations"),
    path("netting-designations/<int:pk>/withdraw/", netting.Withdraw.as_view(), name="withdraw"),
    *compression.urlpatterns,
]
