from django.urls import path

from backoffice.uploads.pages import upload_page
from clearing.lifecycle import uploads
from clearing.lifecycle.cessation import views as cessation
from clearing.lifecycle.compression import views as compression
from clearing.lifecycle.views import asking, events, lineage, netting, transactions

urlpatterns = [
    path("events/", events.Events.as_view(), name="list"),
    path("events/under-way/", events.UnderWay.as_view(), name="under-way"),
    path("events/<int:pk>/", events.EventPage.as_view(), name="event"),
    path("events/<int:pk>/consent/", events.Consent.as_view(), name="consent"),
    path("events/<int:pk>/refuse/", events.Refuse.as_view(), name="refuse"),
    path("events/<int:pk>/cancel/", events.Cancel.as_view(), name="cancel"),
    path("events/transfer/", asking.Transfer.as_view(), name="transfer"),
    path("events/transfer/<slug:code>/", asking.TransferAccount.as_view(), name="transfer-account"),
    path("trades/<int:pk>/lineage/", lineage.OfTrade.as_view(), name="of-trade"),
    path("index-changes/", cessation.IndexChanges.as_view(), name="index-changes"),
    path("index-changes/<int:pk>/", cessation.IndexChangePage.as_view(), name="index-change"),
    path("index-changes/<int:pk>/preview/", cessation.Preview.as_view(), name="index-preview"),
    path("open-swaps/", transactions.Swaps.as_view(), name="swaps"),
    path("transactions/<int:pk>/", transactions.TransactionPage.as_view(), name="transaction"),
    path("transactions/<int:pk>/lineage/", lineage.OfTransaction.as_view(), name="lineage"),
    path("transactions/<int:pk>/terminate/", asking.Terminate.as_view(), name="terminate"),
    path("transactions/<int:pk>/split/", asking.Split.as_view(), name="split"),
    path("transactions/<int:pk>/allocate/", asking.Allocate.as_view(), name="allocate"),
    path("transactions/<int:pk>/convert/", asking.Convert.as_view(), name="convert"),
    path("netting/", netting.Netting.as_view(), name="netting"),
    path("netting/accounts/<slug:code>/", netting.Choose.as_view(), name="choose"),
    path("netting/agreements/<int:pk>/notice/", netting.GiveNotice.as_view(), name="notice"),
    path("netting/designate/", netting.Designate.as_view(), name="designate"),
    path("netting/designations/<int:pk>/withdraw/", netting.Withdraw.as_view(), name="withdraw"),
    path("compressions/", compression.Runs.as_view(), name="compressions"),
    path("compressions/<int:pk>/", compression.RunPage.as_view(), name="compression"),
    path("compressions/<int:pk>/nominate/", compression.Nominate.as_view(), name="nominate"),
    path("compressions/<int:pk>/withdraw/", compression.Withdraw.as_view(), name="take-out"),
    path("compressions/<int:pk>/proposal/", upload_page(uploads.Proposal), name="upload-proposal"),
    path("compressions/<int:pk>/end/", compression.End.as_view(), name="end-compression"),
]
