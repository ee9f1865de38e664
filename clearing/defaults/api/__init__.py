from django.urls import path

from clearing.defaults.api import auctions, cases, dues, porting, what_if

urlpatterns = [
    path("defaults/", cases.Cases.as_view(), name="cases"),
    path("defaults/what-if/", what_if.WhatIf.as_view(), name="what-if"),
    path("defaults/<int:pk>/", cases.CaseDetail.as_view(), name="case"),
    path("defaults/<int:pk>/bonds/", cases.LoadBonds.as_view(), name="bonds"),
    path("porting/", porting.Elections.as_view(), name="elections"),
    path("porting/<int:pk>/answer/", porting.Answer.as_view(), name="answer"),
    path("default-payments/", dues.Dues.as_view(), name="dues"),
    path("auctions/", auctions.Auctions.as_view(), name="auctions"),
    path("auctions/<int:pk>/", auctions.AuctionDetail.as_view(), name="auction"),
    path("auctions/<int:pk>/portfolio/", auctions.Portfolio.as_view(), name="portfolio"),
    path("auctions/<int:pk>/bids/", auctions.Bids.as_view(), name="bids"),
    path("auctions/bids/<int:pk>/revoke/", auctions.Revoke.as_view(), name="revoke"),
]
