from django.urls import path

from clearing.market import views

urlpatterns = [
    path("market/", views.Quotes.as_view(), name="quotes"),
    path("market/values/", views.Values.as_view(), name="values"),
    path("market/deliveries/", views.Deliveries.as_view(), name="deliveries"),
    path("market/snapshots/", views.Snapshots.as_view(), name="snapshots"),
    path("market/snapshots/<int:pk>/", views.SnapshotPage.as_view(), name="snapshot"),
    path("market/upload/", views.Upload.as_view(), name="upload"),
]
