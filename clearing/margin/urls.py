from django.urls import path

from clearing.margin import views

urlpatterns = [
    path("margin/calls/<int:pk>/", views.MarginCallPage.as_view(), name="call"),
    path("margin/variation/<int:pk>/", views.PoolVariationPage.as_view(), name="variation"),
]
