from django.urls import path

from backoffice.uploads.pages import upload_page
from clearing.market import uploads
from clearing.market.views import curves, values

urlpatterns = [
    path("market/", values.Quotes.as_view(), name="quotes"),
    path("market/flags/", values.Flags.as_view(), name="flags"),
    path("market/values/", values.Values.as_view(), name="values"),
    path("market/values/<int:pk>/", values.ValuePage.as_view(), name="value"),
    path("market/deliveries/", values.Deliveries.as_view(), name="deliveries"),
    path("market/upload/", upload_page(uploads.MarketData), name="upload"),
    path("market/curves/", curves.Curves.as_view(), name="curves"),
    path("market/curves/<int:pk>/", curves.CurvePage.as_view(), name="curve"),
    path("market/snapshots/", curves.Snapshots.as_view(), name="snapshots"),
    path("market/snapshots/<int:pk>/", curves.SnapshotPage.as_view(), name="snapshot"),
]
