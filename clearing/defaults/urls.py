from django.urls import path

from backoffice.uploads.pages import upload_page
from clearing.defaults import uploads
from clearing.defaults.auctions import views as auctions
from clearing.defaults.bonds import views as bonds
from clearing.defaults.cases import views as cases
from clearing.defaults.close_out import views as close_out
from clearing.defaults.porting import views as porting

urlpatterns = [
    path("defaults/", cases.Cases.as_view(), name="cases"),
    path("defaults/now/", cases.TodayPanel.as_view(), name="today"),
    path("defaults/what-if/", close_out.WhatIf.as_view(), name="what-if"),
    path("defaults/<int:pk>/", cases.CasePage.as_view(), name="case"),
    path("defaults/<int:pk>/account/", close_out.AccountPage.as_view(), name="account"),
    path("defaults/<int:pk>/bonds/", bonds.BondsPage.as_view(), name="bonds"),
    path("defaults/<int:pk>/bonds/upload/", upload_page(uploads.Bonds), name="upload-bonds"),
    path("auctions/", auctions.Auctions.as_view(), name="auctions"),
    path("auctions/now/", auctions.PortalPanel.as_view(), name="portal"),
    path("auctions/<int:pk>/", auctions.AuctionPage.as_view(), name="auction"),
    path("auctions/<int:pk>/bid/", auctions.BidPage.as_view(), name="bid"),
    path("auctions/<int:pk>/portfolio.csv", auctions.Download.as_view(), name="portfolio"),
    path("auctions/bids/<int:pk>/revoke/", auctions.Revoke.as_view(), name="revoke"),
    path("porting/", porting.Elections.as_view(), name="elections"),
    path("porting/<int:pk>/", porting.ElectionPage.as_view(), name="election"),
    path("default-payments/", close_out.Dues.as_view(), name="dues"),
]
