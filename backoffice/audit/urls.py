from django.urls import path

from backoffice.audit import views

urlpatterns = [
    path("audit/", views.Trail.as_view(), name="list"),
    path("audit/<int:pk>/", views.EntryPage.as_view(), name="detail"),
]
