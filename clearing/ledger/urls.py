from django.urls import path

from clearing.ledger import views

urlpatterns = [
    path("ledger/<int:pk>/", views.EntryPage.as_view(), name="detail"),
]
