from django.urls import path

from backoffice.uploads.pages import upload_page
from clearing.collateral import uploads, views

urlpatterns = [
    path("eligible-collateral/", views.Eligible.as_view(), name="eligible"),
    path("eligible-collateral/prices/", upload_page(uploads.Prices), name="upload-prices"),
    path("eligible-collateral/<slug:isin>/", views.SecurityPage.as_view(), name="security"),
]
