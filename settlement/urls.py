from django.urls import path

from settlement import views

urlpatterns = [
    path("cycles/<int:pk>/", views.CyclePage.as_view(), name="cycle"),
    path("prefunding/<int:pk>/", views.PrefundingPage.as_view(), name="prefunding"),
]
