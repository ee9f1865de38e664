from django.urls import path

from clearing.market import views

urlpatterns = [
    path("market/snapshots/<int:pk>/", views.SnapshotPage.as_view(), name="snapshot"),
]
