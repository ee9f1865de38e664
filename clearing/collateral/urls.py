from django.urls import path

from clearing.collateral import views

urlpatterns = [
    path("eligible-collateral/", views.Eligible.as_view(), name="eligible"),
    path("eligible-collateral/prices/", views.UploadPrices.as_view(), name="upload-prices"),
    path("eligible-collateral/<slug:isin>/", views.SecurityPage.as_view(), name="security"),
]
