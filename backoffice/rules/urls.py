from django.urls import path

from backoffice.rules import views

urlpatterns = [
    path("parameters/", views.Parameters.as_view(), name="parameters"),
    path("closing-days/", views.ClosingDays.as_view(), name="closing-days"),
]
